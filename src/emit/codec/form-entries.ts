// Takes a form apart, as far as the type leads. The `input` of each function is the entries under one name: lists of
// the rest of the name, the value, and the whole form. For `address.city=Oslo`, that of `address` is
// `[[".city", "Oslo", form]]`. Keys that are no fields are never looked into.
import type { Output } from "../output";
import { HERE } from "./conversion";
import { fail } from "./faults";

/** Code for the entries of `input`, or `undefined` if it is no form. */
export function formEntries(out: Output, hasFiles: boolean): string {
  // An empty file input is sent as a file with no name. Some servers call it "blob" or "undefined".
  const value = hasFiles
    ? 'value?.size === 0 && /^(blob|undefined)?$/.test(value.name) ? "" : value'
    : "value";
  const helper = out.shared(
    "entriesOf",
    () => `(input) {
      const form = typeof input?.getAll === "function" ? ${out.global("Array")}.from(input)
        : ({}).toString.call(input) === "[object Object]" && ${out.global("Object")}.entries(input).flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value]));
      return form && form.map(([name, value]) => [name, ${value}, form]);
    }`,
    `form entries ${hasFiles}`,
  );
  return `${helper}(input)`;
}

/** A regular expression for the first step of a name, which is `.step` or `[step]`. */
export const firstStep = (plain = "[^.[]+"): string => `/^\\.?(${plain})|^\\[(.*?)\\]|^/s`;

/** Code for the entries of `input`, by the first step of their names. Those with no step are under `""`. */
export function formGroups(out: Output, step = firstStep()): string {
  const helper = out.shared(
    "groupsOf",
    () => `(entries = []) {
      const groups = ${out.global("Object")}.create(null);
      for (const [name, value, form] of entries) {
        const [step, plain, bracketed = ""] = ${step}.exec(name);
        (groups[plain ?? bracketed] ??= []).push([name.slice(step.length), value, form]);
      }
      return groups;
    }`,
    `form groups ${step}`,
  );
  return `${helper}(input)`;
}

/** Each entry can leave this many elements out, so that all the lists of a form together stay linear in its size. */
const GAPS_PER_ENTRY = 32;

/** Code for the entries of each element of the list in `input`, or `undefined` after a fault. */
export function formItems(out: Output, keepsEmpty: boolean): string {
  const helper = out.shared(
    "itemsOf",
    () => `(input, parent, key, keepsEmpty) {
      const groups = ${formGroups(out)};
      const items = (groups[""] ?? []).filter(([, value]) => keepsEmpty || value !== "").map((entry) => [entry]);
      const isRepeated = items.length > 0;
      if (items.some(([[rest]]) => rest)) return ${fail(out, '"needs an index before each field"', HERE)};
      for (const index in groups) {
        if (!/^-?\\d+$/.test(index)) continue;
        const form = groups[index][0][2];
        form.gaps = (form.gaps ?? 0) + +index - items.length;
        if (isRepeated) return ${fail(out, '"has values both with and without an index"', HERE)};
        if (/^-|^0./.test(index) || index > form.length || form.gaps > ${GAPS_PER_ENTRY} * form.length) return ${fail(out, '"has an index out of range"', HERE)};
        items[index] = groups[index];
      }
      return items;
    }`,
  );
  return `${helper}(input, ${HERE}${keepsEmpty ? ", true" : ""})`;
}

/** Code for the values that `input` has under its own name. */
export function formValues(out: Output): string {
  const body = (): string =>
    '(entries = []) { return entries.filter(([rest]) => !rest || rest === "[]").map(([, value]) => value); }';
  return `${out.shared("valuesOf", body, "form values")}(input)`;
}

/** Code for the one text of `input`, or `undefined` after a fault. */
export const formText = (out: Output): string => `${textReader(out)}(input, ${HERE})`;

export function textReader(out: Output): string {
  const message =
    'values.length > 1 ? `expected one value, got ${values.length}` : values.length ? "expected text" : "is required"';
  return out.shared(
    "textOf",
    () => `(input, parent, key) {
      const values = ${formValues(out)};
      return values.length === 1 && typeof values[0] === "string" ? values[0] : ${fail(out, message, HERE)};
    }`,
  );
}

/** A test that some entry has a value. Unless `spacesCount`, spaces alone are none. */
export function isFilled(out: Output, entries: string, spacesCount: boolean): string {
  const body = (): string =>
    '(entries, spacesCount) { return entries?.some(([, value]) => (spacesCount ? value : value?.trim?.()) !== ""); }';
  return `${out.shared("isFilled", body)}(${entries}${spacesCount ? ", true" : ""})`;
}
