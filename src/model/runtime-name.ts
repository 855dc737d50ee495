import type * as Runtime from "../runtime";

/** A function of `src/runtime/` that emitted code may call. */
export type RuntimeName = keyof typeof Runtime;
