import { FAULT_LIMIT } from "../convert/faults";
import type { Fault, Path, Run } from "../convert/types";
import type { Translate } from "./messages";

export interface Validated {
  value?: unknown;
  issues?: Pick<Fault, "path" | "message">[];
}

export type Validate = (input: unknown) => Validated;

/** Runs `convert`, and collects its faults. Whatever is thrown, by a getter of the input or for its depth, is one too. */
export function validate(convert: (top: Path) => unknown, run?: Run, translate?: Translate): Validated {
  const faults: Fault[] = [];
  const note = (fault: Fault): void => {
    if (faults.push(fault) === FAULT_LIMIT) throw faults;
  };
  try {
    const value = convert(run ? { parent: note, depth: 0, run } : note);
    if (faults.length === 0) return { value };
  } catch (error) {
    if (error !== faults)
      faults.push({
        code: "type",
        path: [],
        message: (error as Error | undefined)?.message ?? "is not valid",
      });
  }
  return {
    issues: faults.map((fault) => ({ path: fault.path, message: translate?.(fault) ?? fault.message })),
  };
}
