import { expected } from "./faults";
import type { Key, Path } from "./types";

export function string(value: unknown, parent: Path, key?: Key): string | undefined {
  return typeof value === "string" ? value : expected("string", value, parent, key);
}

export function number(value: unknown, parent: Path, key?: Key): number | undefined {
  // Adding 0 turns -0, which JSON cannot write, into 0.
  return Number.isFinite(value) ? (value as number) + 0 : expected("number", value, parent, key);
}

export function boolean(value: unknown, parent: Path, key?: Key): boolean | undefined {
  return typeof value === "boolean" ? value : expected("boolean", value, parent, key);
}

export function asIs(value: unknown): unknown {
  return value;
}

/** An array that is made at its full length is never grown and copied. But a great length may be a lie. */
export function listFor(input: unknown[]): unknown[] {
  // oxlint-disable-next-line unicorn/no-new-array
  return new Array<unknown>(input.length < 1e4 ? input.length : 0);
}

export function stringList(input: unknown, parent: Path, key?: Key): unknown[] | undefined {
  if (!Array.isArray(input)) return expected("array", input, parent, key);
  const path = { parent, key };
  const result = listFor(input);
  for (let index = 0; index < input.length; index++) result[index] = string(input[index], path, index);
  return result;
}
