// Finds the member of a union that a value is: by its JSON type, then by tags, and failing those by trying each.
//
//   if (!_isRecord(input)) return _expected("object", input, parent, key);
//   const path = { parent, key };
//   switch (input.kind) {
//     case "circle": return { kind: "circle", radius: _number(input.radius, path, "radius") };
//     default: return _expectedChoice('"circle" or "square"', input.kind, path, "kind");
//   }
import { customOf, isWrittenAsList, lookOf, readsMemory } from "../../model/codec-plan";
import type { Dispatch } from "../../model/dispatch";
import { patternText } from "../../model/pattern";
import { type CustomShape, isList, isObject, type ObjectShape, type Shape } from "../../model/shape";
import { matches } from "../code/patterns";
import { caseLabels, literal, quote, read } from "../code/snippets";
import type { Choice } from "../../runtime/convert/choices";
import { nameSet } from "../code/name-set";
import { describeChoices, MOST_COMPARED } from "./choices";
import { type Conversion, HERE, withVariables } from "./conversion";
import { describe, fail, show } from "./faults";
import { passesCheck } from "./hooks";
import { patternIn } from "./leaves";
import { objectSteps, objectTest } from "./objects";
import { bestOf } from "./trials";

/** The body of a function that converts whichever of `members` its `input` is. */
export function unionBody(conversion: Conversion, members: Shape[], title: string): string {
  const { out, plan, mode } = conversion;
  const choices = members.flatMap((one): Choice[] => (isChoice(one) ? [one.value] : []));
  const others = members.filter((one) => !isChoice(one));
  const isSet = choices.length > MOST_COMPARED;

  const asIs = [
    ...(isSet ? ["choices.has(input)"] : choices.map((value) => `input === ${literal(value)}`)),
    ...others.flatMap((shape) => testAsIs(conversion, shape) ?? []),
  ];
  const freeForm = others.filter((shape) => lookOf(plan, mode, shape).kind === "custom") as CustomShape[];
  const isToldByCheck = (shape: Shape): boolean =>
    shape.kind === "custom" &&
    readsMemory(mode) &&
    customOf(plan, shape).check &&
    hasRival(conversion, shape, others);
  const convert = (shape: Shape): string =>
    shape.kind === "custom" && mode === "encode" && customOf(plan, shape).encode
      ? encodeApart(conversion, shape, members)
      : `return ${conversion.present(shape, "input", HERE)};`;
  const branches = [
    ...others
      .filter(isToldByCheck)
      .map((shape) => `if (${passesCheck(conversion, shape as CustomShape)}) ${convert(shape)}`),
    asIs.length > 0 ? `if (${asIs.join(" || ")}) return input;` : "",
    ...others.flatMap((shape) => bigintLiteral(conversion, shape, members) ?? []),
    ...inTestOrder(conversion, others).flatMap((shape) => {
      const test = isToldByCheck(shape) ? undefined : testOf(conversion, shape, others);
      return test ? `if (${test}) ${convert(shape)}` : [];
    }),
  ];
  const lists = others.filter(mode === "json" ? isWrittenAsList : isList);
  if (lists.length > 0) branches.push(`if (Array.isArray(input)) return ${choose(conversion, lists)};`);

  const wordsOf = (shapes: Shape[]): string[] => [
    ...new Set(shapes.flatMap((shape) => wordFor(conversion, shape))),
  ];
  const nullLast = members.toSorted((a, b) => Number(a.kind === "null") - Number(b.kind === "null"));
  const first = nullLast.findIndex(isChoice);
  const what = isSet
    ? describeChoices(
        out,
        wordsOf(nullLast.slice(0, first)),
        wordsOf(nullLast.slice(first).filter((one) => !isChoice(one))),
      )
    : describe(wordsOf(nullLast));
  const fallback = freeForm.find((shape) => !isToldByCheck(shape));
  const otherwise = fallback
    ? convert(fallback)
    : `return ${out.call(members.some(({ kind }) => kind === "literal") ? "expectedChoice" : "expected", what, "input", HERE)};`;
  const objects = others.filter(isObject);
  const end =
    objects.length > 0
      ? `if (!${out.call(objectTest(conversion, objects)[0], "input")}) ${otherwise} ${byTags(conversion, objects)}`
      : otherwise;
  return `${isSet ? `const choices = ${nameSet(out, `${title}Choices`, choices)};` : ""} ${branches.join("\n")} ${end}`;
}

