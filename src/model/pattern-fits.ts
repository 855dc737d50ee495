// Whether a string fits a pattern, at compile time. `emit/code/patterns.ts` writes the same rules as code.
import type { Mapping, Pattern } from "./pattern";

const IS_MAPPED: Record<Mapping, (text: string) => boolean> = {
  Uppercase: (text) => text === text.toUpperCase(),
  Lowercase: (text) => text === text.toLowerCase(),
  Capitalize: (text) => IS_MAPPED.Uppercase(text.charAt(0)),
  Uncapitalize: (text) => IS_MAPPED.Lowercase(text.charAt(0)),
};

export function fits(pattern: Pattern, text: string): boolean {
  switch (pattern.kind) {
    case "string":
      return true;
    case "numeric key":
      return String(Number(text)) === text;
    case "number":
      return text !== "" && Number.isFinite(Number(text));
    case "bigint":
      return /^-?(0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text);
    case "mapping":
      return IS_MAPPED[pattern.name](text) && fits(pattern.of, text);
    case "intersection":
      return pattern.parts.every((part) => fits(part, text));
    case "template":
      return fitsTemplate(pattern.texts, pattern.holes, text);
  }
}

function fitsTemplate(texts: string[], holes: Pattern[], text: string): boolean {
  const [start = "", end = ""] = [texts[0], texts.at(-1)];
  if (text.length < start.length + end.length || !text.startsWith(start) || !text.endsWith(end)) return false;
  let rest = text.slice(start.length, text.length - end.length);
  return holes.every((hole, index) => {
    if (index === holes.length - 1) return fits(hole, rest);
    const next = texts[index + 1] ?? "";
    const length = next ? rest.indexOf(next) : 1;
    if (length < 0 || length > rest.length || !fits(hole, rest.slice(0, length))) return false;
    rest = rest.slice(length + next.length);
    return true;
  });
}
