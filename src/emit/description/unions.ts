// Unions, short of a form's:
//
//   _union("string or null", [_isString, _isNull])
//   _tagged("kind", [["circle", _object({ kind: _tag, radius: _number })], ["square", …]])
import { customOf, fieldOfTag, isWrittenAsList, objectOf, standInFor } from "../../model/codec-plan";
import type { Conversion } from "../../model/conversion";
import { type Dispatch, shapeOfTag } from "../../model/dispatch";
import { patternText } from "../../model/pattern";
import type { RuntimeName } from "../../model/runtime-name";
import { isScalar, scalarOf, SCALARS } from "../../model/scalars";
import { type CustomShape, isChoice, presentMembers, type Shape } from "../../model/shape";
import { listWords, shown } from "../../runtime/convert/choices";
import { arrayCode, literal, optionsCode, quote } from "../module/snippets";
import { type Branch, branchesOf, type Test } from "../code/union-branches";
import { required } from "./absence";
import { blankTest } from "./blanks";
import { type Context, hook } from "./context";
import { tryEach } from "./trials";

export function describeUnion(context: Context, union: Shape): string {
  const { out, conversion } = context;
  const { plan, mode } = conversion;
  const members = presentMembers(union).toSorted(
    (a, b) => Number(a.kind === "null") - Number(b.kind === "null"),
  );
  const { toldByCheck, branches, objects, freeForm, choiceSet } = branchesOf(out, conversion, union);
  const choices = members.filter(isChoice).map(({ value }) => literal(value));
  const nulls = members.some(({ kind }) => kind === "null") ? ["null"] : [];
  if (choices.length > 0 && choices.length + nulls.length === members.length) {
    if (!choiceSet) return out.call("oneOf", arrayCode([...choices, ...nulls]));
    return out.call("oneOf", nulls.length > 0 ? `[...${choiceSet}, null]` : choiceSet);
  }

  const { test: isObject } = conversion.objectTest(
    objects.flatMap((shape) => objectOf(plan, mode, shape) ?? []),
  );
  const dispatch = conversion.dispatch(objects);
  if (objects.length > 1 && members.every(({ kind }) => kind === "object"))
    return "key" in dispatch
      ? byTags(context, dispatch, objects, isObject)
      : tryEach(context, objects, out.runtime(isObject));

  const functionOf = ({ of, name }: Test): string => (name ? out.runtime(name) : `(input) => ${of("input")}`);
  const readerOf = (shape: Shape): string =>
    shape.kind === "custom" && mode === "encode"
      ? keptApart(context, shape, members)
      : context.describe(shape);
  const branchCode = ({ test, constant, members: alike }: Branch): string => {
    if (!alike) return constant ? arrayCode([functionOf(test), `() => ${constant}`]) : functionOf(test);
    return arrayCode([
      functionOf(test),
      alike.length > 1 ? tryEach(context, alike) : readerOf(alike[0] as Shape),
    ]);
  };
  const all = arrayCode([
    ...toldByCheck.map((shape) => arrayCode([passesCheck(context, shape), readerOf(shape)])),
    ...branches.map(branchCode),
    ...(objects.length > 0
      ? [arrayCode([out.runtime(isObject), byTags(context, dispatch, objects, isObject)])]
      : []),
  ]);
  if (freeForm) return out.call("either", all, readerOf(freeForm));
  const hasLiteral = members.some(({ kind }) => kind === "literal");
  return out.call(
    "union",
    whatOf(context, members, choiceSet),
    all,
    hasLiteral ? out.runtime("expectedChoice") : undefined,
  );
}