const isChoice = (shape: Shape): shape is Shape & { value: Choice } =>
  shape.kind === "literal" && typeof shape.value !== "bigint";

/** A test for a member whose values need no conversion. */
function testAsIs(conversion: Conversion, shape: Shape): string | undefined {
  if (shape.kind === "null") return "input === null";
  if (shape.kind !== "string" && shape.kind !== "boolean") return undefined;
  const pattern = patternIn(conversion, shape);
  return `typeof input === "${shape.kind}"${pattern ? ` && ${matches(conversion.out, pattern, "input")}` : ""}`;
}

function bigintLiteral({ mode, variant }: Conversion, shape: Shape, members: Shape[]): string | undefined {
  if (shape.kind !== "literal") return undefined;
  const [value, text, number] = [literal(shape.value), quote(String(shape.value)), Number(shape.value)];
  if (mode !== "json") return `if (input === ${value}) return ${mode === "encode" ? text : value};`;
  const takesNumber =
    Number.isSafeInteger(number) && !variant.exactBigInts && !members.some(({ kind }) => kind === "number");
  return `if (input === ${text}${takesNumber ? ` || input === ${number}` : ""}) return ${value};`;
}

/** Several members may be written as strings. The one with the strictest look goes first. */
function inTestOrder({ plan, mode }: Conversion, members: Shape[]): Shape[] {
  const order = ["number", "bigint", "date", "url"];
  const rank = (shape: Shape): number => order.indexOf(lookOf(plan, mode, shape).kind);
  return members.toSorted((a, b) => rank(a) - rank(b));
}

function testOf(conversion: Conversion, shape: Shape, members: Shape[]): string | undefined {
  const { out, plan, mode, variant } = conversion;
  const look = lookOf(plan, mode, shape);
  const has = (...kinds: string[]): boolean =>
    members.some((one) => kinds.includes(lookOf(plan, mode, one).kind));
  const isText = 'typeof input === "string"';
  switch (look.kind) {
    case "string":
    case "boolean":
      return look === shape ? undefined : `typeof input === "${look.kind}"`;
    case "number":
      return 'typeof input === "number"';
    case "bigint":
      if (mode !== "json") return 'typeof input === "bigint"';
      return `${isText}${has("date", "url") ? " && /^-?\\d+$/.test(input)" : ""}${variant.exactBigInts || has("number") ? "" : ` || Number.isSafeInteger(input)`}`;
    case "date":
      return mode !== "json"
        ? out.call("isDate", "input")
        : isText + (has("url") ? " && /^[-+\\d]/.test(input)" : "");
    case "url":
      return mode === "json" ? isText : `${out.call("kindOf", "input")} === "URL"`;
    case "file":
      return out.call("isInstance", quote(look.name ?? "File"), "input");
    case "set":
    case "map":
      return mode === "json"
        ? undefined
        : `${out.call("kindOf", "input")} === "${look.kind === "set" ? "Set" : "Map"}"`;
    default:
      return undefined;
  }
}

function hasRival({ plan, mode }: Conversion, custom: Shape, members: Shape[]): boolean {
  const look = lookOf(plan, mode, custom);
  const kinds = look === custom ? ["custom", "object"] : [look.kind];
  return members.some((other) => other !== custom && kinds.includes(lookOf(plan, mode, other).kind));
}

