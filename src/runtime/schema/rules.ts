// What the rules of `record.macro/rules` need, beside a comparison or a regular expression.
import { report } from "../convert/faults";
import type { Key, Path } from "../convert/types";

export function breaks(
  code: string,
  message: string,
  parent: Path,
  key?: Key,
  limit?: number | bigint,
): undefined {
  return report({ code, path: [], message, ...(limit !== undefined && { limit }) }, parent, key);
}

export function trimmed(value: unknown): unknown {
  return typeof value === "string" ? value.trim() : value;
}

export function lowerCased(value: unknown): unknown {
  return typeof value === "string" ? value.toLowerCase() : value;
}

// Length is in code points. Each is one or two of a string's units, so most strings need no count.

export function isShorter(text: string, limit: number): boolean {
  return text.length < 2 * limit && Array.from(text).length < limit;
}

export function isLonger(text: string, limit: number): boolean {
  return text.length > limit && (text.length > 2 * limit || Array.from(text).length > limit);
}
