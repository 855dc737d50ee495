/**
 * How much of a type matters. `[]` is its own keys; `["a"]` adds the keys of its member `a`; `"*"` in a
 * path stands for any member.
 */
export type Demand = readonly string[] | "all";
export const KEYS: Demand = [];
export const FIELDS: Demand = ["*"];

/** Recursive generics lengthen a path without end, so one that is longer than this stands for everything. */
export const PATH_LIMIT = 4;
/** The limit for a path that is written out, as in `paths["/pets"]["get"]["responses"][200]["content"]`. */
export const WRITTEN_PATH_LIMIT = 10;

/** What `T` has to give when `T[key]` has to give `demand`. */
export const deeper = (key: string, demand: Demand, limit: number): Demand =>
  demand === "all" || demand.length >= limit ? "all" : [key, ...demand];

/** What a member has to give, if anything, when its owner has to give `demand`. */
export const ofMember = (demand: Demand): Demand | undefined =>
  demand === "all" ? demand : demand.length > 0 ? demand.slice(1) : undefined;

export const demandKey = (demand: Demand): string =>
  demand === "all" ? demand : demand.length > 0 ? JSON.stringify(demand) : "";
