// Takes a form apart, as far as the type leads. The `input` of each function is the list of the values under one
// name. Its `nested` has the entries whose names go on: for `address.city=Oslo`, that of `address` is
// `[[".city", "Oslo", form]]`. Keys that are no fields are never looked into.
import { type CodecPlan, isFlatRecord } from "../../model/codec-plan";
import type { Output } from "../module/output";
import { HERE } from "./conversion";
import { fail } from "./faults";

/** Code that turns the form in `input` into what the function of the whole type takes. */
export function openForm(out: Output, plan: CodecPlan): string {
  const hasFiles = plan.graph.shapes.some(({ kind }) => kind === "file");
  // An empty file input is sent as a file with no name. Some servers call it "blob" or "undefined".
  const value = hasFiles
    ? 'value?.size === 0 && /^(blob|undefined)?$/.test(value.name) ? "" : value'
    : "value";
  const helper = out.shared(
    "entriesOf",
    () => `(input) {
      if (typeof input?.getAll === "function") return ${out.global("Array")}.from(input);
      if (({}).toString.call(input) !== "[object Object]") throw ${out.global("Error")}("expected a form");
      return ${out.global("Object")}.entries(input).flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, value]));
    }`,
    "form entries",
  );
  if (isFlatRecord(plan))
    return `${helper}(input)${hasFiles ? `.map(([name, value]) => [name, ${value}])` : ""}`;
  return `${out.global("Object")}.assign([], { nested: ${helper}(input).map(([name, value], _, form) => [name, ${value}, form]) })`;
}

/** Code for the values of a flat form by name. */
export function flatGroups(out: Output): string {
  const body = (): string => `(entries) {
    const groups = ${out.global("Object")}.create(null);
    for (const [name, value] of entries) (groups[name.replace(/\\[]$/, "")] ??= []).push(value);
    return groups;
  }`;
  return `${out.shared("byName", body)}(input)`;
}

/** A regular expression for the first step of a name, which is `.step` or `[step]`. */
export const firstStep = (plain = "[^.[]+"): string => `/^\\.?(${plain})|^\\[(.*?)\\]|^/s`;

/** Code for what is nested in `input`, by the first step of its names. */
export function formGroups(out: Output, step = firstStep()): string {
  const helper = out.shared(
    "groupsOf",
    () => `(input) {
      const groups = ${out.global("Object")}.create(null);
      for (const [name, value, form] of input?.nested ?? []) {
        const [step, plain, bracketed = ""] = ${step}.exec(name);
        const group = groups[plain ?? bracketed] ??= [], rest = name.slice(step.length);
        if (rest === "[]") group.isList = true;
        if (!rest || rest === "[]") group.push(value);
        else (group.nested ??= []).push([rest, value, form]);
      }
      return groups;
    }`,
    `form groups ${step}`,
  );
  return `${helper}(input)`;
}

/** Each entry can leave this many elements out, so that all the lists of a form together stay linear in its size. */
const GAPS_PER_ENTRY = 32;

/** Code for the `input` of each element of the list in `input`, or `undefined` after a fault. */
export function formItems(out: Output, keepsEmpty: boolean): string {
  const helper = out.shared(
    "itemsOf",
    () => `(input = [], parent, key, keepsEmpty) {
      const items = input.filter((value) => keepsEmpty || value !== "").map((value) => [value]);
      const isRepeated = items.length > 0, form = input.nested?.[0]?.[2], groups = ${formGroups(out)};
      
      for (const index in groups) {
        if (!/^-?\\d+$/.test(index)) return ${fail(out, '"needs an index before each field"', HERE)};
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

/** Code for the one text of `input`, or `undefined` after a fault. */
export const formText = (out: Output): string => `${textReader(out)}(input, ${HERE})`;

export function textReader(out: Output): string {
  const message =
    'values.length > 1 ? `expected one value, got ${values.length}` : values.length ? "expected text" : "is required"';
  return out.shared(
    "textOf",
    () => `(values = [], parent, key) {
      return values.length === 1 && typeof values[0] === "string" ? values[0] : ${fail(out, message, HERE)};
    }`,
  );
}

/** A test that `input` has a value. Unless `spacesCount`, spaces alone are none. */
export function isFilled(out: Output, input: string, spacesCount: boolean): string {
  const body = (): string =>
    '(values, spacesCount) { return values?.some((value) => (spacesCount ? value : value?.trim?.()) !== ""); }';
  return `${out.shared("isFilled", body)}(${input}${spacesCount ? ", true" : ""})`;
}

/** As `isFilled`, for an object or a list. */
export function holdsAny(out: Output, input: string): string {
  const body = (): string =>
    `(input) { return ${isFilled(out, "input", true)} || input?.nested?.some(([, value]) => value !== ""); }`;
  return `${out.shared("holdsAny", body)}(${input})`;
}
