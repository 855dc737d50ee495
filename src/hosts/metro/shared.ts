// What Metro's main process and its workers tell each other.
import type { Fact } from "../../checker/disk/facts";
import type { Options } from "../../options";

export interface Setup {
  /** The project's own Babel transformer. */
  upstream: string;
  options: Options;
  /** The way from the project to the shared helpers, if Metro can bundle them from there. */
  runtime?: string;
  /** A file that exists once the cache is known to be guarded. */
  proof: string;
}

/** Says that `file` rests on other files, and how those of the project stood. */
export interface Note {
  file: string;
  facts: Fact[];
}

/** Of all that a Babel transformer returns, only this reaches the cache untouched, so it carries the note. */
export interface FunctionMap {
  names: string[];
  mappings: string;
  recordMacro?: Note;
}

/** A compiled module. */
export interface Result {
  output?: { data?: { code?: string; functionMap?: FunctionMap | null } }[];
  unstable_transformResultKey?: string;
  /** Expo wraps some results for its cache. */
  value?: Result;
}

export const functionMapOf = (result: Result): FunctionMap | null | undefined =>
  (result.value ?? result).output?.[0]?.data?.functionMap;
