// Finds the member of a union that a value is: by its JSON type, then by tags, and failing those by trying each.
import { customOf, isWrittenAsList, lookOf, readsMemory, objectOf } from "../../model/codec-plan";
import { ambiguousGroups } from "../../model/dispatch";
import { type CustomShape, isCollection, isList, isObject, type Shape } from "../../model/shape";
import { remember } from "../../remember";
import type { Choice } from "../../runtime/convert/choices";
import { nameSet } from "../code/name-set";
import { literal } from "../code/snippets";
import { describeChoices, MOST_COMPARED } from "./choices";
import { type Conversion, HERE } from "./conversion";
import { describe, fail } from "./faults";
import { passesCheck } from "./hooks";
import { bigintLiteral, inTestOrder, testAsIs, testOf, wordFor } from "./member-tests";
import { fails, objectTest } from "./objects";
import { hasRules, joinRuledLiterals } from "../schema/rules";
import { byTags } from "./tags";
import { choose } from "./trials";

/** The body of a function that converts whichever of `members` its `input` is. */
export function unionBody(conversion: Conversion, members: Shape[], title: string): string {
  const { out, plan, mode } = conversion;
  const choices = members.flatMap((one): Choice[] => (isChoice(one) ? [one.value] : []));
  const others = joinRuledLiterals(members.filter((one) => !isChoice(one)));
  const isSet = choices.length > MOST_COMPARED;
  const asIs = [
    ...(isSet ? ["choices.has(input)"] : choices.map((value) => `input === ${literal(value)}`)),
    ...others.flatMap((shape) => testAsIs(conversion, shape) ?? []),
  ];
  const { objects, toldByCheck } = sortMembers(conversion, others);
  const convert = (shape: Shape): string =>
    shape.kind === "custom" && mode === "encode" && customOf(plan, shape).encode
      ? encodeApart(conversion, shape, members)
      : `return ${conversion.present(shape, "input", HERE)};`;

  // A value that fails every check gets the message of one, unless another member takes it.
  const byType = others.filter((shape) => !toldByCheck.includes(shape as CustomShape));
  const tested = new Map<string, Shape[]>();
  for (const shape of [...inTestOrder(conversion, byType), ...(mode === "value" ? toldByCheck : [])]) {
    const test = testOf(conversion, shape, others);
    if (test) remember(tested, test, () => []).push(shape);
  }
  const lists = others.filter(mode === "json" ? isWrittenAsList : isList);
  const branches = [
    ...toldByCheck.map((shape) => `if (${passesCheck(conversion, shape)}) ${convert(shape)}`),
    asIs.length > 0 ? `if (${asIs.join(" || ")}) return input;` : "",
    ...others.flatMap((shape) => bigintLiteral(conversion, shape, members) ?? []),
    ...[...tested].map(([test, shapes]) =>
      shapes.length > 1 && shapes.some((shape) => isCollection(shape) || hasRules(shape))
        ? `if (${test}) return ${choose(conversion, shapes)};`
        : `if (${test}) ${convert(shapes[0] as Shape)}`,
    ),
    lists.length > 0 ? `if (Array.isArray(input)) return ${choose(conversion, lists)};` : "",
  ];

  const freeForm = byType.find(
    (shape) => lookOf(plan, mode, shape).kind === "custom" && !objects.includes(shape),
  );
  const otherwise = freeForm ? convert(freeForm) : `return ${mismatch(conversion, members, isSet)};`;
  const [test] = objectTest(
    conversion,
    objects.flatMap((shape) => objectOf(plan, mode, shape) ?? []),
  );
  const end =
    objects.length > 0
      ? `if (${fails(conversion, test)}) ${otherwise} ${byTags(conversion, objects)}`
      : otherwise;
  return `${isSet ? `const choices = ${nameSet(out, `${title}Choices`, choices)};` : ""} ${branches.join("\n")} ${end}`;
}

/** The members that are read as objects, and the customs that only their `check` tells from another member. */
function sortMembers(
  conversion: Conversion,
  members: Shape[],
): { objects: Shape[]; toldByCheck: CustomShape[] } {
  const { plan, mode } = conversion;
  const alike = members.filter((shape) => objectOf(plan, mode, shape));
  const untagged = new Set(ambiguousGroups(conversion.dispatch(alike)).flat());
  const isFreeForm = (shape: Shape): boolean =>
    lookOf(plan, mode, shape).kind === "custom" && !alike.includes(shape);
  const isTagged = (shape: Shape): boolean =>
    alike.includes(shape) && !untagged.has(shape) && !members.some(isFreeForm);
  const toldByCheck = members.filter(
    (shape): shape is CustomShape =>
      shape.kind === "custom" &&
      readsMemory(mode) &&
      customOf(plan, shape).check &&
      hasRival(conversion, shape, members) &&
      !isTagged(shape),
  );
  // `encode` runs no check, so there a value that has failed one is of another member.
  const isTried = (shape: Shape): boolean => mode !== "encode" || !toldByCheck.includes(shape as CustomShape);
  return {
    objects: alike.filter((shape) => isObject(shape) || (alike.length > 1 && isTried(shape))),
    toldByCheck,
  };
}

/** Code that reports `input` as none of `members`. With `isSet`, the variable `choices` holds the literals. */
function mismatch(conversion: Conversion, members: Shape[], isSet: boolean): string {
  const { out } = conversion;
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
  return out.call(
    members.some(({ kind }) => kind === "literal") ? "expectedChoice" : "expected",
    what,
    "input",
    HERE,
  );
}

const isChoice = (shape: Shape): shape is Shape & { value: Choice } =>
  shape.kind === "literal" && typeof shape.value !== "bigint" && !hasRules(shape);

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
