import { startRun } from "../convert/calls";
import { FAULT_LIMIT } from "../convert/faults";
import type { Describe, Fault, Hooks, Read } from "../convert/types";

export type Issue = Pick<Fault, "path" | "message">;

export interface Validated {
  value?: unknown;
  issues?: Issue[];
}

export type Validate = (input: unknown) => Validated;

export function issueOf({ path, message }: Fault): Issue {
  return { path, message };
}

export function validate(read: Read, input: unknown, hooks?: Hooks, toIssue = issueOf): Validated {
  const faults: Fault[] = [];
  const note = (fault: Fault): void => {
    if (faults.push(fault) === FAULT_LIMIT) throw faults;
  };
  try {
    const value = read(input, startRun(note, { hooks }));
    if (faults.length === 0) return { value };
  } catch (error) {
    // Whatever is thrown, by a getter of the input or for its depth, is a fault too.
    if (error !== faults)
      faults.push({
        code: "type",
        path: [],
        message: (error as Error | undefined)?.message ?? "is not valid",
      });
  }
  return { issues: faults.map(toIssue) };
}

/** The `validate` of a description. It is the same function each time, however often the user's call is evaluated. */
export function validator(describe: Describe & { validate?: Validate }): Validate {
  let read: Read | undefined;
  return (describe.validate ??= (input) => validate((read ??= describe()), input));
}