function byTags(
  context: Context,
  dispatch: Dispatch<Shape>,
  objects: Shape[],
  isObject: RuntimeName,
  tags: string[] = [],
): string {
  if ("members" in dispatch) {
    const [only, another] = dispatch.members;
    return only && !another ? context.describe(only, tags) : tryEach(context, dispatch.members);
  }
  const { out, conversion } = context;
  const { plan, mode } = conversion;
  const cases = dispatch.cases.map(({ values, next }) =>
    arrayCode([...values.map(literal), byTags(context, next, objects, isObject, [...tags, dispatch.key])]),
  );
  const tag = shapeOfTag(dispatch.cases.flatMap(({ values }) => values));
  const isBlank = blankTest(context, tag);
  const message = fieldOfTag(plan, mode, objects, dispatch.key)?.message;
  const missing = isBlank ? out.call("orElse", "wrong", required(out)) : "wrong";
  const retold = message === undefined ? missing : out.call("withMessage", quote(message), missing);
  const options = optionsCode({
    isObject: isObject === "isRecord" ? undefined : out.runtime(isObject),
    unblank:
      isBlank &&
      out.call(conversion.readsEmptyAsNull(tag) ? "blankAsNull" : "optional", out.runtime("asIs"), isBlank),
    retell: isBlank || message !== undefined ? `(wrong) => ${retold}` : undefined,
  });
  return out.call("tagged", quote(dispatch.key), arrayCode(cases), options);
}

/** Code for the words that name `members`. Many literals are written only once, so their words are made at run time. */
function whatOf({ out, conversion }: Context, members: Shape[], choiceSet: string | undefined): string {
  const wordsOf = (shapes: Shape[]): string[] => [
    ...new Set(shapes.flatMap((shape) => wordFor(conversion, shape) ?? [])),
  ];
  if (!choiceSet) return quote(listWords(wordsOf(members)));
  const first = members.findIndex(isChoice);
  const around = [members.slice(0, first), members.slice(first).filter((member) => !isChoice(member))];
  return out.call("listChoices", choiceSet, ...around.map((shapes) => arrayCode(wordsOf(shapes).map(quote))));
}

export function wordFor(conversion: Conversion, member: Shape): string | undefined {
  const { plan, mode } = conversion;
  const shape = standInFor(plan, mode, member);
  const pattern = conversion.patternOf(shape);
  if (pattern) return patternText(pattern);
  if (isScalar(shape)) return SCALARS[shape.kind].words[mode === "json" ? 1 : mode === "form" ? 2 : 0];
  if (shape.kind === "literal") return shown(shape.value);
  if (shape.kind === "custom") return customOf(plan, shape).typeName;
  if (shape.kind === "opaque") return shape.builtIn;
  if (shape.kind === "file") return shape.name ?? "File";
  if (mode !== "json" && (shape.kind === "set" || shape.kind === "map"))
    return shape.kind === "set" ? "Set" : "Map";
  return shape.kind === "never" ? undefined : isWrittenAsList(shape) ? "array" : shape.kind;
}

/** A test that the input is the `U` of a `custom`, where it looks like another member. */
function passesCheck({ out, conversion }: Context, shape: CustomShape): string {
  const kind = shape.inner?.kind ?? "";
  const mayBe = /^(string|number|boolean|bigint)$/.test(kind)
    ? `typeof input === "${kind}"`
    : "input != null";
  return out.call("passes", hook(`${customOf(conversion.plan, shape).hook}.check`), `(input) => ${mayBe}`);
}

/** What the user's `encode` writes must not read back as another member. */
function keptApart(context: Context, shape: CustomShape, members: Shape[]): string {
  const { out, conversion } = context;
  const { encode, decode, typeName } = customOf(conversion.plan, shape);
  const standIns = members.map((member) => standInFor(conversion.plan, "json", member));
  const choices = standIns.filter(isChoice).map(({ value }) => literal(value));
  const kinds = standIns.flatMap((one) => {
    if (isWrittenAsList(one)) return "array";
    return scalarOf(one.kind)?.asText ? "string" : isScalar(one) || one.kind === "object" ? one.kind : [];
  });
  const read = context.describe(shape);
  if (!encode || !decode || kinds.length + choices.length === 0) return read;
  const apart = out.call(
    "apartFrom",
    arrayCode([...new Set(kinds)].map(quote)),
    arrayCode(choices),
    quote(typeName),
  );
  return out.call("pipe", read, apart);
}
