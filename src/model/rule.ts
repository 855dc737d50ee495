// The rules of `record.macro/rules`, as they are read from a type. Only `schema` reads them.

export type RuleName =
  "min" | "max" | "above" | "below" | "int" | "email" | "url" | "uuid" | "pattern" | "trim" | "lowercase";

export interface Rule {
  name: RuleName;
  /** For `min`, `max`, `above` and `below`. It is a bigint only in a rule on a bigint. */
  limit?: number | bigint;
  /** For `pattern`: a regular expression, which takes the `u` flag. */
  source?: string;
  message?: string;
  /** Why it cannot be checked as it is written, in words that follow its name. No emitter meets such a rule. */
  problem?: string;
}

/** The sorts of value that rules apply to. A `"list"` is an array or a tuple. */
export type Subject = "string" | "number" | "bigint" | "list" | "set" | "file";

const MEASURED: Subject[] = ["string", "number", "bigint", "list", "set", "file"];

export const RULES: Record<RuleName, { title: string; subjects: Subject[] }> = {
  min: { title: "Min", subjects: MEASURED },
  max: { title: "Max", subjects: MEASURED },
  above: { title: "Above", subjects: ["number"] },
  below: { title: "Below", subjects: ["number"] },
  int: { title: "Int", subjects: ["number"] },
  email: { title: "Email", subjects: ["string"] },
  url: { title: "Url", subjects: ["string"] },
  uuid: { title: "Uuid", subjects: ["string"] },
  pattern: { title: "Pattern", subjects: ["string"] },
  trim: { title: "Trim", subjects: ["string"] },
  lowercase: { title: "LowerCase", subjects: ["string"] },
};

/** Whether it changes a value, and cannot fail. */
export const isTransform = ({ name }: Rule): boolean => name === "trim" || name === "lowercase";

/** The rule as a type, for a message. */
export function ruleText({ name, limit, source }: Rule): string {
  const argument = source === undefined ? limit : JSON.stringify(source);
  const suffix = typeof limit === "bigint" ? "n" : "";
  return RULES[name].title + (argument === undefined ? "" : `<${argument}${suffix}>`);
}

const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const WORD = String.raw`[^\s\x00-\x1f\x7f#%./:<>?@[\\\]^|]+`;
// A host that ends in a number is read as an IPv4 address, so it has to be one.
const NAME = String.raw`(?:${WORD}\.)*(?!\d+\.?(?:[#/:?]|$))${WORD}\.?`;
const HOST = String.raw`(?:${NAME}|${OCTET}(?:\.${OCTET}){3}|\[[0-9a-fA-F]*:[0-9a-fA-F:.]+\])`;
const PORT = String.raw`(?:\d{0,4}|[0-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])`;

/**
 * The whole test of each format, for `validate` and for JSON Schema alike. Each takes linear time, and means the same
 * with the `u` flag as with none.
 */
export const FORMAT_SOURCES = {
  email: String.raw`^[\w.!#$%&'*+/=?^\x60{|}~-]+@${LABEL}(?:\.${LABEL})+$`,
  url: String.raw`^[hH][tT][tT][pP][sS]?://(?:[^\s#/?@\\]*@)?${HOST}(?::${PORT})?(?:[#/?]\S*)?$`,
  uuid: "^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$",
};
