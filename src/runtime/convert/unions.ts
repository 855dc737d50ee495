// Finds the member of a union that a value is, by a test or by a tag. `trials.ts` is for those that neither decides.
import { readField } from "../record/by-name";
import { type Fields, isRecord } from "../shared/values";
import { expectedChoice, listChoices } from "./choices";
import { below, expected } from "./faults";
import { choosing } from "./nesting";
import { asIs } from "./scalars";
import type { Read, Test } from "./types";

/** A test alone is for values that need no conversion. */
type Branch = Test | [Test, Read];

/** The values of a tag, and then the member that they name. */
export type Case = [...unknown[], Read];

/** The first of `branches` whose test passes reads the input. With none, `otherwise` does. */
export function either(branches: Branch[], otherwise: Read): Read {
  const pairs = branches.map((branch): [Test, Read] => (Array.isArray(branch) ? branch : [branch, asIs]));
  return choosing((input, parent) => pairs.find((pair) => pair[0](input, parent))?.[1] ?? otherwise);
}

/** @param what Names the members, for an input that is none of them. */
export function union(what: string, branches: Branch[], mismatch = expected): Read {
  return either(branches, (input, parent, key) => mismatch(what, input, parent, key));
}

/** A field of a member that `tagged` has chosen by it, and so has checked. */
export function tag(value: unknown): unknown {
  return value;
}

export function membersByTag(cases: Case[]): Map<unknown, Read> {
  return new Map(
    cases.flatMap((one) => one.slice(0, -1).map((value) => [value, one.at(-1) as Read] as const)),
  );
}

interface TagOptions {
  isObject?: Test;
  /** Gives the value that a blank stands for. */
  unblank?: Read;
  /** Gets what reports a tag that names no member, and gives what does so in its place. */
  retell?: (wrong: Read) => Read;
}

export function tagged(name: string, cases: Case[], options: TagOptions = {}): Read {
  const { isObject = isRecord, unblank, retell } = options;
  const members = membersByTag(cases);
  const what = listChoices(members.keys());
  const wrong: Read = (value, parent, key) => expectedChoice(what, value, parent, key);
  const wrongTag = retell?.(wrong) ?? wrong;
  return choosing((input, parent) => {
    if (!isObject(input, parent)) return (_input, above, key) => expected("object", input, above, key);
    const given = readField(input as Fields, name);
    const value = unblank ? unblank(given, parent) : given;
    return members.get(value) ?? ((_input, above, key) => wrongTag(value, below(above, key), name));
  });
}
