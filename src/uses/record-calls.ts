// Babel checks no types, so the arguments of a descriptor's functions are checked here.
import type { NodePath, types as T } from "@babel/core";
import { oneOf, Refusal, suggest } from "../errors";
import { admits, type MemberPlan, tagKeysOf, tagsText, tagText } from "../model/descriptor";
import type { Dispatch, TagValue } from "../model/dispatch";
import { patternText } from "../model/pattern";
import { constantOf, type Literal } from "./record-literal";

const MOST_LISTED = 10;

/** Refuses a call of a descriptor's `member` that cannot work. `args` are its arguments, unless one is a spread. */
export function checkCall(call: T.Node, member: string, args: T.Expression[] | undefined): void {
  if (member === "keys" || member === "fields" || member === "layout")
    throw new Refusal(call, `\`${member}\` is a value, not a function. Remove the parentheses.`);
  if ((member === "values" || member === "entries") && args?.length === 0)
    throw new Refusal(call, `\`${member}\` needs a record: write \`${member}(record)\`.`);
  if ((member === "update" || member === "merge") && args && args.length < 2)
    throw new Refusal(call, `\`${member}\` needs a record and a patch: write \`${member}(record, { … })\`.`);
}

/** Checks a literal, and gives the members that its tags leave possible. A record that is no union is one. */
export function checkLiteral(
  scope: NodePath["scope"],
  literal: Literal,
  role: "make" | "update" | "merge",
  root: Dispatch<MemberPlan>,
  typeName: string,
): MemberPlan[] {
  const tags = new Map<string, TagValue[]>();
  const subject = (): string => `\`${typeName}\`${tags.size > 0 ? ` with \`${tagsText(tags)}\`` : ""}`;
  let dispatch = root;
  while ("key" in dispatch) {
    const { key, cases } = dispatch;
    const given = literal.final.get(key);
    const tag = given && constantOf(scope, given);
    if (!tag || (role === "merge" && tag.value === undefined)) break;
    const next = cases.find(({ values }) => values.includes(tag.value))?.next;
    if (!next) {
      const legal = cases.flatMap(({ values }) => values.map((value) => `\`${tagText(value)}\``));
      throw new Refusal(
        given.property,
        `No member of ${subject()} has \`${key}: ${tagText(tag.value)}\`. Use ${listOf(legal, "or")}.`,
      );
    }
    tags.set(key, [tag.value]);
    dispatch = next;
  }
  const members = [...tagKeysOf(dispatch).keys()];
  assertKnown(literal, members, subject);
  if (role === "make" && !literal.hasUnknownKeys) assertComplete(literal, members, subject);
  return members;
}

function assertKnown({ given }: Literal, members: MemberPlan[], subject: () => string): void {
  const names = new Set(members.flatMap(({ fields }) => fields.map(({ name }) => name)));
  const stray = given.find(({ name }) => !names.has(name) && !members.some((member) => admits(member, name)));
  if (!stray) return;
  const patterns = new Set(members.flatMap(({ otherKeys }) => otherKeys.map(patternText)));
  const orOther = patterns.size > 0 ? `, nor a key of type ${oneOf([...patterns])}` : "";
  throw new Refusal(
    stray.property.key,
    `\`${stray.name}\` is not a field of ${subject()}${orOther}. ${suggest(stray.name, [...names])}`,
  );
}

/** A field is missing if each of the possible members requires it. */
function assertComplete({ node, final }: Literal, members: MemberPlan[], subject: () => string): void {
  const [first = [], ...others] = members.map(({ fields }) =>
    fields.filter(({ name, optional }) => !optional && !final.has(name)).map(({ name }) => name),
  );
  const missing = first.filter((name) => others.every((names) => names.includes(name)));
  if (missing.length === 0) return;
  const list = listOf(
    missing.map((name) => `\`${name}\``),
    "and",
  );
  const [noun, pronoun] = missing.length > 1 ? ["fields", "them"] : ["field", "it"];
  const hasTag = missing.some((name) => members.some(({ tags }) => tags.has(name)));
  throw new Refusal(
    node,
    `${subject()} requires the ${noun} ${list}. Give ${pronoun} here${hasTag ? "" : `, or declare ${pronoun} with \`?\``}.`,
  );
}

function listOf(items: string[], joiner: "and" | "or"): string {
  if (items.length <= MOST_LISTED) return oneOf(items, joiner);
  return `${items.slice(0, MOST_LISTED).join(", ")} ${joiner} ${items.length - MOST_LISTED} more`;
}
