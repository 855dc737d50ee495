// The rules of `record.macro/rules`, each in one row. Only `schema` reads them.
import type { RuleCode } from "../public/rules";
import { DAY, EMAIL, TIME_OF_DAY, UUID, WEB_URL } from "../runtime/schema/formats";
import type { RuntimeName } from "./runtime-name";

export type RuleName = RuleCode | "trim" | "lowercase";

/** A rule as it is read from a type. */
export interface Rule {
  name: RuleName;
  /** The `N` of a rule that has one. It is a bigint only in a rule on a bigint. */
  limit?: number | bigint;
  /** For `pattern`: a regular expression, which takes the `u` flag. */
  source?: string;
  message?: string;
  /** Why it cannot be checked as it is written, in words that follow its name. No emitter meets such a rule. */
  problem?: string;
}

/** The sorts of value that rules apply to. A `"list"` is an array or a tuple. */
export type Subject = "string" | "number" | "bigint" | "list" | "set" | "file";

/** What a fast path's test is made of: code for the value and for the rule's argument, and a way to call the runtime. */
interface Operands {
  value: string;
  argument: string;
  subject: Subject;
  call: (helper: RuntimeName, ...args: string[]) => string;
}

interface RuleRow {
  /** The name of its type. */
  title: string;
  /** Its function in `runtime/schema/`, for each sort of value that it applies to. */
  functions: Partial<Record<Subject, RuntimeName>>;
  /** What its type takes before the message. The function takes the same. */
  argument?: "limit" | "source";
  /** Its function changes a value, and cannot fail. */
  isTransform?: true;
  /** Which end of a range its limit is, and whether that end is left out. */
  bound?: { isLower: boolean; isOpen: boolean };
  /** The length of every string that meets it. */
  length?: number;
  /** What JSON Schema says for it under the option `formats`, in place of its keywords. */
  format?: string;
  /** What JSON Schema says for it. */
  keywords: (rule: Rule, subject: Subject) => Record<string, unknown>;
  /** Code that is true if a value breaks it. Without this, a fast path leaves the value to its description. */
  isBroken?: (operands: Operands) => string;
}

const MEASURES: Record<Exclude<Subject, "string">, string> = {
  number: "",
  bigint: "",
  list: ".length",
  set: ".size",
  file: ".size",
};

/** JSON Schema's word for the `end` of a range. */
const keywordFor = (end: "min" | "max", subject: Subject): string =>
  end + (subject === "string" ? "Length" : subject === "number" || subject === "bigint" ? "imum" : "Items");

export const RULES: Record<RuleName, RuleRow> = {
  min: {
    title: "Min",
    functions: {
      string: "minLength",
      number: "min",
      bigint: "min",
      list: "minItems",
      set: "minSize",
      file: "minBytes",
    },
    argument: "limit",
    bound: { isLower: true, isOpen: false },
    keywords: ({ limit }, subject) => ({ [keywordFor("min", subject)]: Number(limit) }),
    isBroken: ({ value, argument, subject, call }) =>
      subject === "string"
        ? call("isShorter", value, argument)
        : `${value}${MEASURES[subject]} < ${argument}`,
  },
  max: {
    title: "Max",
    functions: {
      string: "maxLength",
      number: "max",
      bigint: "max",
      list: "maxItems",
      set: "maxSize",
      file: "maxBytes",
    },
    argument: "limit",
    bound: { isLower: false, isOpen: false },
    keywords: ({ limit }, subject) => ({ [keywordFor("max", subject)]: Number(limit) }),
    isBroken: ({ value, argument, subject, call }) =>
      subject === "string" ? call("isLonger", value, argument) : `${value}${MEASURES[subject]} > ${argument}`,
  },
  above: {
    title: "Above",
    functions: { number: "greaterThan" },
    argument: "limit",
    bound: { isLower: true, isOpen: true },
    keywords: ({ limit }) => ({ exclusiveMinimum: limit }),
    isBroken: ({ value, argument }) => `${value} <= ${argument}`,
  },
  below: {
    title: "Below",
    functions: { number: "lessThan" },
    argument: "limit",
    bound: { isLower: false, isOpen: true },
    keywords: ({ limit }) => ({ exclusiveMaximum: limit }),
    isBroken: ({ value, argument }) => `${value} >= ${argument}`,
  },
  int: {
    title: "Int",
    functions: { number: "int" },
    keywords: () => ({ type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
    isBroken: ({ value }) => `!Number.isSafeInteger(${value})`,
  },
  multipleof: {
    title: "MultipleOf",
    functions: { number: "multipleOf" },
    argument: "limit",
    keywords: ({ limit }) => ({ multipleOf: limit }),
    isBroken: ({ value, argument, call }) => `!${call("isMultiple", value, argument)}`,
  },
  // Validators' formats `email`, `uri` and `date-time` refuse some of what these rules take, so each is a pattern alone.
  email: {
    title: "Email",
    functions: { string: "email" },
    format: "email",
    keywords: () => ({ pattern: EMAIL.source }),
    isBroken: ({ value, call }) => `!${call("isEmail", value)}`,
  },
  url: {
    title: "Url",
    functions: { string: "webUrl" },
    format: "uri",
    keywords: () => ({ pattern: WEB_URL.source.replaceAll("\\/", "/") }),
    isBroken: ({ value, call }) => `!${call("isWebUrl", value)}`,
  },
  isodatetime: {
    title: "IsoDateTime",
    functions: { string: "isoDateTime" },
    format: "date-time",
    keywords: () => ({ pattern: DAY.source.slice(0, -1) + TIME_OF_DAY.source.slice(1) }),
    isBroken: ({ value, call }) => `!${call("isIsoDateTime", value)}`,
  },
  isodate: {
    title: "IsoDate",
    functions: { string: "isoDate" },
    length: 10,
    format: "date",
    keywords: () => ({ format: "date", pattern: DAY.source }),
    isBroken: ({ value, call }) => `!${call("isIsoDate", value)}`,
  },
  uuid: {
    title: "Uuid",
    functions: { string: "uuid" },
    length: 36,
    format: "uuid",
    keywords: () => ({ format: "uuid", pattern: UUID.source }),
    isBroken: ({ value, call }) => `!${call("isUuid", value)}`,
  },
  pattern: {
    title: "Pattern",
    functions: { string: "pattern" },
    argument: "source",
    keywords: ({ source }) => ({ pattern: source }),
    isBroken: ({ value, argument }) => `!${argument}.test(${value})`,
  },
  trim: { title: "Trim", functions: { string: "trimmed" }, isTransform: true, keywords: () => ({}) },
  lowercase: {
    title: "LowerCase",
    functions: { string: "lowerCased" },
    isTransform: true,
    keywords: () => ({}),
  },
};

export const isTransform = ({ name }: Rule): boolean => RULES[name].isTransform === true;

/** For a subject that the rule applies to. */
export const functionOf = ({ name }: Rule, subject: Subject): RuntimeName =>
  RULES[name].functions[subject] as RuntimeName;

/** The rule as a type, for a message. */
export function ruleText({ name, limit, source }: Rule): string {
  const argument = source === undefined ? limit : JSON.stringify(source);
  const suffix = typeof limit === "bigint" ? "n" : "";
  return RULES[name].title + (argument === undefined ? "" : `<${argument}${suffix}>`);
}
