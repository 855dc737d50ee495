// Reads values from the text of a form, as browsers send it.
import { isInstance, urlFrom } from "../convert/built-ins";
import { listChoices } from "../convert/choices";
import { dateFrom, ISO_DATE } from "../convert/dates";
import { fail, quoted } from "../convert/faults";
import type { Key, Path } from "../convert/types";
import type { Group, ReadGroup } from "./entries";

/** With no `text`, the fault has been reported. */
export function expectedEntry(
  what: string,
  text: string | undefined,
  parent: Path,
  key?: Key,
  code?: string,
): undefined {
  if (text) fail(`expected ${what}, got ${quoted(text)}`, parent, key, code);
  else if (text === "") fail("is required", parent, key, "required");
}

export function formText(group: Group | undefined, parent: Path, key?: Key): string | undefined {
  const values = group?.values ?? [];
  if (values.length === 0) return fail("is required", parent, key, "required");
  if (values.length > 1) return fail(`expected one value, got ${values.length}`, parent, key, "ambiguous");
  return typeof values[0] === "string" ? values[0] : fail("expected text", parent, key);
}

/** One of `choices`, which have no spaces around them. */
export function formChoice(choices: Iterable<string>): ReadGroup {
  const [all, what] = [new Set<unknown>(choices), listChoices(choices)];
  return (group, parent, key) => {
    const text = formText(group, parent, key)?.trim();
    return all.has(text) ? text : expectedEntry(what, text, parent, key, "choice");
  };
}

export function formNumber(group: Group | undefined, parent: Path, key?: Key): number | undefined {
  const text = formText(group, parent, key)?.trim();
  if (text === undefined) return undefined;
  // `Number` would take `0x10` and an empty text too. Adding 0 turns -0 into 0.
  const value = /^[-+.\de]+$/i.test(text) ? Number(text) + 0 : NaN;
  if (Number.isFinite(value)) {
    // A fraction is always rounded, but a whole number has to keep its digits, and a tiny one must not become 0.
    const mayBeRounded = value === 0 || Math.abs(value) > Number.MAX_SAFE_INTEGER;
    if (!mayBeRounded || digitsOf(text) === digitsOf(String(value))) return value;
    return fail(`the digits of ${quoted(text)} do not fit in a number`, parent, key);
  }
  if (/^[-+.\d]*,[.,\d]{1,40}$/.test(text))
    return fail(`ambiguous number "${text}": write it as 1234.5`, parent, key, "ambiguous");
  return expectedEntry("a number", text, parent, key);
}

/** Those from the first to the last that is not 0, without the exponent. */
function digitsOf(text: string): string | undefined {
  return /[1-9](\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ""))?.[0];
}

export function formBigInt(group: Group | undefined, parent: Path, key?: Key): bigint | undefined {
  const text = formText(group, parent, key)?.trim();
  return text && /^[+-]?\d+$/.test(text) ? BigInt(text) : expectedEntry("a whole number", text, parent, key);
}

export function formDate(group: Group | undefined, parent: Path, key?: Key): Date | undefined {
  const text = formText(group, parent, key)?.trim();
  if (text === undefined) return undefined;
  const parts = ISO_DATE.exec(text);
  if (parts) return dateFrom(parts, parent, key);
  if (/^\d\d?[-/.].{4,7}$/.test(text))
    return fail(`ambiguous date "${text}": write it as YYYY-MM-DD`, parent, key, "ambiguous");
  return expectedEntry("ISO date string", text, parent, key);
}

export function formUrl(group: Group | undefined, parent: Path, key?: Key): URL | undefined {
  const text = formText(group, parent, key)?.trim();
  return urlFrom(text) ?? expectedEntry("absolute URL", text, parent, key);
}

/** What a word such as `on` or `No` stands for. */
export function truthOf(text = ""): boolean | undefined {
  if (/^(on|true|yes|1)$/i.test(text)) return true;
  return /^(off|false|no|0)$/i.test(text) ? false : undefined;
}

/** The last value wins, as a checkbox does over the hidden input before it. */
function lastText(group: Group | undefined): string {
  return String((group?.values.at(-1) as string | undefined) ?? "").trim();
}

export function formCheckbox(group: Group | undefined, parent: Path, key?: Key): boolean | undefined {
  const text = lastText(group);
  return truthOf(text || "off") ?? expectedEntry("on or off", text, parent, key);
}

/** A checkbox whose type is `true` or `false` alone. */
export function formCheckboxOf(only: boolean): ReadGroup {
  return (group, parent, key) => {
    const text = lastText(group);
    if (truthOf(text || "off") === only) return only;
    return expectedEntry(only ? "on" : "off", text, parent, key, "choice");
  };
}

/** Whether `group` has one value, which is a `File` or a `Blob` as `name` says. */
export function isFile(name: string, group: Group | undefined): boolean {
  return group?.values.length === 1 && isInstance(name, group.values[0]);
}

export function formFile(name: string): ReadGroup {
  return (group, parent, key) =>
    isFile(name, group)
      ? group?.values[0]
      : expectedEntry("a file", formText(group, parent, key), parent, key);
}

/** The text for the `decode` of a `custom`, which may not be empty. */
export function formCustom(typeName: string): ReadGroup {
  return (group, parent, key) => {
    const text = formText(group, parent, key);
    return text || expectedEntry(typeName, text, parent, key);
  };
}

export function formUnknown(group: Group | undefined, parent: Path, key?: Key): unknown {
  if (!group) return undefined;
  if (group.nested.length > 0) return fail("expected a value, got fields", parent, key);
  return group.values.length > 1 ? [...group.values] : group.values[0];
}
