// How the member of a union is found, short of a form's: by what sort of value it is, and then by tags.
// A description and a fast path take the same branches, in the same order.
import { customOf, isWrittenAsList, objectOf, readsMemory, standInFor } from "../../model/codec-plan";
import type { Conversion } from "../../model/conversion";
import { ambiguousGroups } from "../../model/dispatch";
import { functionOf, isTransform } from "../../model/rule";
import type { RuntimeName } from "../../model/runtime-name";
import { scalarOf, SCALARS } from "../../model/scalars";
import {
  type CustomShape,
  hasRules,
  isChoice,
  isCollection,
  isList,
  isObject,
  joinRuledLiterals,
  presentMembers,
  type Shape,
  subjectOf,
} from "../../model/shape";
import { remember } from "../../remember";
import type { Output } from "../module/output";
import { nameSet } from "./name-set";
import { matches } from "./patterns";
import { titleOf } from "./shape-names";
import { arrayCode, literal, quote, WIDE } from "../module/snippets";

export interface Test {
  /** Code that is true if the variable `value` passes. */
  of: (value: string) => string;
  /** The opposite, where there is a better way to say it than `!`. */
  not?: (value: string) => string;
  /** A function of the runtime that does the same. */
  name?: RuntimeName;
}

/** A value that passes is kept as it is, unless there is a `constant` for it or `members` to read it. */
export interface Branch {
  test: Test;
  constant?: string;
  /** If there are several, each is tried. */
  members?: Shape[];
}

export interface Branches {
  /** The customs that only their `check` tells from another member. They go first. */
  toldByCheck: CustomShape[];
  branches: Branch[];
  /** The members that are read as objects. They go last. */
  objects: Shape[];
  /** A custom that takes whatever is left. */
  freeForm?: Shape;
  /** Code for a `Set` of the literals, if there are too many to compare. */
  choiceSet?: string;
}

const typeOf = (kind: "string" | "number" | "boolean" | "bigint"): Test => ({
  of: (value) => `typeof ${value} === "${kind}"`,
  not: (value) => `typeof ${value} !== "${kind}"`,
  name: SCALARS[kind].test,
});

const equalTo = (constants: string[]): Test => ({
  of: (value) => constants.map((constant) => `${value} === ${constant}`).join(" || "),
  not: (value) => constants.map((constant) => `${value} !== ${constant}`).join(" && "),
});

export function branchesOf(out: Output, conversion: Conversion, union: Shape): Branches {
  const { plan, mode } = conversion;
  const members = presentMembers(union);
  const choices = members.filter(isChoice).map(({ value }) => value);
  const choiceSet = choices.length > WIDE ? nameSet(out, `${titleOf(union)}Choices`, choices) : undefined;
  const isAmong: Test = choiceSet
    ? { of: (value) => `${choiceSet}.has(${value})` }
    : equalTo(choices.map(literal));
  const others = joinRuledLiterals(members.filter((member) => !isChoice(member)));
  const { objects, toldByCheck } = sortMembers(conversion, others);
  const byType = others.filter((shape) => !toldByCheck.includes(shape as CustomShape));

  // A value that fails every check gets the message of one, unless another member takes it.
  const tested = new Map<string, Required<Omit<Branch, "constant">>>();
  for (const shape of [...inTestOrder(conversion, byType), ...(mode === "value" ? toldByCheck : [])]) {
    const test = testOf(out, conversion, shape, others);
    if (test) remember(tested, test.of("input"), () => ({ test, members: [] })).members.push(shape);
  }
  const lists = others.filter(mode === "json" ? isWrittenAsList : isList);
  const branches: Branch[] = [
    ...(choices.length > 0 ? [{ test: isAmong }] : []),
    ...others.flatMap((shape) => asIs(out, conversion, shape) ?? []),
    ...others.flatMap((shape) => bigintLiteral(conversion, shape, members) ?? []),
    ...[...tested.values()].map(({ test, members: alike }) => ({
      test,
      members: alike.some((shape) => isCollection(shape) || hasRules(shape)) ? alike : alike.slice(0, 1),
    })),
    ...(lists.length > 0
      ? [
          {
            test: { of: (value: string) => `Array.isArray(${value})`, name: "isArray" as const },
            members: lists,
          },
        ]
      : []),
  ];
  const freeForm = byType.find(
    (shape) => standInFor(plan, mode, shape).kind === "custom" && !objects.includes(shape),
  );
  return { toldByCheck, branches, objects, freeForm, choiceSet };
}