/** Only at run time is it known what the user's `encode` writes. It must not read back as another member. */
function encodeApart(conversion: Conversion, custom: CustomShape, members: Shape[]): string {
  const { out, plan } = conversion;
  const converted = conversion.present(custom, "input", HERE);
  const kinds = new Set<string>();
  const texts: string[] = [];
  for (const shape of members.map((member) => lookOf(plan, "json", member))) {
    if (isChoice(shape)) texts.push(literal(shape.value));
    else if (isWrittenAsList(shape)) kinds.add("array");
    else if (/^(string|bigint|date|url)$/.test(shape.kind)) kinds.add("string");
    else if (/^(number|boolean|object)$/.test(shape.kind)) kinds.add(shape.kind);
  }
  const tests = [
    ...[...kinds].map((kind) => `${out.call("kindOf", "json")} === "${kind}"`),
    ...(texts.length > 0 ? [`[${texts.join(", ")}].includes(json)`] : []),
  ];
  if (tests.length === 0 || !customOf(plan, custom).decode) return `return ${converted};`;
  const message = `the JSON of this ${customOf(plan, custom).typeName} would be read back as another member of the union`;
  return `{ const json = ${converted}; return ${tests.join(" || ")} ? ${fail(conversion, message, HERE)} : json; }`;
}

function wordFor(conversion: Conversion, member: Shape): string[] {
  const { plan, mode } = conversion;
  const shape = lookOf(plan, mode, member);
  const isJson = mode === "json";
  const pattern = patternIn(conversion, shape);
  if (pattern) return [patternText(pattern)];
  switch (shape.kind) {
    case "literal":
      return [show(shape.value)];
    case "date":
      return [isJson ? "ISO date string" : "Date"];
    case "bigint":
      return [isJson ? "decimal string" : "bigint"];
    case "url":
      return [isJson ? "absolute URL" : "URL"];
    case "set":
    case "map":
      return [isJson ? "array" : shape.kind === "set" ? "Set" : "Map"];
    case "file":
      return [shape.name ?? "File"];
    case "custom":
      return [customOf(plan, shape).typeName];
    default:
      return shape.kind === "never" ? [] : [isList(shape) ? "array" : shape.kind];
  }
}

function choose(conversion: Conversion, candidates: Shape[]): string {
  const [only, another] = candidates;
  return only && !another ? conversion.present(only, "input", HERE) : bestOf(conversion, candidates);
}

/** A member that only this union holds is converted in its own `case`, where its tags need no second look. */
function byTags(conversion: Conversion, objects: ObjectShape[]): string {
  const dispatch = conversion.dispatch(objects);
  if ("members" in dispatch) return `return ${choose(conversion, dispatch.members)};`;
  const leaves = new Map<Shape, number>();
  const count = (next: Dispatch): void => {
    if ("cases" in next) next.cases.forEach((one) => count(one.next));
    else
      for (const member of next.members) leaves.set(member, (leaves.get(member) ?? 0) + next.members.length);
  };
  count(dispatch);
  const inPlace = new Set<Shape>(
    objects.filter(
      (one) =>
        leaves.get(one) === 1 &&
        conversion.hasOneHolder(one) &&
        !conversion.isTable(one) &&
        objectTest(conversion, [one])[1] === "object",
    ),
  );
  const [sharedPath = "{ parent, key }", otherPath] = new Set(
    [...inPlace].map((one) => conversion.pathOf(one)),
  );

  const branch = (next: Dispatch, tags: string[]): string => {
    if ("members" in next) {
      const [member] = next.members;
      if (!member || !inPlace.has(member)) return `return ${choose(conversion, next.members)};`;
      const steps = objectSteps(conversion, member, tags);
      if (otherPath)
        return `{ ${/\bpath\b/.test(steps) ? `const path = ${conversion.pathOf(member)};` : ""} ${steps} }`;
      return steps.startsWith("return") ? steps : `{ ${steps} }`;
    }
    const tag = read("input", next.key);
    const cases = next.cases.map(
      (one) => `${caseLabels(one.values)} ${branch(one.next, [...tags, next.key])}`,
    );
    const wanted = describe(next.cases.flatMap(({ values }) => values.map(show)));
    const at = `${otherPath || inPlace.size === 0 ? "{ parent, key }" : "path"}, ${quote(next.key)}`;
    return `switch (${tag}) { ${cases.join("\n")} default: return ${conversion.out.call("expectedChoice", wanted, tag, at)}; }`;
  };
  return `${otherPath || inPlace.size === 0 ? "" : `const path = ${sharedPath};`} ${withVariables(branch(dispatch, []))}`;
}
