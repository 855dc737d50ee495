import { isArray } from "../code/values";
import type { Conversion } from "./conversion";

/** Smaller input is converted with no bookkeeping. */
export const VISITS_BEFORE_REMEMBERING = 10_000;

/**
 * A call of `read`, for data that can be nested without bound, or a list inside a list. A schema's input may hold one object in many places,
 * as in `[x, x]` fifty levels deep, so in large input each object is converted once.
 */
export function once({ out, plan, mode }: Conversion, read: string, args: string): string {
  if (!plan.isSchema || mode === "form") return `${read}(${args})`;
  const map = out.global("Map");
  const helper = out.shared(
    "once",
    () => `(read, input, parent, key) {
      const { run } = parent;
      if (typeof input !== "object" || (run.visits += ${isArray(out, "input")} ? input.length + 1 : 1) < ${VISITS_BEFORE_REMEMBERING}) return read(input, parent, key);
      let results = (run.results ??= new ${map}()).get(read);
      if (!results) run.results.set(read, results = new ${map}());
      if (!results.has(input)) results.set(input, read(input, parent, key));
      return results.get(input);
    }`,
  );
  return `${helper}(${read}, ${args})`;
}
