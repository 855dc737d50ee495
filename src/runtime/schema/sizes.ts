// `Min` and `Max` on strings, lists, sets and files.
import { type RuleTest, rule } from "./rules";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

// Length is in code points. Each is one or two of a string's units, so most strings need no count.

export function isShorter(text: string, limit: number): boolean {
  return text.length < 2 * limit && Array.from(text).length < limit;
}

export function isLonger(text: string, limit: number): boolean {
  return text.length > limit && (text.length > 2 * limit || Array.from(text).length > limit);
}

export function minLength(limit: number, message?: string): RuleTest<string> {
  message ??= limit === 1 ? "must not be empty" : `must have at least ${counted(limit, "character")}`;
  return rule("min", message, (text) => !isShorter(text, limit));
}

export function maxLength(limit: number, message?: string): RuleTest<string> {
  message ??= `must have at most ${counted(limit, "character")}`;
  return rule("max", message, (text) => !isLonger(text, limit));
}

/** A browser counts a line break once, and then sends it as two characters. */
export function asTyped(length: RuleTest<string>): RuleTest<string> {
  return (text, parent, key) =>
    length(text?.replaceAll("\r\n", "\n"), parent, key) === undefined ? undefined : text;
}

export function minItems(
  limit: number,
  message = `must have at least ${counted(limit, "item")}`,
): RuleTest<unknown[]> {
  return rule("min", message, (items) => items.length >= limit);
}

export function maxItems(
  limit: number,
  message = `must have at most ${counted(limit, "item")}`,
): RuleTest<unknown[]> {
  return rule("max", message, (items) => items.length <= limit);
}

export function minSize(
  limit: number,
  message = `must have at least ${counted(limit, "item")}`,
): RuleTest<Set<unknown>> {
  // Faulty items are all `undefined`, and would count as one.
  return rule("min", message, (items) => items.size >= limit || items.has(undefined));
}

export function maxSize(
  limit: number,
  message = `must have at most ${counted(limit, "item")}`,
): RuleTest<Set<unknown>> {
  return rule("max", message, (items) => items.size <= limit);
}

function fileSize(bytes: number): string {
  const units: [number, string][] = [
    [1024 ** 3, "GB"],
    [1e9, "GB"],
    [1024 ** 2, "MB"],
    [1e6, "MB"],
    [1e3, "KB"],
    [1024, "KB"],
  ];
  const unit = units.find(([size]) => bytes > 0 && bytes % size === 0);
  return unit ? `${bytes / unit[0]} ${unit[1]}` : counted(bytes, "byte");
}

export function minBytes(limit: number, message?: string): RuleTest<Blob> {
  message ??= limit === 1 ? "must not be empty" : `must be at least ${fileSize(limit)}`;
  return rule("min", message, (file) => file.size >= limit);
}

export function maxBytes(limit: number, message = `must be at most ${fileSize(limit)}`): RuleTest<Blob> {
  return rule("max", message, (file) => file.size <= limit);
}
