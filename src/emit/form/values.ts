// Reads a union, or a value that the runtime has no function for, from the text of a form.
import { fieldOfTag, isWrittenAsList, lookOf, objectOf } from "../../model/codec-plan";
import { type Dispatch, shapeOfTag, type TagValue, tagValues } from "../../model/dispatch";
import { isBoolean } from "../../model/form-defaults";
import { patternText } from "../../model/pattern";
import { type Shape, subjectOf } from "../../model/shape";
import { nameSet } from "../code/name-set";
import { matches } from "../code/patterns";
import { caseLabels, literal, member, quote } from "../code/snippets";
import { describeChoices, MOST_COMPARED } from "../convert/choices";
import { type Conversion, HERE } from "../convert/conversion";
import { describe, placeOf, show } from "../convert/faults";
import { hasRules, isAmongLiterals, joinRuledLiterals } from "../schema/rules";
import { choose } from "../convert/trials";
import { groupingOf } from "./names";

/** The body of a function that converts whichever of `members` the entries in `input` are. */
export function formBody(conversion: Conversion, all: Shape[], title: string): string {
  const { out, plan, mode } = conversion;
  const members = all.filter(({ kind }) => kind !== "null" && kind !== "never");
  const call = (shape: Shape): string => `return ${conversion.functionOf(shape)}(input, ${HERE});`;
  const objects = members.filter((shape) => objectOf(plan, mode, shape));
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
    const isLiteral = only?.kind === "literal" && !other;
    return `${start} return ${isLiteral ? out.call("formCheckboxOf", literal(only.value), "input", HERE) : out.call("formCheckbox", "input", HERE)};`;
  }
  const file = flat.find((shape) => shape.kind === "file");
  const texts = joinRuledLiterals(flat.filter((shape) => shape !== file));
  const asFile =
    file?.kind === "file"
      ? `const file = ${out.call("fileIn", quote(file.name ?? "File"), "input")}; if (file) ${hasRules(file) ? call(file) : "return file;"}`
      : "";
  if (file && texts.length === 0)
    return `${start} ${asFile} return ${out.call("expectedEntry", '"a file"', out.call("formText", "input", HERE), HERE)};`;
  const [only, other] = texts;
  const hasOwnFunction = (shape: Shape): boolean =>
    shape.kind === "string"
      ? hasRules(shape)
      : shape.kind !== "literal" && !isAmongLiterals(conversion, shape, "text");
  if (only && !other && hasOwnFunction(only)) return start + asFile + call(only);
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
  const code = members.some(({ kind }) => kind === "literal" || kind === "union") ? '"choice"' : undefined;
  const wrong = (what: string, text = "text"): string =>
    `return ${out.call("expectedEntry", what, text, HERE, code)};`;
  const given = out.call("formText", "input", HERE);
  const strings = looks.filter((shape) => shape.kind === "string" && !hasRules(shape));
  // Members of one sort with different rules are all tried.
  const tryAlike = (shape: Shape): string => {
    const alike = members.filter(
      (other) =>
        other.kind !== "literal" &&
        !isAmongLiterals(conversion, other, "text") &&
        subjectOf(other) === subjectOf(shape),
    );
    return subjectOf(shape) && alike.some(hasRules) ? `return ${choose(conversion, alike)};` : call(shape);
  };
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
    const isAmong = isAmongLiterals(conversion, shape, "text");
    if (isAmong) {
      branches.push(`if (${isAmong}) ${call(shape)}`);
      wanted.push(...(tagValues(shape) ?? []).map(show));
    } else if (look.kind === "string" && shape === look && !hasRules(shape)) {
      if (look.pattern)
        branches.push(`if (given !== void 0 && ${matches(out, look.pattern, "given")}) return given;`);
      else end = "return given;";
      if (look.pattern) wanted.push(patternText(look.pattern));
    } else if (test) {
      branches.push(`if (${test[0]}) ${tryAlike(shape)}`);
      wanted.push(test[1]);
    } else if (look.kind !== "literal") end = `if (text !== void 0) ${tryAlike(shape)}`;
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
function lookTest({ out }: Conversion, shape: Shape): [test: string, what: string] | undefined {
  const kind = shape.kind === "union" ? (subjectOf(shape) as Shape["kind"]) : shape.kind;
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
  const shape = shapeOfTag(dispatch.cases.flatMap((one) => one.values));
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
  const field = fieldOfTag(conversion.plan, "form", firstMembers(dispatch), dispatch.key);
  const complaint = conversion.present(
    shape,
    "tag",
    placeOf(conversion, `{ parent, key }, ${quote(dispatch.key)}`, field),
  );
  return `const tag = ${source}; switch (${tag}) { ${cases.join("\n")} default: return ${complaint}; }`;
}

const firstMembers = (dispatch: Dispatch<Shape>): Shape[] =>
  "members" in dispatch
    ? dispatch.members
    : firstMembers((dispatch.cases[0] as { next: Dispatch<Shape> }).next);
