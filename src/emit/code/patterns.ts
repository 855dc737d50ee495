// Tests of a string against a pattern, by TypeScript's rules. They never backtrack, so their time is linear.
//
//   `--${string}`    key.startsWith("--")
//   `${number}px`    key.endsWith("px") && _isNumberText(key.slice(0, -2))
import type { Mapping, Pattern } from "../../model/pattern";
import type { Output } from "../module/output";
import { quote } from "../module/snippets";

const MAPPED: Record<Mapping, (text: string) => string> = {
  Uppercase: (text) => `${text} === ${text}.toUpperCase()`,
  Lowercase: (text) => `${text} === ${text}.toLowerCase()`,
  Capitalize: (text) => `${text}.charAt(0) === ${text}.charAt(0).toUpperCase()`,
  Uncapitalize: (text) => `${text}.charAt(0) === ${text}.charAt(0).toLowerCase()`,
};

/** Code that is true if the string `text` fits. It binds at least as tightly as `&&`, and is `true` for any string. */
export function matches(out: Output, pattern: Pattern, text: string): string {
  return testsOf(out, pattern, text).join(" && ") || "true";
}

function testsOf(out: Output, pattern: Pattern, text: string): string[] {
  switch (pattern.kind) {
    case "string":
      return [];
    case "numeric key":
      return [`"" + +${text} === ${text}`];
    case "number":
      return [out.call("isNumberText", text)];
    case "bigint":
      return [out.call("isBigIntText", text)];
    case "mapping":
      return [MAPPED[pattern.name](text), ...testsOf(out, pattern.of, text)];
    case "intersection":
      return pattern.parts.flatMap((part) => testsOf(out, part, text));
    case "template":
      return templateTests(out, pattern.texts, pattern.holes, text);
  }
}

function templateTests(out: Output, texts: string[], holes: Pattern[], text: string): string[] {
  const [start = "", end = ""] = [texts[0], texts.at(-1)];
  const ends = (whole: string): string[] => [
    ...(start ? [`${whole}.startsWith(${quote(start)})`] : []),
    ...(end ? [`${whole}.endsWith(${quote(end)})`] : []),
    ...(start && end ? [`${whole}.length >= ${start.length + end.length}`] : []),
  ];
  const middle = (whole: string): string =>
    start || end ? `${whole}.slice(${start.length}${end ? `, -${end.length}` : ""})` : whole;
  const last = holes.at(-1) as Pattern;
  if (holes.length === 1) return [...ends(text), ...testsOf(out, last, middle(text))];

  // A hole ends at the first place where the next text occurs. With no text after it, it is one character.
  const name = out.helper(`matches ${JSON.stringify([texts, holes])}`, "matchesPattern", (self) => {
    const steps = holes.slice(0, -1).map((hole, index) => {
      const next = texts[index + 1] ?? "";
      const isFound = next ? `(end = rest.indexOf(${quote(next)})) >= 0` : "(end = 1) <= rest.length";
      return `if (!(${[isFound, ...testsOf(out, hole, "rest.slice(0, end)")].join(" && ")})) return false;
        rest = rest.slice(end${next ? ` + ${next.length}` : ""});`;
    });
    return `function ${self}(text) {
      ${start || end ? `if (!(${ends("text").join(" && ")})) return false;` : ""}
      let rest = ${middle("text")}, end;
      ${steps.join("\n")}
      return ${matches(out, last, "rest")};
    }`;
  });
  return [`${name}(${text})`];
}

/** A function that is true for a key that fits one of `patterns`. */
export function keyTest(out: Output, patterns: Pattern[]): string {
  if (patterns.some(({ kind }) => kind === "string")) return out.runtime("anyKey");
  return `(key) => ${patterns.map((pattern) => matches(out, pattern, "key")).join(" || ")}`;
}
