// Calls of the user's own functions, from the options of `codec` and `schema`.
import { isDate } from "../values";
import { fail, messageOf, report } from "./faults";
import type { Fault, Hooks, Key, Link, Path, Read } from "./types";

interface Issue {
  message?: string;
  path?: Key | (Key | { key: Key })[];
}

/** `true`, or else what a check has against a value. */
type Verdict = boolean | string | Issue | Issue[] | undefined;

export type Check = ((value: unknown) => Verdict) & {
  "~standard"?: { validate(value: unknown): { issues?: Issue[] } };
};

/** `entry`, as the function of one argument that users call. */
export function withHooks<Result>(
  entry: (input: unknown, hooks: Hooks) => Result,
  hooks: Hooks,
): (input: unknown) => Result {
  return (input) => entry(input, hooks);
}

export function verdictOf(check: Check, value: unknown): Verdict {
  try {
    const standard = check["~standard"];
    const answer = standard ? standard.validate(value) : check(value);
    const promise = answer as Promise<unknown> | undefined;
    if (!promise?.then)
      return standard ? ((answer as { issues?: Issue[] }).issues ?? true) : (answer as Verdict);
    void promise.then(undefined, () => {});
    return "its check must be synchronous";
  } catch (error) {
    return messageOf(error);
  }
}

/** Gives `value` if it passes `check`, which is a function or a Standard Schema. An absent or faulty one is not checked. */
export function runCheck(check: Check, value: unknown, parent: Path, key?: Key): unknown {
  const verdict = value === undefined || verdictOf(check, value);
  if (verdict === true) return value;
  const told = new Set<string>();
  for (const found of [verdict].flat()) {
    const issue = (typeof found === "string" ? { message: found } : found) as Issue | undefined;
    const path = [issue?.path ?? []].flat().map((step) => (typeof step === "object" ? step.key : step));
    const place = JSON.stringify(path);
    if (!told.has(place))
      report({ code: "check", path, message: issue?.message || "is not valid" }, parent, key);
    told.add(place);
  }
  return told.size === 0 ? value : undefined;
}

/** As `runCheck`, for the check of a field that is written as a function. */
export function runTest(test: Check, value: unknown, parent: Path, key?: Key): unknown {
  let verdict: Verdict;
  try {
    verdict = value === undefined || test(value);
  } catch (error) {
    verdict = messageOf(error);
  }
  if (verdict === true) return value;
  return fail((typeof verdict === "string" && verdict) || "is not valid", parent, key, "check");
}

/** What a `decode` gives in place of an error, as `Number` and `new Date` do for text that they cannot read. */
export function isNoValue(value: unknown): boolean {
  return value === undefined || Number.isNaN(isDate(value) ? value.getTime() : value);
}

/** As `read`, but gives `undefined` if there is a fault anywhere inside the value. */
export function wholeOrNothing(read: Read, input: unknown, parent: Link, key?: Key): unknown {
  let isRight = true;
  const forward = (fault: Fault): void => {
    isRight = false;
    report(fault, parent, key);
  };
  const value = read(input, { parent: forward, key: undefined, depth: parent.depth, run: parent.run });
  return isRight ? value : undefined;
}
