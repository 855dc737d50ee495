// Running a description, and the places where one meets a fast path.
/* oxlint-disable unicorn/no-new-array */
import type { Fault, Hooks, Link, Read, Report, Run } from "./types";

/** The top of every path in one call. */
export function startRun(parent: Report, run: Run, depth = 0): Link {
  return { parent, key: undefined, depth, run };
}

/** `entry`, as the function of one argument that users call. */
export function withHooks<Result>(
  entry: (input: unknown, hooks: Hooks) => Result,
  hooks: Hooks,
): (input: unknown) => Result {
  return (input) => entry(input, hooks);
}

export function throwFault(fault: Fault): never {
  throw fault;
}

/** For a part of a type that a fast path leaves to its description. A fault is thrown, which ends the fast path. */
export function delegate(read: Read, input: unknown, depth?: number, run: Run = {}): unknown {
  return read(input, startRun(throwFault, run, depth));
}

/** For a scalar's reader in a fast path, which sees a fault by the `undefined` that it gets. */
export function ignore(): void {}

/** For the parts of a type that hold none of the user's functions, where the rest does. */
export function withFastPath(fast: (input: unknown) => unknown, read: Read): Read {
  return (input, parent, key) => {
    try {
      const value = fast(input);
      if (value !== undefined) return value;
    } catch {
      // The description meets the same trouble, and knows what to make of it.
    }
    return read(input, parent, key);
  };
}

/** An array that is made at its full length is never grown and copied. But a great length may be a lie. */
export function listFor(input: unknown[]): unknown[] {
  return new Array<unknown>(Math.min(input.length, 1e4));
}
