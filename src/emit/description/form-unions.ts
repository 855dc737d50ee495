// The unions of a form, where every value is text or a file.
import { fieldOfTag, isWrittenAsList, objectOf, standInFor } from "../../model/codec-plan";
import { type Dispatch, shapeOfTag, tagValues } from "../../model/dispatch";
import { isBoolean } from "../../model/form-defaults";
import { patternText } from "../../model/pattern";
import { scalarOf } from "../../model/scalars";
import { hasRules, joinRuledLiterals, presentMembers, type Shape, subjectOf } from "../../model/shape";
import { listWords, shown } from "../../runtime/convert/choices";
import { nameSet } from "../code/name-set";
import { matches } from "../code/patterns";
import { titleOf } from "../code/shape-names";
import { arrayCode, flag, literal, optionsCode, quote, WIDE } from "../module/snippets";
import { amongLiterals } from "../code/union-branches";
import type { Context } from "./context";
import { groupingOf } from "./form-names";
import { tryEach } from "./trials";

export function describeFormUnion(context: Context, union: Shape): string {
  const { out, conversion } = context;
  const members = presentMembers(union).filter(({ kind }) => kind !== "null" && kind !== "never");
  const objects = members.filter((shape) => objectOf(conversion.plan, "form", shape));
  const list = members.find(isWrittenAsList);
  const nested = list
    ? context.describe(list)
    : objects.length > 0 && byTags(context, conversion.dispatch(objects));
  const flat = members.filter((shape) => !objects.includes(shape) && shape !== list);
  if (nested && flat.length === 0) return nested;

  const file = flat.find((shape) => shape.kind === "file");
  const texts = joinRuledLiterals(flat.filter((shape) => shape !== file));
  if (nested && conversion.plan.isEnv)
    return out.call("singleOrList", ofTexts(context, texts, file, titleOf(union)), nested);
  const branches = nested ? [arrayCode([out.runtime("isNested"), nested])] : [];
  if (file?.kind === "file" && texts.length > 0)
    branches.push(
      arrayCode([
        `(group) => ${out.call("isFile", quote(file.name ?? "File"), "group")}`,
        context.describe(file),
      ]),
    );
  const single =
    file && texts.length === 0 ? context.describe(file) : ofTexts(context, texts, file, titleOf(union));
  return branches.length > 0 ? out.call("either", arrayCode(branches), single) : single;
}

function ofTexts(context: Context, members: Shape[], file: Shape | undefined, title: string): string {
  const { out, conversion } = context;
  const [only, other] = members;
  if (only && !file && members.every(isBoolean))
    return only.kind === "literal" && !other
      ? out.call("formCheckboxOf", literal(only.value))
      : out.runtime("formCheckbox");
  const isTemplate = (shape: Shape): boolean => conversion.patternOf(shape) !== undefined && !hasRules(shape);
  if (only && !other && only.kind !== "literal" && !isTemplate(only) && !amongLiterals(out, only))
    return context.describe(only);

  const values = members.flatMap((shape) => (shape.kind === "literal" ? [shape.value] : []));
  const words = values.filter(
    (value): value is string => typeof value === "string" && value === value.trim(),
  );
  const wordSet = words.length > WIDE ? nameSet(out, `${title}Choices`, words) : undefined;
  if (only && words.length === members.length)
    return out.call("formChoice", wordSet ?? arrayCode(words.map(quote)));

  const listed = wordSet
    ? values.filter((value) => typeof value !== "string" || value !== value.trim())
    : values;
  const { branches, wanted } = textBranches(context, members);
  const named = [...listed.map(shown), ...wanted];
  const what = wordSet
    ? out.call("listChoices", wordSet, "[]", arrayCode(named.map(quote)))
    : quote(listWords([...new Set(named)]));
  const options = optionsCode({
    choices:
      values.length > 0
        ? arrayCode([...(wordSet ? [`...${wordSet}`] : []), ...listed.map(literal)])
        : undefined,
    branches: branches.length > 0 ? arrayCode(branches) : undefined,
    code: members.some(({ kind }) => kind === "literal" || kind === "union") ? '"choice"' : undefined,
    showsSpaces: flag(members.some(isTemplate)),
  });
  return out.call("textUnion", what, options ?? "{}");
}

/** A test and a description for each member that is no literal, and the words for them in a message. */
function textBranches(context: Context, members: Shape[]): { branches: string[]; wanted: string[] } {
  const { out, conversion } = context;
  const typed = members.filter((shape) => shape.kind !== "literal" && !amongLiterals(out, shape));
  // Members of one sort with different rules are all tried.
  const tryAlike = (shape: Shape): string => {
    const alike = typed.filter((other) => subjectOf(other) === subjectOf(shape));
    return tryEach(context, subjectOf(shape) && alike.some(hasRules) ? alike : [shape]);
  };
  const [branches, wanted]: [string[], string[]] = [[], []];
  let takesAny: Shape | undefined;
  for (const shape of members.filter(({ kind }) => kind !== "literal")) {
    const standIn = standInFor(conversion.plan, "form", shape);
    const scalar = scalarOf(standIn.kind === "union" ? subjectOf(standIn) : standIn.kind);
    const [among, pattern] = [amongLiterals(out, shape), conversion.patternOf(shape)];
    if (among) {
      branches.push(arrayCode([`(text) => ${among.of("text")}`, context.describe(shape)]));
      wanted.push(...(tagValues(shape) ?? []).map(shown));
    } else if (pattern && !hasRules(shape)) {
      branches.push(arrayCode([`(_, sent) => ${matches(out, pattern, "sent")}`, out.runtime("formText")]));
      wanted.push(patternText(pattern));
    } else if (scalar?.inForm) {
      branches.push(arrayCode([`(text) => ${scalar.inForm}.test(text)`, tryAlike(shape)]));
      wanted.push(scalar.words[2]);
    } else takesAny = shape;
  }
  if (takesAny) {
    const isPlain = takesAny.kind === "string" && !hasRules(takesAny);
    branches.push(arrayCode(["() => true", isPlain ? context.describe(takesAny) : tryAlike(takesAny)]));
  }
  return { branches, wanted };
}

function byTags(context: Context, dispatch: Dispatch<Shape>): string {
  if ("members" in dispatch) return context.describe(dispatch.members[0] as Shape);
  const { out, conversion } = context;
  const shape = shapeOfTag(dispatch.cases.flatMap(({ values }) => values));
  const cases = dispatch.cases.map(({ values, next }) =>
    arrayCode([...values.map(literal), byTags(context, next)]),
  );
  const members = firstMembers(dispatch);
  const anyMember = objectOf(conversion.plan, "form", members[0] as Shape);
  const message = fieldOfTag(conversion.plan, "form", members, dispatch.key)?.message;
  const readTag = context.slot({ shape });
  const aloud = conversion.plan.isEnv ? readTag : context.present({ shape });
  const wrongTag = message === undefined ? aloud : out.call("withMessage", quote(message), aloud);
  const grouping = anyMember && groupingOf(conversion, anyMember);
  return out.call(
    "formTagged",
    quote(dispatch.key),
    arrayCode(cases),
    readTag,
    wrongTag === readTag ? undefined : wrongTag,
    conversion.plan.isEnv ? "Object" : grouping && `(group) => ${out.call("groupsIn", "group", grouping)}`,
  );
}

const firstMembers = (dispatch: Dispatch<Shape>): Shape[] =>
  "members" in dispatch
    ? dispatch.members
    : firstMembers((dispatch.cases[0] as { next: Dispatch<Shape> }).next);
