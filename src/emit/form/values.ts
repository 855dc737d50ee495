// Reads values from the text of a form, as browsers send it.
import { customOf, isFreeForm, isWrittenAsList, lookOf, objectOf } from "../../model/codec-plan";
import type { Dispatch, TagValue } from "../../model/dispatch";
import { type boxesOf, isBoolean } from "../../model/form-defaults";
import { patternText } from "../../model/pattern";
import {
  allows,
  childrenOf,
  isDictionary,
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
} from "../../model/shape";
import { nameSet } from "../code/name-set";
import { matches } from "../code/patterns";
import { caseLabels, literal, member, quote } from "../code/snippets";
import { describeChoices, MOST_COMPARED } from "../convert/choices";
import { type Conversion, HERE } from "../convert/conversion";
import { describe, show } from "../convert/faults";

const looksOf = ({ plan, mode }: Conversion, shape: Shape): Shape[] =>
  membersOf(shape)
    .filter(({ kind }) => kind !== "undefined" && kind !== "null")
    .map((one) => lookOf(plan, mode, one));

const takesEmpty = (shape: Shape): boolean =>
  shape.kind === "string" || shape.kind === "unknown" || (shape.kind === "literal" && shape.value === "");

/** Whether an empty value is a value of `shape`, and not its absence. */
export const keepsEmptyText = (conversion: Conversion, shape: Shape): boolean =>
  !allows(shape, "undefined") && (allows(shape, "null") || looksOf(conversion, shape).some(takesEmpty));

/** Whether a value of `shape` may send no entry at all, so that a gap among such items is an item too. */
export function maySendNothing(conversion: Conversion, shape: Shape, seen = new Set<Shape>()): boolean {
  const isSilent = (member: Shape): boolean => {
    if (member.kind === "custom")
      return !isFreeForm(conversion.plan, "form", member) && membersOf(member.inner as Shape).some(isSilent);
    if (!isObject(member) && member.kind !== "tuple") return isBoolean(member) || isWrittenAsList(member);
    if (seen.has(member)) return true;
    const inside = new Set(seen).add(member);
    return childrenOf(member).every(
      ([, child]) => child.kind === "undefined" || maySendNothing(conversion, child, inside),
    );
  };
  return membersOf(shape).some(isSilent);
}

/** A test that the form has a value for `shape` in `source`. */
export function hasValue(conversion: Conversion, shape: Shape, source: string): string {
  const looks = looksOf(conversion, shape);
  const nests = (look: Shape): boolean =>
    isObject(look) ||
    isWrittenAsList(look) ||
    look.kind === "unknown" ||
    (look.kind === "custom" &&
      !!look.inner &&
      !customOf(conversion.plan, look).decode &&
      membersOf(look.inner).some(nests));
  return conversion.out.call(
    looks.some(nests) ? "holdsAny" : looks.some(takesEmpty) ? "hasText" : "isFilled",
    source,
  );
}

/**
 * Code that gives what `convert` does if the entries in `source` hold a value, and otherwise what stands for none.
 * An unchecked box and an empty list have no entry at all, so for them that is a value too.
 */
export function unlessEmpty(
  conversion: Conversion,
  shape: Shape,
  source: string,
  convert: (source: string) => string,
  fallback: string | undefined,
  boxes: ReturnType<typeof boxesOf>,
): string {
  if (boxes === "choices" || boxes === "values") {
    const ticked = conversion.out.call("tickedIn", source, boxes === "choices" ? "true" : undefined);
    return `(value = ${ticked}) ? ${convert("value")} : ${fallback}`;
  }
  const converted = convert(source);
  const looks = looksOf(conversion, shape);
  const filled = (): string => hasValue(conversion, shape, source);
  if (allows(shape, "undefined")) return `${filled()} ? ${converted} : ${fallback ?? "void 0"}`;
  if (!allows(shape, "null")) {
    return fallback
      ? `${looks.some(takesEmpty) ? source : filled()} ? ${converted} : ${fallback}`
      : converted;
  }
  const needsNoEntry = looks.length > 0 && looks.every((look) => isBoolean(look) || isWrittenAsList(look));
  if (fallback) return `${filled()} ? ${converted} : ${source} ? null : ${fallback}`;
  return `${needsNoEntry ? `!${source} || ` : ""}${filled()} ? ${converted} : null`;
}

