// What keeps a type from being converted exactly, each with its path. docs/codec.md describes the JSON form.
import type { Mode } from "./scalars";
import {
  type CodecPlan,
  customOf,
  fieldsOf,
  isFreeForm,
  isWrittenAsList,
  standInFor,
  objectOf,
  readsMemory,
  tagsIn,
} from "./codec-plan";
import { ambiguousGroups, dispatchOn } from "./dispatch";
import { OverlapFinder } from "./overlap";
import type { Pattern } from "./pattern";
import {
  childrenOf,
  type CustomShape,
  membersOf,
  hasKind,
  isObject,
  type LeafShape,
  type ObjectShape,
  type Shape,
  type UnionShape,
} from "./shape";
import type { ShapeGraph } from "./shape-graph";

/** What a call reads. A codec's is JSON, in both directions. */
export type Medium = Exclude<Mode, "encode"> | "env";

const WHY_NOT: Record<Medium, string> = {
  json: "JSON cannot carry",
  value: "cannot be checked",
  form: "a form cannot carry",
  env: "a variable cannot carry",
};

/** Values with no structure. Where there is one, the rest of the type may not have been read. */
export function opaqueProblems(graph: ShapeGraph, medium: Medium): string[] {
  return [...graph.paths].flatMap(([shape, path]) => {
    const isFile = shape.kind === "file" && medium === "json";
    if (shape.kind === "opaque" ? shape.builtIn && medium === "value" : !isFile) return [];
    const isInstance =
      shape.kind !== "opaque" || shape.category === "instance" || shape.category === "readable";
    const description =
      shape.kind === "opaque" ? shape.description : `an instance of \`${(shape as LeafShape).name}\``;
    const remedy = isInstance
      ? "give it a plain type, or list a `custom` for it in `types`"
      : "or give it a plain type";
    return `${graph.at(path)} is ${description}, which ${WHY_NOT[medium]}. Leave it out with \`Omit\`, ${remedy}.`;
  });
}

export function conversionProblems(plan: CodecPlan, mode: Mode): string[] {
  const overlaps = new OverlapFinder(plan);
  return plan.graph.problems((shape, path) => {
    if (shape.kind === "object")
      return [...nameProblems(plan, shape, path), ...keyProblems(plan, shape, path)];
    if (shape.kind === "custom") return customProblems(plan, mode, shape, path);
    if (shape.kind !== "union") return [];
    const overlap = mode === "json" ? overlaps.find(shape) : undefined;
    if (!overlap)
      return unionProblems(plan, mode, shape).map((problem) => `${plan.graph.at(path)} ${problem}`);
    return (
      `${plan.graph.at(path + overlap.path)} can be ${overlap.between}, and JSON writes them alike, so \`${plan.isSchema ? "validate" : "decode"}\` could not tell which was meant. ` +
      "Keep one, or put each in an object with a tag."
    );
  });
}

/** A variable is one text, or a list of them. */
export function envProblems(plan: CodecPlan): string[] {
  const isText = (shape: Shape): boolean =>
    membersOf(shape).every((member) => {
      const standIn = standInFor(plan, "form", member);
      if (standIn.kind === "custom")
        return isFreeForm(plan, "form", standIn) || isText(standIn.inner as Shape);
      return standIn.kind !== "file" && !isObject(standIn) && !isWrittenAsList(standIn);
    });
  const fits = (member: Shape): boolean =>
    isWrittenAsList(member) ? childrenOf(member).every(([, item]) => isText(item)) : isText(member);
  const roots = membersOf(plan.root);
  if (!roots.every(isObject)) return ["The type is no object. Give it a field for each variable."];
  const unfit = roots.flatMap(childrenOf).filter(([, shape]) => !membersOf(shape).every(fits));
  return [...new Set(unfit.map(([step]) => step))].map(
    (step) =>
      `${plan.graph.at(step)} is neither a text nor a list of texts. Give each part a variable of its own, or list a \`custom\` with a \`decode\`.`,
  );
}

function nameProblems(plan: CodecPlan, shape: ObjectShape, path: string): string[] {
  const problems: string[] = [];
  const owners = new Map<string, string>();
  for (const { name, wireName } of fieldsOf(plan, shape)) {
    const owner = owners.get(wireName);
    const subject = (field: string): string => plan.graph.at(`${path}.${field}`);
    if (owner !== undefined) {
      problems.push(
        `${subject(owner)} and ${subject(name)} are both written as ${JSON.stringify(wireName)}. Rename one with @as.`,
      );
    }
    if (wireName === "__proto__")
      problems.push(
        `${subject(name)} is written as "__proto__", which is not safe as a key. Choose another name.`,
      );
    owners.set(wireName, name);
  }
  return problems;
}

