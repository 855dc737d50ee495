// What the parts of the generator share. Every function that it emits has one signature:
//
//   function _readItem(input, parent, key) {
//     if (!_isRecord(input)) return _expected("object", input, parent, key);
//     const path = { parent, key };
//     return { sku: _string(input.sku, path, "sku"), parts: _readPartList(input.parts, path, "parts") };
//   }
//
// `parent` links up to a function that is told of each fault: that of `decode` throws, and that of `validate`
// takes a note. So the code goes on after a fault, and a faulty value is `undefined`. See runtime/convert/types.ts.
import type { CodecPlan, FieldPlan, Mode } from "../../model/codec-plan";
import type { Dispatch } from "../../model/dispatch";
import type { Shape } from "../../model/shape";
import type { Output } from "../module/output";

/** The arguments that say where a value is, such as `path, "sku"`. */
export type At = string;

/** Where the `input` of the function at hand is. */
export const HERE: At = "parent, key";

/** Where the value at hand is, in a loop over a list and in one over an object. */
export const AT_INDEX: At = "path, index";
export const AT_NAME: At = "path, name";

/** Whether `at` is a place inside the `input` of the function at hand, which then has a `path`. */
export const isInside = (at: At): boolean => /\bpath\b/.test(at);

/** Differences between the functions of one mode. */
export interface Variant {
  /** `encode` writes `null` for an absent field. */
  padsWithNull: boolean;
  /** A bigint is not read from a number, because another member of a union has a number there. */
  exactBigInts: boolean;
}

export interface Conversion {
  readonly out: Output;
  readonly plan: CodecPlan;
  readonly mode: Mode;
  readonly variant: Variant;
  with(variant: Partial<Variant>): Conversion;

  /** The name of the function for the values of `shape` that are present. */
  functionOf(shape: Shape): string;
  /** Code that converts a value that is present. It may use the variable `value`. */
  present(shape: Shape, source: string, at: At): string;
  /** Code that converts a value that may be absent. It may use the variable `value`. */
  anyValue(shape: Shape, source: string, at: At, field?: FieldPlan): string;
  /** A test that a value of a shape that allows `undefined` is present. */
  isPresent(shape: Shape, value: string): string;
  /** Code for the `path` that the values inside `shape` are given. */
  pathOf(shape: Shape): string;
  /** `members` are those that are read as objects. */
  dispatch(members: Shape[]): Dispatch<Shape>;
  isTable(shape: Shape): boolean;
  /** Whether just one kind of union holds `shape`, so that its code can stand there. */
  hasOneHolder(shape: Shape): boolean;
  /** Whether `shape` passes `test`, or holds a shape that does. */
  holds(shape: Shape, test: (plan: CodecPlan, shape: Shape) => boolean): boolean;
}

/** Code for one of the user's expressions. `link` is a variable that holds a path. */
export const hookIn = (link: "parent" | "path", name: string): string => `${link}.run.hooks.${name}`;

/** `source` where it is first used, and where it is used again. */
export const readOnce = (source: string): [first: string, again: string] =>
  /^\w+$/.test(source) ? [source, source] : [`(value = ${source})`, "value"];

/** `body`, after a declaration of those of the variables `value` and `field` that it assigns to. */
export function withVariables(body: string): string {
  const code = body.replaceAll(/"(?:[^"\\]|\\.)*"/g, "");
  const names = [code.includes("(value = ") ? "value" : "", code.includes("[field = ") ? "field" : ""].filter(
    Boolean,
  );
  return names.length > 0 ? `let ${names.join(", ")}; ${body}` : body;
}
