// The parts of `validate` around the conversion of its type.
import { FAULT_LIMIT } from "../convert/faults";
import type { Fault, Path, Run } from "../convert/types";
import type { Translate } from "./messages";

export interface Validated {
  value?: unknown;
  issues?: Pick<Fault, "path" | "message">[];
}

export type Validate = (input: unknown) => Validated;

/** The top of every path in one call. At the limit, it ends the call. */
export function collectIn(faults: Fault[], run?: Run): Path {
  const note = (fault: Fault): void => {
    if (faults.push(fault) === FAULT_LIMIT) throw faults;
  };
  return run ? { parent: note, depth: 0, run } : note;
}

/** Whatever is thrown, by a getter of the input or for its depth, is a fault too. */
export function collectError(faults: Fault[], error: unknown): void {
  if (error !== faults)
    faults.push({ code: "type", path: [], message: (error as Error | undefined)?.message ?? "is not valid" });
}

export function validated(value: unknown, faults: Fault[], translate?: Translate): Validated {
  if (faults.length === 0) return { value };
  return {
    issues: faults.map((fault) => ({ path: fault.path, message: translate?.(fault) ?? fault.message })),
  };
}
