// The rules of a type, as plain tests after its own:
//
//   function _checkTitle(input, parent, key) {
//     const value = _string(input, parent, key)?.trim();
//     if (value === void 0) return;
//     if (value === "") return _breaks("min", "Enter a title", parent, key, 1);
//     return value;
//   }
import { isTransform, type Rule, type Subject } from "../../model/rule";
import { messageFor } from "../../model/rule-messages";
import { type Shape, subjectOf } from "../../model/shape";
import { remember } from "../../remember";
import { literal, pascal, quote } from "../code/snippets";
import { type At, type Conversion, HERE } from "../convert/conversion";

export const hasRules = (shape: Shape): boolean => (shape.rules?.length ?? 0) > 0;

/** Rules as text, to tell which are alike. */
export const rulesKey = (rules: Rule[] | undefined): string =>
  JSON.stringify(
    rules?.map(({ name, limit, source, message }) => [name, String(limit), source, message]) ?? [],
  );

/** A name for the function of `rules`, such as `TrimEmail`. */
export const rulesTitle = (rules: Rule[]): string => pascal(rules.map(({ name }) => name).join(" "));

/** `members`, with the literals that have the same rules as one member that has them. */
export function joinRuledLiterals(members: Shape[]): Shape[] {
  const joined = new Map<string, Shape[]>();
  const isRuled = (shape: Shape): boolean => shape.kind === "literal" && hasRules(shape);
  const keyOf = (shape: Shape): string => subjectOf(shape) + rulesKey(shape.rules);
  for (const shape of members.filter(isRuled)) remember(joined, keyOf(shape), () => []).push(shape);
  const unions = [...joined.values()].map((literals): Shape => ({
    kind: "union",
    rules: literals[0]?.rules,
    members: literals.map((one) => ({ ...one, rules: undefined })),
  }));
  return [...unions, ...members.filter((shape) => !isRuled(shape))];
}

/** If `shape` is such a member of strings, a test that `text` is one of them once it has been changed. */
export function isAmongLiterals(conversion: Conversion, shape: Shape, text: string): string | undefined {
  if (shape.kind !== "union" || subjectOf(shape) !== "string") return undefined;
  const words = shape.members.flatMap((member) => (member.kind === "literal" ? literal(member.value) : []));
  return `[${words.join(", ")}].includes(${transformed(conversion, shape.rules ?? [], text)})`;
}

/** Code for `source` as `Trim` and `LowerCase` change it. With `isGroup`, it is the entries of a form. */
export function transformed({ out }: Conversion, rules: Rule[], source: string, isGroup = false): string {
  return rules.filter(isTransform).reduce((code, { name }) => {
    const change = name === "trim" ? "trimmed" : "lowerCased";
    return isGroup ? out.call("withEachValue", code, out.runtime(change)) : out.call(change, code);
  }, source);
}

/** As `transformed`, for code that gives a string or `undefined`. */
export const transformedText = (rules: Rule[], text: string): string =>
  text +
  rules
    .filter(isTransform)
    .map(({ name }) => (name === "trim" ? "?.trim()" : "?.toLowerCase()"))
    .join("");

/** Statements that return what `converted` gives, if it holds to `rules`. */
export function rulesBody(
  conversion: Conversion,
  rules: Rule[],
  subject: Subject,
  converted: string,
): string {
  const { out } = conversion;
  const tests = rules.filter((rule) => !isTransform(rule));
  if (tests.length === 0) return `return ${converted};`;
  const steps = tests.map((rule) => {
    const limit = rule.limit === undefined ? undefined : literal(rule.limit);
    const fault = out.call("breaks", quote(rule.name), quote(messageFor(rule, subject)), HERE, limit);
    return `if (${isBroken(conversion, rule, subject)}) return ${fault};`;
  });
  return `const value = ${converted}; if (value === void 0) return; ${steps.join("\n")} return value;`;
}

/** Code that gives `value`, which has been converted, if it holds to `rules`. */
export function withRules(
  conversion: Conversion,
  rules: Rule[] | undefined,
  subject: Subject | undefined,
  value: string,
  at: At,
): string {
  if (!rules?.length || !subject) return value;
  const name = conversion.out.helper(
    `rules ${conversion.mode} ${subject} ${rulesKey(rules)}`,
    `keep${rulesTitle(rules)}`,
    (self) =>
      `function ${self}(input, parent, key) { ${rulesBody(conversion, rules, subject, transformed(conversion, rules, "input"))} }`,
  );
  return `${name}(${value}, ${at})`;
}

function isBroken({ out, mode }: Conversion, rule: Rule, subject: Subject): string {
  const limit = literal(rule.limit);
  switch (rule.name) {
    case "min":
    case "max": {
      const beyond = `${rule.name === "min" ? "<" : ">"} ${limit}`;
      if (subject === "number" || subject === "bigint") return `value ${beyond}`;
      if (subject === "list") return `value.length ${beyond}`;
      if (subject === "file") return `value.size ${beyond}`;
      // Faulty items are all `undefined`, and would count as one.
      if (subject === "set")
        return `value.size ${beyond}${rule.name === "min" ? " && !value.has(void 0)" : ""}`;
      if (rule.name === "min" && rule.limit === 1) return 'value === ""';
      // A browser counts a line break once, and then sends it as two characters.
      const text = mode === "form" ? 'value.replaceAll("\\r\\n", "\\n")' : "value";
      return out.call(rule.name === "min" ? "isShorter" : "isLonger", text, limit);
    }
    case "above":
      return `value <= ${limit}`;
    case "below":
      return `value >= ${limit}`;
    case "int":
      return "!Number.isSafeInteger(value)";
    case "pattern":
      return `!${regExpCode(rule.source ?? "")}.test(value)`;
    default:
      return `!${out.call(rule.name === "email" ? "isEmail" : rule.name === "url" ? "isWebUrl" : "isUuid", "value")}`;
  }
}

/** A literal, unless it could end an HTML `<script>`. `source` has escaped each slash and line break. */
function regExpCode(pattern: string): string {
  const { source } = new RegExp(pattern, "u");
  return /<(\/?script|!--)/i.test(source) ? `new RegExp(${quote(pattern)}, "u")` : `/${source}/u`;
}
