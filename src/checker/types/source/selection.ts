/**
 * How much of a type matters. `[]` is its own keys; `["a"]` adds the keys of its member `a`; `"*"` in a
 * path stands for any member. A path may end in a step that stands for all that is below it.
 */
export type Selection = readonly string[] | "all";
export const KEYS: Selection = [];
export const FIELDS: Selection = ["*"];

const ALL_BELOW = "\0all";
const DATA_BELOW = "\0data";
/** Every member at every depth, but not what a function takes or gives. */
export const DATA: Selection = [DATA_BELOW];

export const isKeys = (selection: Selection): boolean => selection.length === 0;

export const isData = (selection: Selection): boolean => selection[0] === DATA_BELOW;

/** Whether it asks for everything, or for all the data, of the type itself or of one of its members. */
export const isDeep = (selection: Selection): boolean =>
  selection === "all" || selection.at(-1) === ALL_BELOW || selection.at(-1) === DATA_BELOW;

/** The name of the member that the first step means, or `"*"`. */
export const firstKey = (selection: Selection): string | undefined =>
  selection === "all" || isData(selection) ? "*" : selection[0];

/** Recursive generics lengthen a path without end, so one that is longer than this stands for everything. */
export const PATH_LIMIT = 4;
/** The limit for a path that is written out, as in `paths["/pets"]["get"]["responses"][200]["content"]`. */
export const WRITTEN_PATH_LIMIT = 10;

/** What `T` has to give when `T[key]` has to give `selection`. */
export function deeper(key: string, selection: Selection, limit: number): Selection {
  if (key === "*" && (selection === "all" || isData(selection))) return selection;
  if (selection === "all") return [key, ALL_BELOW];
  return selection.length >= limit ? "all" : [key, ...selection];
}

/** What a member has to give, if anything, when its owner has to give `selection`. */
export function ofMember(selection: Selection): Selection | undefined {
  if (selection === "all" || selection[1] === ALL_BELOW) return "all";
  if (isData(selection)) return selection;
  return selection.length > 0 ? selection.slice(1) : undefined;
}

export const selectionKey = (selection: Selection): string =>
  selection === "all" ? selection : selection.length > 0 ? JSON.stringify(selection) : "";
