// The fields of literal type by which the members of a union are told apart.
import type * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import { oneLine } from "../../../errors";
import { tagKeysOf, tagsText, tagText } from "../../../model/descriptor";
import { type Dispatch, dispatchOn, type TagValue } from "../../../model/dispatch";
import type { MemberModel } from "../../../model/record";
import type { Compilation } from "../../shared/compilation";
import { TypeProblem } from "../../shared/problem";
import { literalOf, primitiveOf, unionParts } from "../kinds/classify";
import { arrange } from "../fields/field-order";
import { Trace } from "../trace/source-trace";

export interface Member {
  model: MemberModel;
  /** By name. */
  properties: Map<string, ts.Symbol>;
}

const literalsOf = ({ model }: Member): MemberModel["literals"] => model.literals;

/** Fills in each member's `literals`, and gives the members in order. Throws unless tags tell them apart. */
export function tellApart<M extends Member & { rank: number }>(
  compilation: Compilation,
  node: ast.TypeNode,
  unordered: M[],
  files: Set<string>,
): M[] {
  if (unordered.length < 2) return unordered;
  const candidates = readLiterals(compilation, unordered);
  // The checker's own order depends on which file it loaded first.
  const members = arrange(unordered, (member) => tagsText(literalsOf(member)), []);
  const dispatch = dispatchOn(members, literalsOf);

  // An edit to the type of any candidate can change the tags, so each is followed to its files.
  const problems = new Map<string, TypeProblem>();
  const trace = new Trace(compilation, files);
  for (const key of candidates) {
    try {
      trace.follow(node, [key]);
    } catch (error) {
      if (!(error instanceof TypeProblem)) throw error;
      problems.set(key, error);
    }
  }
  const alike = membersAlike(dispatch);
  const tags = new Set([...tagKeysOf(dispatch).values()].flatMap((keys) => [...keys]));
  for (const [key, problem] of problems) if (alike || tags.has(key)) throw problem;
  if (alike || !("key" in dispatch))
    throw new TypeProblem(untagged(node, alike ?? { members, tags: new Map() }));

  const placeOf = (member: M): string => String(literalsOf(member).get(dispatch.key)?.[0]);
  const isPlaced = new Set(members.map(({ rank }) => rank)).size === members.length;
  const spelling = new Trace(compilation, files);
  if (!isPlaced) spelling.follow(node, [dispatch.key]);
  return arrange(members, placeOf, spelling.written(), true).sort((a, b) => a.rank - b.rank);
}

/** Reads the fields that could be tags, which are those that two members require, and gives their names. */
function readLiterals(compilation: Compilation, members: Member[]): string[] {
  const owners = new Map<string, number>();
  const required = members.flatMap((member) =>
    member.model.fields.flatMap(({ name, optional }) => (optional ? [] : [{ member, name }])),
  );
  for (const { name } of required) owners.set(name, (owners.get(name) ?? 0) + 1);
  const candidates = required.filter(({ name }) => owners.get(name) !== 1);
  const symbols = candidates.map(({ member, name }) => member.properties.get(name) as ts.Symbol);
  const types = symbols.length > 0 ? compilation.checker.getTypeOfSymbol(symbols) : [];
  const literals = candidates.flatMap((candidate, index) => {
    const values = compilation.once(valuesOf, types[index] as ts.Type);
    return values ? { ...candidate, values } : [];
  });
  // Of two fields that tell members apart equally well, the first is taken. That should be `type: "Binary"`,
  // which a call writes as a literal, and not `operator: "+" | "-"`.
  const sizes = new Map<string, number>();
  for (const { name, values } of literals) sizes.set(name, Math.max(sizes.get(name) ?? 0, values.length));
  literals.sort((a, b) => (sizes.get(a.name) ?? 0) - (sizes.get(b.name) ?? 0));
  for (const { member, name, values } of literals) member.model.literals.set(name, values);
  return [...new Set(candidates.map(({ name }) => name))].sort();
}

/** The values of a type, if they are all literals. */
function valuesOf(_compilation: Compilation, type: ts.Type): TagValue[] | undefined {
  const values = new Set<TagValue>();
  for (const part of unionParts(type)) {
    const value = literalOf(part);
    const primitive = primitiveOf(part);
    if (value === undefined && primitive !== "null" && primitive !== "undefined") return undefined;
    values.add(primitive === "null" ? null : value);
  }
  return arrange([...values], tagText, []);
}

interface Alike {
  members: Member[];
  /** The tags that lead to all of them. */
  tags: Map<string, TagValue[]>;
}

/** Members that no tag tells apart, if there are any. */
function membersAlike(dispatch: Dispatch<Member>, tags: Alike["tags"] = new Map()): Alike | undefined {
  if ("members" in dispatch)
    return dispatch.members.length > 1 ? { members: dispatch.members, tags } : undefined;
  return dispatch.cases
    .map(({ values, next }) => membersAlike(next, new Map([...tags, [dispatch.key, values]])))
    .find(Boolean);
}

function untagged(node: ast.TypeNode, { members, tags }: Alike): string {
  const which =
    tags.size > 0 ? `the ${members.length} members with \`${oneLine(tagsText(tags))}\`` : "its members";
  return (
    `\`${oneLine(node.getText())}\` is a union, and no tag tells ${which} apart. Give each a required field with a ` +
    'literal of its own, such as `kind: "a"`, or choose members with `Extract` or `Exclude`.'
  );
}
