/**
 * How much of a type matters. `[]` is its own keys; `["a"]` adds the keys of its member `a`; `"*"` in a
 * path stands for any member. A path may end in a step that stands for all that is below it.
 */
export type Demand = readonly string[] | "all";
export const KEYS: Demand = [];
export const FIELDS: Demand = ["*"];

const ALL_BELOW = "\0all";
const DATA_BELOW = "\0data";
/** Every member at every depth, but not what a function takes or gives. */
export const DATA: Demand = [DATA_BELOW];

export const isData = (demand: Demand): boolean => demand[0] === DATA_BELOW;

/** Whether it asks for everything, or for all the data, of the type itself or of one of its members. */
export const isDeep = (demand: Demand): boolean =>
  demand === "all" || demand.at(-1) === ALL_BELOW || demand.at(-1) === DATA_BELOW;

/** The name of the member that the first step means, or `"*"`. */
export const firstKey = (demand: Demand): string | undefined =>
  demand === "all" || isData(demand) ? "*" : demand[0];

/** Recursive generics lengthen a path without end, so one that is longer than this stands for everything. */
export const PATH_LIMIT = 4;
/** The limit for a path that is written out, as in `paths["/pets"]["get"]["responses"][200]["content"]`. */
export const WRITTEN_PATH_LIMIT = 10;

/** What `T` has to give when `T[key]` has to give `demand`. */
export function deeper(key: string, demand: Demand, limit: number): Demand {
  if (key === "*" && (demand === "all" || isData(demand))) return demand;
  if (demand === "all") return [key, ALL_BELOW];
  return demand.length >= limit ? "all" : [key, ...demand];
}

/** What a member has to give, if anything, when its owner has to give `demand`. */
export function ofMember(demand: Demand): Demand | undefined {
  if (demand === "all" || demand[1] === ALL_BELOW) return "all";
  if (isData(demand)) return demand;
  return demand.length > 0 ? demand.slice(1) : undefined;
}

export const demandKey = (demand: Demand): string =>
  demand === "all" ? demand : demand.length > 0 ? JSON.stringify(demand) : "";
