// The types that hold one value with no structure, and all that differs between them.
import type { RuntimeName } from "./runtime-name";
import type { LeafShape, Shape } from "./shape";

/** What a conversion does: `"encode"` writes JSON, and the others build a `T` from what they name. */
export type Mode = "encode" | "json" | "value" | "form";

export type ScalarKind = "string" | "boolean" | "number" | "bigint" | "date" | "url";

interface Scalar {
  readers: Record<Mode, RuntimeName>;
  /** The test that a value in memory is meant as one. */
  test: RuntimeName;
  /** What a message calls it in memory, in JSON and in a form. */
  words: [memory: string, json: string, form: string];
  /** If JSON writes it as a string: its noun in a build error, and what the strings that it writes have in common. */
  asText?: { noun: string; form: RegExp };
  /** Tells its strings from those of the later rows, in a union. */
  inJson?: RegExp;
  /** The same for a form, where all are strings. */
  inForm?: RegExp;
}

/** A union tests its members in this order. */
export const SCALARS: Record<ScalarKind, Scalar> = {
  string: {
    readers: { encode: "string", json: "string", value: "string", form: "formText" },
    test: "isString",
    words: ["string", "string", "text"],
  },
  boolean: {
    readers: { encode: "boolean", json: "boolean", value: "boolean", form: "formCheckbox" },
    test: "isBoolean",
    words: ["boolean", "boolean", "on or off"],
    inForm: /^(on|true|yes|1|off|false|no|0)$/i,
  },
  number: {
    readers: { encode: "number", json: "number", value: "number", form: "formNumber" },
    test: "isNumber",
    words: ["number", "number", "a number"],
    inForm: /^[+-]?[\d.,]+(e[+-]?\d+)?$/i,
  },
  bigint: {
    readers: { encode: "writeBigInt", json: "readBigInt", value: "checkBigInt", form: "formBigInt" },
    test: "isBigInt",
    words: ["bigint", "decimal string", "a whole number"],
    asText: { noun: "a bigint", form: /^-?\d+$/ },
    inJson: /^-?\d+$/,
    inForm: /^[+-]?\d+$/,
  },
  date: {
    readers: { encode: "writeDate", json: "readDate", value: "checkDate", form: "formDate" },
    test: "isDate",
    words: ["Date", "ISO date string", "ISO date string"],
    asText: { noun: "a Date", form: /^([+-]\d\d)?\d{4}-\d\d-\d\d/ },
    inJson: /^[-+\d]/,
    inForm: /^[+-]?\d+[-/]/,
  },
  url: {
    readers: { encode: "writeUrl", json: "readUrl", value: "checkUrl", form: "formUrl" },
    test: "isUrl",
    words: ["URL", "absolute URL", "absolute URL"],
    asText: { noun: "a URL", form: /^[a-z][a-z\d+.-]*:/i },
    inForm: /^[a-z][a-z\d+.-]*:/i,
  },
};

export const isScalar = (shape: Shape): shape is LeafShape & { kind: ScalarKind } =>
  Object.hasOwn(SCALARS, shape.kind);

/** The row of a shape's kind, or of a name that `typeof` gives. */
export const scalarOf = (kind: string | undefined): Scalar | undefined =>
  (SCALARS as Partial<Record<string, Scalar>>)[kind ?? ""];