function asIs(out: Output, conversion: Conversion, shape: Shape): Branch | undefined {
  if (shape.kind === "null") return { test: { ...equalTo(["null"]), name: "isNull" } };
  if (hasRules(shape) || (shape.kind !== "string" && shape.kind !== "boolean")) return undefined;
  const [test, pattern] = [typeOf(shape.kind), conversion.patternOf(shape)];
  return { test: pattern ? { of: (value) => `${test.of(value)} && ${matches(out, pattern, value)}` } : test };
}

function bigintLiteral({ mode, variant }: Conversion, shape: Shape, members: Shape[]): Branch | undefined {
  if (shape.kind !== "literal" || hasRules(shape)) return undefined;
  const [bigint, text, number] = [literal(shape.value), quote(String(shape.value)), Number(shape.value)];
  const takesNumber =
    Number.isSafeInteger(number) && !variant.exactBigInts && !members.some(({ kind }) => kind === "number");
  const spellings = mode !== "json" ? [bigint] : takesNumber ? [text, String(number)] : [text];
  return { test: equalTo(spellings), constant: mode === "encode" ? text : bigint };
}

const rankOf = (kind: string): number => Math.max(Object.keys(SCALARS).indexOf(kind), 1);

function inTestOrder({ plan, mode }: Conversion, members: Shape[]): Shape[] {
  const rank = (shape: Shape): number => rankOf(standInFor(plan, mode, shape).kind);
  return members.toSorted((a, b) => rank(a) - rank(b));
}

/** If `shape` is the strings among some literals with rules, a test that `text` is one of them once it has been changed. */
export function amongLiterals(out: Output, shape: Shape): Test | undefined {
  if (shape.kind !== "union" || subjectOf(shape) !== "string") return undefined;
  const words = shape.members.flatMap((member) => (member.kind === "literal" ? literal(member.value) : []));
  const changed = (text: string): string =>
    (shape.rules ?? [])
      .filter(isTransform)
      .reduce((code, rule) => out.call(functionOf(rule, "string"), code), text);
  return { of: (text) => `${arrayCode(words)}.includes(${changed(text)})` };
}

function testOf(out: Output, conversion: Conversion, shape: Shape, members: Shape[]): Test | undefined {
  const { plan, mode } = conversion;
  const standIn = standInFor(plan, mode, shape);
  const kind = standIn.kind === "union" ? subjectOf(standIn) : standIn.kind;
  if (kind === "string" || kind === "boolean")
    return standIn === shape && !hasRules(shape) ? undefined : (amongLiterals(out, shape) ?? typeOf(kind));
  if (kind === "number") return typeOf(kind);
  if (standIn.kind === "file" || standIn.kind === "opaque") {
    const name = standIn.kind === "opaque" ? (standIn.builtIn as string) : (standIn.name ?? "File");
    return { of: (value) => out.call("isInstance", quote(name), value) };
  }
  if ((kind === "set" || kind === "map") && mode !== "json")
    return { of: (value) => `${out.call("kindOf", value)} === "${kind === "set" ? "Set" : "Map"}"` };
  const scalar = scalarOf(kind);
  if (!kind || !scalar) return undefined;
  if (mode !== "json") return { of: (value) => out.call(scalar.test, value), name: scalar.test };

  const kinds = members.map((member) => standInFor(plan, mode, member).kind);
  const form = kinds.some((other) => rankOf(other) > rankOf(kind)) ? scalar.inJson : undefined;
  const takesNumber = kind === "bigint" && !conversion.variant.exactBigInts && !kinds.includes("number");
  if (!form && !takesNumber) return typeOf("string");
  const isText = (value: string): string =>
    `typeof ${value} === "string"${form ? ` && ${form}.test(${value})` : ""}`;
  return { of: (value) => isText(value) + (takesNumber ? ` || Number.isSafeInteger(${value})` : "") };
}

function sortMembers(conversion: Conversion, members: Shape[]): Pick<Branches, "objects" | "toldByCheck"> {
  const { plan, mode } = conversion;
  const alike = members.filter((shape) => objectOf(plan, mode, shape));
  const untagged = new Set(ambiguousGroups(conversion.dispatch(alike)).flat());
  const isFreeForm = (shape: Shape): boolean =>
    standInFor(plan, mode, shape).kind === "custom" && !alike.includes(shape);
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

function hasRival({ plan, mode }: Conversion, custom: Shape, members: Shape[]): boolean {
  const standIn = standInFor(plan, mode, custom);
  const kinds = standIn === custom ? ["custom", "object"] : [standIn.kind];
  return members.some((other) => other !== custom && kinds.includes(standInFor(plan, mode, other).kind));
}
