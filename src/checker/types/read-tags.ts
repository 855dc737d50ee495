// The fields of literal type by which the members of a union are told apart.
import type * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import { oneLine } from "../../errors";
import { tagKeysOf, tagsText, tagText } from "../../model/descriptor";
import { type Dispatch, dispatchOn, type TagValue } from "../../model/dispatch";
import type { MemberModel } from "../../model/record";
import { remember } from "../../remember";
import type { Compilation } from "../compilation";
import { TypeProblem } from "../problem";
import { literalOf, primitiveOf, unionParts } from "./classify";
import { arrange } from "./field-order";
import { Trace } from "./source-trace";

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
  if (alike || !("key" in dispatch)) throw new TypeProblem(untagged(node, alike ?? members));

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
  for (const { name } of required) owners.set(name, remember(owners, name, () => 0) + 1);
  const candidates = required.filter(({ name }) => owners.get(name) !== 1);
  const symbols = candidates.map(({ member, name }) => member.properties.get(name) as ts.Symbol);
  const types = symbols.length > 0 ? compilation.checker.getTypeOfSymbol(symbols) : [];
  candidates.forEach(({ member, name }, index) => {
    const values = compilation.once(valuesOf, types[index] as ts.Type);
    if (values) member.model.literals.set(name, values);
  });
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

/** Members that no tag tells apart, if there are any. */
function membersAlike<M>(dispatch: Dispatch<M>): M[] | undefined {
  if ("members" in dispatch) return dispatch.members.length > 1 ? dispatch.members : undefined;
  return dispatch.cases.map(({ next }) => membersAlike(next)).find(Boolean);
}

function untagged(node: ast.TypeNode, alike: Member[]): string {
  const sketch = ({ model }: Member): string => {
    const fields = model.fields.map(({ name, optional }) => {
      const values = model.literals.get(name);
      return values ? tagsText(new Map([[name, values]])) : name + (optional ? "?" : "");
    });
    return `\`{ ${oneLine(fields.join(", "), 40)} }\``;
  };
  const which =
    alike.length === 2 ? alike.map(sketch).join(" from ") : `${alike.length} of its members apart`;
  return (
    `\`${oneLine(node.getText())}\` is a union, and no tag tells ${which}. Give every member a required field with ` +
    'a literal of its own, such as `kind: "a"`, or pick one member with `Extract`.'
  );
}
