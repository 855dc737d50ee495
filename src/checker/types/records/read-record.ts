import type * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import { oneLine } from "../../../errors";
import type { Pattern } from "../../../model/pattern";
import type { FieldModel, Layout, MemberModel, RecordAnswer } from "../../../model/record";
import type { Compilation } from "../../shared/compilation";
import { TypeProblem } from "../../shared/problem";
import { objectFacts, renamesKeys } from "../kinds/classify";
import { typeTagOf } from "../fields/doc-tags";
import { readDetails } from "../fields/field-details";
import type { Written } from "../fields/field-order";
import { rulesOn } from "../kinds/rules";
import { typeAt } from "../source/name-lookup";
import { membersOf, OPEN_KEYS, whyNoMember, whyNoRecord } from "./record-refusals";
import { readFields } from "../fields/read-fields";
import { keyPatternOf } from "../kinds/read-pattern";
import { type Member, tellApart } from "./read-tags";
import type { Trace } from "../trace/source-trace";
import { spellingsOf } from "./union-spelling";

/** Reads the `T` of `record<T>()`, which `trace` has followed. Adds the files of the declarations read to `files`. */
export function readRecord(
  compilation: Compilation,
  node: ast.TypeNode,
  trace: Trace,
  withDetails: boolean,
  files: Set<string>,
): RecordAnswer {
  const type = compilation.ask(typeAt, node);
  const types = compilation.once(membersOf, type);
  const refusal =
    types.some(renamesKeys) && trace.isOpenAt(node)
      ? OPEN_KEYS
      : compilation.once(type.isUnionType() ? whyNoMember : whyNoRecord, type);
  if (refusal) throw new TypeProblem(`\`${oneLine(node.getText())}\` ${refusal}`);

  const read = (one: ts.Type, written: Written, tag: Layout | undefined): Member => {
    const { properties, fields } = readFields(compilation, one, written, files);
    const model: MemberModel = { fields, tag, otherKeys: otherKeysOf(compilation, one), literals: new Map() };
    return { model, properties: new Map(properties.map((property) => [property.name, property])) };
  };
  const bare = type.isIntersectionType() ? compilation.once(rulesOn, type)?.bare : undefined;
  const tag = typeTagOf(compilation, bare ?? type, node);
  let members: Member[];
  if (type.isUnionType()) {
    const spelled = spellingsOf(compilation, node, types).map((spelling) => {
      const written = (): string[] => [
        ...(spelling.node ? trace.writtenIn([spelling.node]) : []),
        ...trace.written(),
      ];
      return { ...read(spelling.type, written, spelling.tag ?? tag), rank: spelling.rank };
    });
    members = tellApart(compilation, node, spelled, files);
  } else members = [read(type, () => trace.written(), tag)];

  const shared = sharedFields(members);
  const details =
    withDetails &&
    readDetails(
      compilation,
      shared.map(({ name }) => members.flatMap(({ properties }) => properties.get(name) ?? [])),
      (nodes) => trace.writtenIn(nodes.length > 0 ? nodes : [node]),
    );
  return {
    members: members.map(({ model }) => model),
    shared: details ? shared.map((field, index) => ({ ...field, detail: details[index] })) : shared,
  };
}

function otherKeysOf(compilation: Compilation, type: ts.Type): Pattern[] {
  const patterns = compilation.ask(objectFacts, type).indexes.flatMap((index) => keyPatternOf(index) ?? []);
  return patterns.some(({ kind }) => kind === "string") ? [{ kind: "string" }] : patterns;
}

/** The fields that every member has, in the order of the first. One that any member may lack is optional. */
function sharedFields([first, ...others]: Member[]): FieldModel[] {
  if (!first || others.length === 0) return first?.model.fields ?? [];
  const optional = new Set(
    others.flatMap(({ model }) => model.fields.flatMap((field) => (field.optional ? field.name : []))),
  );
  return first.model.fields
    .filter(({ name }) => others.every(({ properties }) => properties.has(name)))
    .map((field) => ({ ...field, optional: field.optional || optional.has(field.name) }));
}
