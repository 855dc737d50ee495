import { membersOf, type Shape } from "../../model/shape";
import type { Output } from "../module/output";

/** What the parts of the generator share. */
export interface Comparison {
  readonly out: Output;
  /** An expression that is true when `a` and `b` are equal. It binds at least as tightly as `&&`. */
  compare(shape: Shape, a: string, b: string): string;
  /** The name of a function `(a, b, depth)` that compares values of `shape`. */
  functionOf(shape: Shape): string;
  /** Whether the function of `shape` has a `depth`. */
  counts(shape: Shape): boolean;
}

export function isStructured(shape: Shape): boolean {
  if (shape.kind === "opaque") return shape.category === "readable";
  return !/^(string|number|boolean|bigint|literal|null|undefined|never|file)$/.test(shape.kind);
}

const deep = new WeakMap<Shape, boolean>();

/** Whether `===` is not enough for `shape`, `NaN` aside. */
export function isDeep(shape: Shape): boolean {
  if (!deep.has(shape)) deep.set(shape, membersOf(shape).some(isStructured));
  return deep.get(shape) === true;
}

export const not = (test: string): string =>
  /^[\w.[\]]+ === [\w.[\]]+$/.test(test)
    ? test.replace("===", "!==")
    : /^\w+\([\w.[\], ]*\)$/.test(test)
      ? `!${test}`
      : `!(${test})`;

/** A conjunction, as statements that return it. */
export function all(tests: string[]): string {
  // Babel recurses on a chain of `&&`, so a long one becomes statements.
  if (tests.length > 32)
    return `${tests.map((test) => `if (${not(test)}) return false;`).join("\n")} return true;`;
  return `return ${tests.join(" && ") || "true"};`;
}
