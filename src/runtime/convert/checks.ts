// The user's own checks.
import { fail, messageOf, report } from "./faults";
import type { Fault, Hook, Key, Link, Path, Read, Test } from "./types";

interface Issue {
  message?: string;
  path?: Key | (Key | { key: Key })[];
}

/** `true`, or else what a check has against a value. */
type Verdict = boolean | string | Issue | Issue[] | undefined;

export type Check = ((value: unknown) => Verdict) & {
  "~standard"?: { validate(value: unknown): { issues?: Issue[] } };
};

type RunCheck = (check: Check, value: unknown, parent: Path, key: Key | undefined, input: never) => unknown;

/** Runs a check on what `read` gives, unless that is absent or has a fault anywhere inside. */
export function checked(read: Read, check: Hook<Check>, run: RunCheck): Read {
  return (input, parent, key) => {
    const watcher = watching(parent, key);
    const value = read(input, watcher);
    if (watcher.hasFault || value === undefined) return undefined;
    return run(check(parent.run.hooks), value, parent, key, input as never);
  };
}

/** As `read`, but gives `undefined` if there is a fault anywhere inside the value. */
export function wholeOrNothing(read: Read): Read {
  return (input, parent, key) => {
    const watcher = watching(parent, key);
    const value = read(input, watcher);
    return watcher.hasFault ? undefined : value;
  };
}

/** A path that passes its faults on, and notes that there was one. */
function watching(parent: Link, key: Key | undefined): Link & { hasFault?: boolean } {
  const forward = (fault: Fault): void => {
    watcher.hasFault = true;
    report(fault, parent, key);
  };
  const watcher = { parent: forward, key: undefined, depth: parent.depth, run: parent.run, hasFault: false };
  return watcher;
}

/** For a member of a union that only its check tells from another. */
export function passes(check: Hook<Check>, mayBe: Test): Test {
  return (input, parent) => mayBe(input, parent) && verdictOf(check(parent.run.hooks), input) === true;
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

/** Gives `value` if it passes `check`, which is a function or a Standard Schema. */
export function runCheck(check: Check, value: unknown, parent: Path, key?: Key): unknown {
  const verdict = verdictOf(check, value);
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
    verdict = test(value);
  } catch (error) {
    verdict = messageOf(error);
  }
  if (verdict === true) return value;
  return fail((typeof verdict === "string" && verdict) || "is not valid", parent, key, "check");
}
