// Regular expressions, for the `u` flag, for the strings that a type describes by their form.
// None looks ahead or behind, which OpenAI and the validators of other languages refuse.
import { DAY } from "../../runtime/schema/formats";
import type { Pattern } from "../pattern";

const HOUR = String.raw`(?:[01]\d|2[0-3])`;
const TIME = String.raw`[Tt ]${HOUR}:[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?:[Zz]|[+-]${HOUR}(?::?[0-5]\d)?)`;

/** A day that exists, alone or with a time and a zone. The format `date-time` takes only some of these. */
export const DATE_SOURCE = String.raw`^(?:[+-]\d\d)?${DAY.source.slice(1, -1)}(?:${TIME})?$`;

export const DECIMAL_SOURCE = String.raw`^-?\d+$`;

const OTHER_BASES = String.raw`0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+`;
const NUMBERS = {
  number: String.raw`(?:\s*(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|${OTHER_BASES})\s*|\s+)`,
  bigint: String.raw`-?(?:0|[1-9]\d*|${OTHER_BASES})`,
  "numeric key": String.raw`(?:0|-?(?:[1-9]\d*(?:\.\d*[1-9])?|0\.\d*[1-9]))`,
};

const ANY = String.raw`[\s\S]`;
const UPPER = String.raw`\P{Changes_When_Uppercased}`;
const LOWER = String.raw`\P{Changes_When_Lowercased}`;

/** What the first character may be, and what the others may be. */
const CHARACTERS = {
  string: [ANY, ANY],
  Uppercase: [UPPER, UPPER],
  Lowercase: [LOWER, LOWER],
  Capitalize: [UPPER, ANY],
  Uncapitalize: [LOWER, ANY],
} as const;

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Expressions that together say what `pattern` does, or a little less, if any can. */
export function sourcesOf(pattern: Pattern): string[] | undefined {
  if (pattern.kind === "string") return [];
  if (pattern.kind === "intersection") {
    const parts = pattern.parts.map(sourcesOf);
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }
  const { texts, holes } = pattern.kind === "template" ? pattern : { texts: ["", ""], holes: [pattern] };
  const pieces = holes.map((hole, index) =>
    holeSource(hole, index < holes.length - 1 ? texts[index + 1] : undefined),
  );
  if (pieces.includes(undefined)) return undefined;
  return [`^${texts.map((text, index) => escaped(text) + (pieces[index] ?? "")).join("")}$`];
}

/** @param next For a hole before the last: the text at whose first place it ends. With none, it is one character. */
function holeSource(hole: Pattern, next: string | undefined): string | undefined {
  const { kind } = hole;
  if (kind === "number" || kind === "bigint" || kind === "numeric key")
    return next !== "" ? NUMBERS[kind] : kind === "number" ? String.raw`[\d\s]` : String.raw`\d`;
  const name = hole.kind === "mapping" && hole.of.kind === "string" ? hole.name : kind === "string" && kind;
  if (!name) return undefined;
  if (next === "") return CHARACTERS[name][0];
  // Only a text of one character can be kept out of the hole.
  const without = (one: string): string =>
    `[^${one === ANY ? "" : one.replace("P", "p")}${escaped(next ?? "")}]`;
  const [first, other] = next?.length === 1 ? CHARACTERS[name].map(without) : CHARACTERS[name];
  return first === other ? `${other}*` : `(?:${first}${other}*)?`;
}
