// Trying a function with its faults held back. Every member of a union meets the same objects, so each outcome is
// remembered: no function converts one object twice, and the work stays linear in the size of the input.
//
// Callers run the function themselves, between `outcomeOf` and `finish`. One more frame for each level of the data
// would overflow the stack.
import { FAULT_LIMIT, report } from "./faults";
import { chosen } from "./nesting";
import { madeBy } from "./once";
import type { Fault, Key, Link, Memory, Outcome, Path, Read } from "./types";

/** What came of `read` for `input`. If it has a `top`, it is new, and `read` has yet to be run with that as its parent. */
export function outcomeOf(read: Read, input: unknown, parent: Link): Outcome {
  const { run } = parent;
  const outcomes = madeBy(read, (run.outcomes ??= new Map() as Memory<Outcome>));
  const known = outcomes.get(input);
  if (known && !known.top) return known;
  const faults: Fault[] = [];
  const note = (fault: Fault): unknown => faults.length < FAULT_LIMIT && faults.push(fault);
  const outcome = {
    top: { parent: note, depth: parent.depth, run },
    result: undefined,
    faults,
    reach: 0,
    misread: 0,
  };
  if (typeof input === "object" && input !== null) outcomes.set(input, outcome);
  return outcome;
}

export function finish(outcome: Outcome, result: unknown): void {
  const [first] = outcome.faults;
  outcome.top = undefined;
  outcome.result = result;
  if (first) outcome.reach = first.path.length + (first.cause?.reach ?? 0);
  outcome.isOfType = outcome.faults.every(
    ({ code, cause }) => cause?.isOfType ?? !/^(required|type|choice|ambiguous|unknown)$/.test(code),
  );
  for (const fault of outcome.faults) outcome.misread += misreadBy(fault);
}

function misreadBy({ code, path, cause }: Fault): number {
  if (cause) return path.length > 0 && cause.result === undefined ? 1 : cause.misread;
  return path.length > 0 && code !== "required" && code !== "unknown" ? 1 : 0;
}

/** The `once` of any run, while a member of a union is being tried. */
export function onceInTrial(read: Read, input: unknown, parent: Link, key?: Key): unknown {
  if (typeof input !== "object") return read(input, parent, key);
  const outcome = outcomeOf(read, input, parent);
  if (outcome.top) finish(outcome, chosen(read, input, parent)(input, outcome.top));
  return settle(outcome, parent, key);
}

/** Gives the result of an outcome, and reports its faults. Only the outermost trial spells them out. */
export function settle(outcome: Outcome, parent: Link, key?: Key): unknown {
  if (outcome.faults.length === 0) return outcome.result;
  if (parent.run.once === onceInTrial)
    report({ code: "type", path: [], message: "", cause: outcome }, parent, key);
  else replay(outcome, parent, key, new Set());
  return outcome.result;
}

/** An object that the input holds in many places is blamed in the first. */
function replay(outcome: Outcome, parent: Path, key: Key | undefined, told: Set<Outcome>): void {
  if (told.has(outcome)) return;
  told.add(outcome);
  for (const fault of outcome.faults) {
    if (fault.cause) {
      const at = fault.path.reduce<Omit<Link, "depth" | "run">>(
        (above, step) => ({ parent: above, key: step }),
        { parent, key },
      );
      replay(fault.cause, at.parent, at.key, told);
    } else report({ ...fault }, parent, key);
  }
}
