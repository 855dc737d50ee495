// One `record<T>()` with every decision made: each member's layout, and how tags tell the members apart.
import { remember } from "../remember";
import type { LayoutOptions } from "../public/record";
import { type Dispatch, dispatchOn, type TagValue } from "./dispatch";
import { type CallOptions, planRecord, type RecordPlan } from "./layout";
import type { Pattern } from "./pattern";
import { fits } from "./pattern-fits";
import type { FieldModel, Layout, RecordAnswer } from "./record";

export interface MemberPlan extends RecordPlan {
  otherKeys: Pattern[];
  /** The tags that lead to this member, each with its values. A record that is no union has none. */
  tags: Map<string, TagValue[]>;
}

export interface DescriptorPlan {
  members: MemberPlan[];
  dispatch: Dispatch<MemberPlan>;
  /** The fields that every member has. */
  shared: FieldModel[];
  layout: Layout;
  optimize: "speed" | "size";
}

export function planDescriptor(
  { members: models, shared }: RecordAnswer,
  call: CallOptions,
  build: Required<LayoutOptions>,
  optimize: DescriptorPlan["optimize"],
): DescriptorPlan {
  const members = models.map((model) => ({
    ...planRecord(model, call, build),
    otherKeys: model.otherKeys,
    literals: model.literals,
    tags: new Map<string, TagValue[]>(),
  }));
  const dispatch = dispatchOn(members, ({ literals }) => literals);
  for (const [member, keys] of tagKeysOf(dispatch))
    for (const key of keys) member.tags.set(key, member.literals.get(key) ?? []);
  const isSparse = members.some(({ layout }) => layout === "sparse");
  return { members, dispatch, shared, layout: isSparse ? "sparse" : "fixed", optimize };
}

/** Each member of a dispatch, with the keys that are tested on the way to it. */
export function tagKeysOf<Member>(root: Dispatch<Member>): Map<Member, Set<string>> {
  const found = new Map<Member, Set<string>>();
  const visit = (dispatch: Dispatch<Member>, keys: string[]): void => {
    if ("key" in dispatch) for (const { next } of dispatch.cases) visit(next, [...keys, dispatch.key]);
    else {
      for (const member of dispatch.members) {
        const known = remember(found, member, () => new Set());
        for (const key of keys) known.add(key);
      }
    }
  };
  visit(root, []);
  return found;
}

/** Whether every record of the member has the same keys. */
export const hasFixedKeys = ({ omittable, otherKeys }: MemberPlan): boolean =>
  omittable.length === 0 && otherKeys.length === 0;

/** Whether an index signature of the member admits `key`. */
export const admits = ({ otherKeys }: MemberPlan, key: string): boolean =>
  otherKeys.some((pattern) => fits(pattern, key));

/** A tag's value as a type. */
export function tagText(value: TagValue): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

/** `ok: false, code: 500 | 503` */
export const tagsText = (tags: ReadonlyMap<string, TagValue[]>): string =>
  [...tags].map(([key, values]) => `${key}: ${values.map(tagText).join(" | ")}`).join(", ");
