// Which parts of its arguments a generic type or an index needs, so that the other parts are not followed.
import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Batchable, Compilation } from "../../shared/compilation";
import { deeper, type Selection, isData, KEYS, ofMember, PATH_LIMIT } from "../source/selection";
import { typeAt } from "../source/name-lookup";

const KEEPS_SELECTION = new Set(["Partial", "Required", "Readonly", "Pick", "Omit", "NonNullable"]);
const HOLDS_VALUES = new Set([
  "Array",
  "ReadonlyArray",
  "Set",
  "ReadonlySet",
  "Map",
  "ReadonlyMap",
  "Promise",
]);

/**
 * What one type argument has to give, when the type that it is an argument of has to give `selection`.
 *
 * @param generic The name of that type, if it is the standard library's. The argument of any other may matter whole.
 */
export function* selectionsOnArgument(
  compilation: Compilation,
  generic: string,
  argument: ast.Node,
  index: number,
  selection: Selection,
): Batchable<Selection[]> {
  if (generic === "Record")
    return index === 0 ? [KEYS] : [ofMember(selection)].filter((one) => one !== undefined);
  if (HOLDS_VALUES.has(generic)) return selection.length === 0 ? [] : [isData(selection) ? selection : "all"];
  if (!KEEPS_SELECTION.has(generic)) return ["all"];
  if (index > 0) return [KEYS];
  const choosesKeys = generic === "Pick" || generic === "Omit";
  return choosesKeys ? yield* keyByKey(compilation, argument.parent, selection) : [selection];
}

/** A selection of all the members of the mapped type at `node`, as one selection for each, which names it. */
export function* keyByKey(
  compilation: Compilation,
  node: ast.Node,
  selection: Selection,
): Batchable<Selection[]> {
  const isForAll = selection === "all" || isData(selection);
  const keys = isForAll ? yield* compilation.askInBatch(keysAt, node as ast.TypeNode) : undefined;
  return keys ? [KEYS, ...keys.map((key) => deeper(key, selection, PATH_LIMIT))] : [selection];
}

/** The keys that the index at `node` stands for, if they are literals. */
export function* indexesAt(compilation: Compilation, node: ast.TypeNode): Batchable<string[] | undefined> {
  const type = yield* compilation.askInBatch(typeAt, node);
  const parts = type.isUnionType() ? yield* type.getTypes.gen() : [type];
  return parts.every(ts.isLiteralType) ? parts.map(({ value }) => String(value)) : undefined;
}

/** The keys of the mapped type at `node`, if it has no others. */
function* keysAt(compilation: Compilation, node: ast.TypeNode): Batchable<string[] | undefined> {
  const type = yield* compilation.askInBatch(typeAt, node);
  if (!type.isMappedType()) return undefined;
  const [keys, properties] = yield* ts.all(type.getConstraintType.gen(), type.getProperties.gen());
  const parts = keys.isUnionType() ? yield* keys.getTypes.gen() : [keys];
  return parts.every(ts.isLiteralType) ? properties.map(({ name }) => name) : undefined;
}
