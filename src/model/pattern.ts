/** A set of strings that a type describes by their form, such as `` `--${string}` `` or `Lowercase<string>`. */
export type Pattern =
  /** `"number"` and `"bigint"` are the holes of a template. `"numeric key"` is the key of `[n: number]`. */
  | { kind: "string" | "number" | "bigint" | "numeric key" }
  /** `texts` has one entry more than `holes`. */
  | { kind: "template"; texts: string[]; holes: Pattern[] }
  | { kind: "mapping"; name: Mapping; of: Pattern }
  | { kind: "intersection"; parts: Pattern[] };

export type Mapping = "Uppercase" | "Lowercase" | "Capitalize" | "Uncapitalize";

/** The pattern as a type, for a message. */
export function patternText(pattern: Pattern): string {
  switch (pattern.kind) {
    case "template": {
      const { texts, holes } = pattern;
      const rest = holes.map((hole, index) => `\${${patternText(hole)}}${texts[index + 1]}`);
      return `\`${texts[0]}${rest.join("")}\``;
    }
    case "mapping":
      return `${pattern.name}<${patternText(pattern.of)}>`;
    case "intersection":
      return pattern.parts.map(patternText).join(" & ");
    default:
      return pattern.kind === "numeric key" ? "number" : pattern.kind;
  }
}