/** A regular expression for the first step of a name, which is `.step` or `[step]`. */
const firstStep = (plain: string): string => `/^\\.?(${plain})|^\\[(.*?)\\]|^/s`;

/** How the names under `object` are split, if a field or a dictionary's key may have a dot in it. */
export function groupingOf(conversion: Conversion, object: ObjectShape): string | undefined {
  const isFlat = (shape: Shape): boolean =>
    looksOf(conversion, shape).every((look) => !isObject(look) && !isWrittenAsList(look));
  const holdsValues = (look: Shape): boolean => isFlat("element" in look ? look.element : look);
  const [signature] = object.indexes;
  if (signature && isDictionary(object)) {
    if (isFlat(signature.value)) return firstStep("[^[]+");
    // In the key of a list, only a dot before an index starts a step.
    if (looksOf(conversion, signature.value).every(holdsValues))
      return firstStep(String.raw`(?:[^.[]|\.(?!\d+$))+`);
  }
  const escape = (name: string): string =>
    name.replaceAll(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const odd = [...object.shapes.keys()]
    .filter((name) => /[.[]/.test(name))
    .sort((a, b) => b.length - a.length);
  if (odd.length === 0) return undefined;
  return firstStep([...odd.map((name) => `${escape(name)}(?![^.[])`), "[^.[]+"].join("|"));
}

/** The body of a function that converts whichever of `members` the entries in `input` are. */
export function formBody(conversion: Conversion, all: Shape[], title: string): string {
  const { out, plan, mode } = conversion;
  const members = all.filter(({ kind }) => kind !== "null" && kind !== "never");
  const call = (shape: Shape): string => `return ${conversion.functionOf(shape)}(input, ${HERE});`;
  const objects = members.filter((shape) => objectOf(conversion.plan, conversion.mode, shape));
  const list = members.find(isWrittenAsList);
  const nested = list
    ? call(list)
    : objects.length > 0
      ? byTags(conversion, conversion.dispatch(objects))
      : "";
  const flat = members.filter((shape) => !objects.includes(shape) && shape !== list);
  if (nested && flat.length === 0) return nested;
  const start = nested && `if (!${out.call("isSingle", "input")}) { ${nested} }`;

  if (flat.length > 0 && flat.every(isBoolean)) {
    const [only, other] = flat;
    const value = only?.kind === "literal" && !other ? literal(only.value) : undefined;
    return `${start} return ${out.call("formCheckbox", "input", HERE, value)};`;
  }
  const file = flat.find((shape) => shape.kind === "file");
  const texts = flat.filter((shape) => shape !== file);
  const asFile =
    file?.kind === "file"
      ? `const file = ${out.call("fileIn", quote(file.name ?? "File"), "input")}; if (file) return file;`
      : "";
  if (file && texts.length === 0)
    return `${start} ${asFile} return ${out.call("expectedEntry", '"a file"', out.call("formText", "input", HERE), HERE)};`;
  const [only, other] = texts;
  if (only && !other && only.kind !== "literal" && only.kind !== "string") return start + asFile + call(only);
  const looks = texts.map((shape) => lookOf(plan, mode, shape));
  return start + asFile + fromText(conversion, texts, looks, title, call);
}

function fromText(
  conversion: Conversion,
  members: Shape[],
  looks: Shape[],
  title: string,
  call: (shape: Shape) => string,
): string {
  const { out } = conversion;
  const code = members.some(({ kind }) => kind === "literal") ? '"choice"' : undefined;
  const wrong = (what: string, text = "text"): string =>
    `return ${out.call("expectedEntry", what, text, HERE, code)};`;
  const given = out.call("formText", "input", HERE);
  const strings = looks.filter((shape) => shape.kind === "string");
  const values = members.flatMap((shape) => (shape.kind === "literal" ? [shape.value] : []));
  const words = values.filter(
    (value): value is string => typeof value === "string" && value === value.trim(),
  );
  const isSet = words.length > MOST_COMPARED;
  const plain = new Set<unknown>(words);
  const branches = [
    isSet
      ? `const choices = ${nameSet(out, `${title}Choices`, words)}; if (choices.has(text)) return text;`
      : "",
    !isSet && words.length > 0
      ? `if (${words.map((word) => `text === ${quote(word)}`).join(" || ")}) return text;`
      : "",
    ...values
      .filter((value) => !plain.has(value))
      .map((value) => `if (${isText(conversion, value)}) return ${literal(value)};`),
  ];
  const wanted = values.filter((value) => !isSet || !plain.has(value)).map(show);
  let end = "";
  members.forEach((shape, index) => {
    const look = looks[index] as Shape;
    const test = lookTest(conversion, look);
    if (look.kind === "string" && shape === look) {
      if (look.pattern)
        branches.push(`if (given !== void 0 && ${matches(out, look.pattern, "given")}) return given;`);
      else end = "return given;";
      if (look.pattern) wanted.push(patternText(look.pattern));
    } else if (test) {
      branches.push(`if (${test[0]}) ${call(shape)}`);
      wanted.push(test[1]);
    } else if (look.kind !== "literal") end = `if (text !== void 0) ${call(shape)}`;
  });
  const what = isSet ? describeChoices(out, [], wanted) : describe(wanted);
  const usesText = branches.some((branch) => /\btext\b/.test(branch)) || end.includes("text");
  if (strings.length === 0)
    return `const text = ${given}?.trim(); ${branches.join("\n")} ${end || wrong(what)}`;
  return `const given = ${given}${usesText ? ", text = given?.trim()" : ""}; ${branches.join("\n")} ${end || wrong(what, "given")}`;
}

const LOOKS: Partial<Record<Shape["kind"], [test: string, what: string]>> = {
  number: [String.raw`/^[+-]?[\d.,]+(e[+-]?\d+)?$/i.test(text)`, "a number"],
  bigint: [String.raw`/^[+-]?\d+$/.test(text)`, "a whole number"],
  date: [String.raw`/^[+-]?\d+[-/]/.test(text)`, "ISO date string"],
  url: [String.raw`/^[a-z][a-z\d+.-]*:/i.test(text)`, "absolute URL"],
};

/** For a member of a union: a test that `text` is meant as one, and its name in a message. */
function lookTest({ out }: Conversion, { kind }: Shape): [test: string, what: string] | undefined {
  return kind === "boolean" ? [`${out.call("truthOf", "text")} !== void 0`, "on or off"] : LOOKS[kind];
}

function isText({ out }: Conversion, value: TagValue): string {
  if (typeof value === "boolean") return `${out.call("truthOf", "text")} === ${value}`;
  return `text === ${quote(String(value).trim())}`;
}

/** A tag is read twice: in silence to choose the member, and aloud if it names none. */
function byTags(conversion: Conversion, dispatch: Dispatch<Shape>): string {
  if ("members" in dispatch)
    return `return ${conversion.functionOf(dispatch.members[0] as Shape)}(input, ${HERE});`;
  const values = dispatch.cases.flatMap((one) => one.values);
  const shape: Shape = {
    kind: "union",
    members: values.map((value) =>
      value == null ? { kind: value === null ? "null" : "undefined" } : { kind: "literal", value },
    ),
  };
  const anyMember = objectOf(conversion.plan, conversion.mode, firstMembers(dispatch)[0] as Shape);
  const source = member(
    conversion.out.call("groupsIn", "input", anyMember && groupingOf(conversion, anyMember)),
    dispatch.key,
  );
  const cases = dispatch.cases.map(({ values: labels, next }) => {
    const steps = byTags(conversion, next);
    return `${caseLabels(labels)} ${"cases" in next ? `{ ${steps} }` : steps}`;
  });
  const tag = conversion.anyValue(shape, "tag", "() => {}");
  const complaint = conversion.present(shape, "tag", `{ parent, key }, ${quote(dispatch.key)}`);
  return `const tag = ${source}; switch (${tag}) { ${cases.join("\n")} default: return ${complaint}; }`;
}

const firstMembers = (dispatch: Dispatch<Shape>): Shape[] =>
  "members" in dispatch
    ? dispatch.members
    : firstMembers((dispatch.cases[0] as { next: Dispatch<Shape> }).next);