/** A key that two patterns admit would need the fields of both their objects. */
function keyProblems(plan: CodecPlan, { indexes }: ObjectShape, path: string): string[] {
  const ends = (keys: Pattern): string[] =>
    keys.kind === "template" ? [keys.texts[0] ?? "", keys.texts.at(-1) ?? ""] : [];
  const mayMeet = (one: Pattern, other: Pattern): boolean => {
    const [[a = "", x = ""], [b = "", y = ""]] = [ends(one), ends(other)];
    if (one.kind === "numeric key" || other.kind === "numeric key") return /^[-\d.]*$/.test(a + b + x + y);
    return (a.startsWith(b) || b.startsWith(a)) && (x.endsWith(y) || y.endsWith(x));
  };
  const deep = indexes.filter(({ keys, value }) => keys.kind !== "string" && hasKind(value, "object"));
  const clashes = deep.some((one) =>
    deep.some((other) => one.value !== other.value && mayMeet(one.keys, other.keys)),
  );
  return clashes
    ? [
        `${plan.graph.at(path)} has two index signatures for objects that can admit the same key. Give them patterns that differ.`,
      ]
    : [];
}

function customProblems(plan: CodecPlan, mode: Mode, shape: CustomShape, path: string): string[] {
  const custom = customOf(plan, shape);
  const needed = mode === "encode" ? "encode" : mode === "value" ? "check" : "decode";
  if (shape.inner || custom[needed]) return [];
  const example = needed === "check" ? `, such as \`(value) => value instanceof ${custom.typeName}\`` : "";
  return [
    `${plan.graph.at(path)} is a \`${custom.typeName}\`, whose \`custom\` has no \`${needed}\`. Add one${example}.`,
  ];
}

function unionProblems(plan: CodecPlan, mode: Mode, { members }: UnionShape): string[] {
  const standIns = members.map((member) => standInFor(plan, mode, member));
  const problems: string[] = [];
  const customs = members.filter((member) => member.kind === "custom");
  for (const custom of customs) {
    const standIn = standInFor(plan, mode, custom);
    const { typeName, check } = customOf(plan, custom);
    const isRival = (other: Shape, index: number): boolean =>
      members[index] !== custom &&
      (standIn === custom
        ? other.kind === "custom" || (readsMemory(mode) && isObject(other))
        : other.kind === standIn.kind);
    if (!standIns.some(isRival)) continue;
    const takesAnyForm = (member: Shape): boolean =>
      standInFor(plan, mode, member).kind === "custom" && !objectOf(plan, mode, member);
    if (!readsMemory(mode) && standIn === custom && members.some(takesAnyForm))
      problems.push(`has two members with a \`custom\`. Give one \`custom\` for the whole union.`);
    else if (readsMemory(mode) && !check)
      problems.push(
        `has a member that looks like \`${typeName}\`. Give its \`custom\` a \`check\` that tells them apart.`,
      );
  }

  const groups = ambiguousGroups(
    dispatchOn(
      members.flatMap((member) => objectOf(plan, mode, member) ?? []),
      tagsIn(plan, mode),
    ),
  );
  const hasDefault = (shape: ObjectShape): boolean => fieldsOf(plan, shape).some(({ fallback }) => fallback);
  if (groups.length > 0 && (mode === "form" || (mode !== "encode" && groups.flat().some(hasDefault)))) {
    const inText = plan.isEnv
      ? "every variable is text"
      : "a form leaves out empty lists and unchecked boxes";
    const filler = mode === "form" ? inText : "a default fills in a field";
    problems.push(
      `is a union of objects with no tag, and ${filler}, so the member would be a guess. Give each a tag.`,
    );
  }
  const clash = mode === "form" ? formClash(standIns) : undefined;
  const remedy = plan.isEnv
    ? "a variable holds them alike. Keep one"
    : "a form writes them alike. Keep one, or put each in an object with a tag";
  if (clash) problems.push(`can be ${clash}, and ${remedy}.`);
  return [...new Set(problems)];
}

/** In a form everything is text, so more members look alike than in JSON. */
function formClash(members: Shape[]): string | undefined {
  const nested = members.filter(isWrittenAsList).length + Number(members.some(isObject));
  if (nested > 1) return "a list, or another list or an object";
  const kinds = new Set<string>(members.map(({ kind }) => kind));
  const literals = members.flatMap((member) => (member.kind === "literal" ? [member.value] : []));
  const typed = ["number", "bigint", "boolean", "date", "url", "custom"].filter(
    (kind) => kinds.has(kind) || literals.some((value) => typeof value === kind),
  );
  if (members.some((member) => member.kind === "string" && !member.pattern) && typed[0])
    return `a string or a ${typed[0] === "custom" ? "type with a `custom`" : typed[0]}`;
  const [one, other] = ["number", "bigint", "boolean"].filter((kind) => kinds.has(kind));
  if (other) return `a ${one} or a ${other}`;
  const texts = literals.map((value) => String(value).trim());
  return new Set(texts).size < texts.length ? "two choices with the same text" : undefined;
}
