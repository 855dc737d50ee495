import type { NodePath, types as T } from "@babel/core";
import type { CallOptions } from "../model/layout";
import type { Call } from "../syntax";
import type { PathUse } from "./path-use";

export const MEMBERS = {
  record: ["make", "update", "merge", "keys", "values", "entries", "fields", "layout"],
  codec: ["encode", "decode"],
  equals: [],
  Nullable: [
    "isNullable",
    "getOr",
    "getOrThrow",
    "getExn",
    "map",
    "flatMap",
    "mapOr",
    "forEach",
    "toOption",
    "toNull",
    "make",
    "fromOption",
    "getUnsafe",
    "equal",
    "compare",
  ],
} as const;

export type MemberOf<Macro extends keyof typeof MEMBERS> = (typeof MEMBERS)[Macro][number];

/** One call of `record`, `codec` or `equals`. */
export interface TypedSource {
  macro: "record" | "codec" | "equals";
  call: Call;
  type: T.Node;
  options: CallOptions;
  /** Where each entry of `options.fields` is written. */
  fieldNodes: Map<string, T.Node>;
  /** The const that holds it, if any. */
  name?: string;
}

export type Source = TypedSource | { macro: "Nullable" };

/** A source as a whole, or one of its members. */
export interface Value {
  source: Source;
  member?: string;
}

/** A place in the module that has to be rewritten. */
export type Use =
  | { kind: "value"; node: T.Node; value: Value }
  | { kind: "call"; node: Call; path: NodePath; value: Value }
  | PathUse
  /** Of the names that a declarator binds, only `kept` are needed at run time. */
  | { kind: "declarator"; node: T.VariableDeclarator; kept: { id: T.Identifier; value: Value }[] };
