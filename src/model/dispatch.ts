import { remember } from "../remember";
import type { TagValue } from "./record";
import { isTransform } from "./rule";
import { type ObjectShape, membersOf, type Shape } from "./shape";

export type { TagValue };

/** How to tell the object members of a union apart: by a tag, as far as tags go. */
export type Dispatch<Member = ObjectShape> =
  { members: Member[] } | { key: string; cases: { values: TagValue[]; next: Dispatch<Member> }[] };

/** For one member, the values that each of its literal-typed keys can have. */
export type TagsOf<Member = ObjectShape> = (member: Member) => Map<string, TagValue[]>;

const knownValues = new WeakMap<Shape, TagValue[] | undefined>();

/** The values of a shape, if they are all literals. */
export function tagValues(shape: Shape): TagValue[] | undefined {
  if (!knownValues.has(shape)) knownValues.set(shape, literalsOf(shape));
  return knownValues.get(shape);
}

function literalsOf(shape: Shape): TagValue[] | undefined {
  const values: TagValue[] = [];
  for (const member of membersOf(shape)) {
    // What `Trim` or `LowerCase` changes is not known from a look at the input.
    if (member.rules?.some(isTransform)) return undefined;
    if (member.kind === "literal") values.push(member.value);
    else if (member.kind === "boolean") values.push(true, false);
    else if (member.kind === "null") values.push(null);
    else if (member.kind === "undefined") values.push(undefined);
    else return undefined;
  }
  return values;
}

/** The type of a tag that has `values`. */
export const shapeOfTag = (values: TagValue[]): Shape => ({
  kind: "union",
  members: values.map((value) =>
    value == null ? { kind: value === null ? "null" : "undefined" } : { kind: "literal", value },
  ),
});

/** Tags as they are in memory. */
export const fieldTags: TagsOf = (shape) =>
  new Map(
    [...shape.shapes].flatMap(([name, field]): [string, TagValue[]][] => {
      const values = tagValues(field);
      return values ? [[name, values]] : [];
    }),
  );

export function dispatchOn<Member>(members: Member[], tagsOf: TagsOf<Member>): Dispatch<Member> {
  if (members.length < 2) return { members };
  const tags = members.map(tagsOf);
  let best: { key: string; groups: Map<TagValue, number[]>; largest: number } | undefined;
  for (const key of tags[0]?.keys() ?? []) {
    if (!tags.every((own) => own.has(key))) continue;
    const groups = new Map<TagValue, number[]>();
    let largest = 0;
    tags.forEach((own, index) => {
      for (const value of new Set(own.get(key)))
        largest = Math.max(largest, remember(groups, value, () => []).push(index));
    });
    if (largest < (best?.largest ?? members.length)) best = { key, groups, largest };
  }
  if (!best) return { members };

  const cases = new Map<string, { values: TagValue[]; next: Dispatch<Member> }>();
  for (const [value, group] of best.groups) {
    const chosen = group.map((index) => members[index] as Member);
    remember(cases, group.join(), () => ({ values: [], next: dispatchOn(chosen, tagsOf) })).values.push(
      value,
    );
  }
  return { key: best.key, cases: [...cases.values()] };
}

/** Whether tags leave more than one member possible. */
export function isAmbiguous<Member>(dispatch: Dispatch<Member>): boolean {
  return ambiguousGroups(dispatch).length > 0;
}

/** The groups of members that tags do not tell apart. */
export function ambiguousGroups<Member>(dispatch: Dispatch<Member>): Member[][] {
  if ("members" in dispatch) return dispatch.members.length > 1 ? [dispatch.members] : [];
  return dispatch.cases.flatMap(({ next }) => ambiguousGroups(next));
}
