import { expected, expectedLike } from "./faults";
import type { Key, Path, Read } from "./types";

export function string(value: unknown, parent: Path, key?: Key): string | undefined {
  return typeof value === "string" ? value : expected("string", value, parent, key);
}

/** Adding 0 turns -0, which JSON cannot write, into 0. */
export function number(value: unknown, parent: Path, key?: Key): number | undefined {
  return Number.isFinite(value) ? (value as number) + 0 : expected("number", value, parent, key);
}

export function boolean(value: unknown, parent: Path, key?: Key): boolean | undefined {
  return typeof value === "boolean" ? value : expected("boolean", value, parent, key);
}

/** A string of a template-literal type, which is written as `what`. */
export function template(what: string, fits: (text: string) => boolean): Read {
  return (value, parent, key) => {
    if (typeof value !== "string") return expected("string", value, parent, key);
    return fits(value) ? value : expectedLike(what, value, parent, key);
  };
}

export function asIs(value: unknown): unknown {
  return value;
}

/** Hands what each step gives to the next. */
export function pipe(...steps: Read<never>[]): Read {
  return (input, parent, key) => {
    for (let index = 0; index < steps.length; index++) input = steps[index]!(input as never, parent, key);
    return input;
  };
}

export function isString(value: unknown): value is string {
  return typeof value === "string";
}

export function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

export function isNull(value: unknown): value is null {
  return value === null;
}
