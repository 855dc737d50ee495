import type { NodePath, types as T } from "@babel/core";
import type { FieldPlan } from "../model/codec-plan";
import type { CallOptions, FieldOptions } from "../model/layout";
import type { Call } from "../syntax";
import type { PathUse } from "./path-use";

const MEMBERS = {
  record: ["make", "update", "merge", "keys", "values", "entries", "fields", "layout"],
  codec: ["encode", "decode"],
  schema: ["validate", "~standard", "validateOrThrow", "jsonSchema"],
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

export const TYPED_MACROS = ["record", "codec", "schema", "equals"] as const;

/** One of the user's own expressions in the options of a call, which is needed at run time. */
export interface Hook {
  name: string;
  /** The expression as it now stands: macros inside it are expanded before it is moved. */
  holder: () => T.Expression | T.ObjectMethod;
}

/** An entry of the option `types`. */
export interface WrittenCustom {
  call: Call;
  type: T.Node;
  hook: string;
  /** Which of `encode`, `decode` and `check` it has. */
  functions: Set<string>;
}

/** An entry of the option `fields`. */
export interface WrittenField extends FieldOptions, Pick<FieldPlan, "check" | "message" | "defaultWarning"> {
  /** Where its name is written. */
  key: T.Node;
  default?: NonNullable<FieldPlan["fallback"]> & { node: T.Node };
  fields?: WrittenFields;
}

export type WrittenFields = Map<string, WrittenField>;

/** The options that only `codec` and `schema` have. */
export interface ConversionOptions {
  from: "value" | "json" | "form" | "env";
  strict?: boolean;
  codes?: boolean;
  check?: string;
  messages?: string;
  blanks?: "absent";
  jsonSchema?: { formats: boolean };
  customs: WrittenCustom[];
  /** In the order written. */
  hooks: Hook[];
}

/** One call of a macro that takes a type. */
export interface TypedSource {
  macro: (typeof TYPED_MACROS)[number];
  call: Call;
  type: T.Node;
  options: Omit<CallOptions, "fields"> & { fields?: WrittenFields };
  conversion: ConversionOptions;
  /** The const that holds it, if any. */
  name?: string;
}

export type Source = TypedSource | { macro: "Nullable" };

/** The members of a source, in the order of its keys. */
export function memberNamesOf(source: Source): string[] {
  const isDescribed = source.macro === "schema" && source.conversion.jsonSchema;
  return MEMBERS[source.macro].filter((name) => isDescribed || name !== "jsonSchema");
}

/** A source as a whole, or one of its members. */
export interface Value {
  source: Source;
  member?: string;
}

/** The sources and members that `use` needs. */
export function valuesOf(use: Use): Value[] {
  if (use.kind === "declarator") return use.kept.map(({ value }) => value);
  return "value" in use ? [use.value] : [];
}

/** A call with hooks, or one `member` of it. It stays where it stands, so that they are evaluated there, and once. */
export interface HookedUse {
  kind: "hooked";
  node: T.Node;
  path: NodePath;
  source: TypedSource;
  /** Those that are needed. */
  members: string[];
  member?: string;
}

/** A declarator that takes such a call apart. */
export interface HookedParts {
  kind: "hooked parts";
  node: T.VariableDeclarator;
  path: NodePath;
  source: TypedSource;
  parts: { name: string; id: T.Identifier }[];
}

/** A place in the module that has to be rewritten. */
export type Use =
  | { kind: "value"; node: T.Node; value: Value }
  | { kind: "call"; node: Call; path: NodePath; value: Value }
  | PathUse
  | HookedUse
  | HookedParts
  | { kind: "custom"; node: Call; path: NodePath }
  /** Of the names that a declarator binds, only `kept` are needed at run time. */
  | { kind: "declarator"; node: T.VariableDeclarator; kept: { id: T.Identifier; value: Value }[] };

/** The members of `source` that the module needs. */
export function membersUsed(source: TypedSource, uses: Use[]): Set<string> {
  const names = uses.flatMap((use) => {
    if (use.kind === "hooked") return use.source === source ? (use.member ?? use.members) : [];
    if (use.kind === "hooked parts") return use.source === source ? use.parts.map(({ name }) => name) : [];
    return valuesOf(use).flatMap((value) =>
      value.source === source ? (value.member ?? memberNamesOf(source)) : [],
    );
  });
  return new Set(names);
}

/** The first name in a type as it is written. */
export const titleIn = (typeName: string): string => /^(?:\w+\.)*(\w+)/.exec(typeName)?.[1] ?? "";
