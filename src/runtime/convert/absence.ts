// What a field or an item gets when its value is missing.
import { ignore } from "./calls";
import { fail } from "./faults";
import { choosing } from "./nesting";
import type { Choose, Hook, Read, Test } from "./types";

/** An object that leaves keys out needs its two halves. */
export type Optional = Read & { isAbsent?: Test; present?: Read };

export function isUndefined(value: unknown): boolean {
  return value === undefined;
}

export function isNullish(value: unknown): boolean {
  return value == null;
}

export function optional(present: Read, isAbsent: Test = isUndefined): Optional {
  const read: Read = (input, parent, key) =>
    isAbsent(input, parent) ? undefined : present(input, parent, key);
  const choose: Choose = (input, parent) => (isAbsent(input, parent) ? ignore : present);
  return Object.assign(read, { isAbsent, present, choose });
}

/** In JSON, `null` stands for `undefined`. */
export function nullish(present: Read): Optional {
  return optional(present, isNullish);
}

/** As `optional`, where `absent` gives a default or reports a fault. */
export function orElse(present: Read, absent: Read, isAbsent: Test = isUndefined): Read {
  return choosing((input, parent) => (isAbsent(input, parent) ? absent : present));
}

/** A default that is the user's own expression. */
export function computed(hook: Hook<unknown>): Read {
  return (_input, parent) => hook(parent.run.hooks);
}

export function refuse(message: string, code?: string): Read {
  return (_input, parent, key) => fail(message, parent, key, code);
}
