// Which parts of its arguments a generic type or an index needs, so that the other parts are not followed.
import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Asking, Compilation } from "../../compilation";
import { deeper, type Demand, isData, KEYS, ofMember, PATH_LIMIT } from "../source/demand";
import { typeAt } from "../source/name-lookup";

const KEEPS_DEMAND = new Set(["Partial", "Required", "Readonly", "Pick", "Omit", "NonNullable"]);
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
 * What one type argument has to give, when the type that it is an argument of has to give `demand`.
 *
 * @param generic The name of that type, if it is the standard library's. The argument of any other may matter whole.
 */
export function* demandsOnArgument(
  compilation: Compilation,
  generic: string,
  argument: ast.Node,
  index: number,
  demand: Demand,
): Asking<Demand[]> {
  if (generic === "Record")
    return index === 0 ? [KEYS] : [ofMember(demand)].filter((one) => one !== undefined);
  if (HOLDS_VALUES.has(generic)) return demand.length === 0 ? [] : [isData(demand) ? demand : "all"];
  if (!KEEPS_DEMAND.has(generic)) return ["all"];
  if (index > 0) return [KEYS];
  const choosesKeys = generic === "Pick" || generic === "Omit";
  return choosesKeys ? yield* keyByKey(compilation, argument.parent, demand) : [demand];
}

/** A demand for all the members of the mapped type at `node`, as one demand for each, which names it. */
export function* keyByKey(compilation: Compilation, node: ast.Node, demand: Demand): Asking<Demand[]> {
  const isForAll = demand === "all" || isData(demand);
  const keys = isForAll ? yield* compilation.asking(keysAt, node as ast.TypeNode) : undefined;
  return keys ? [KEYS, ...keys.map((key) => deeper(key, demand, PATH_LIMIT))] : [demand];
}

/** The keys that the index at `node` stands for, if they are literals. */
export function* indexesAt(compilation: Compilation, node: ast.TypeNode): Asking<string[] | undefined> {
  const type = yield* compilation.asking(typeAt, node);
  const parts = type.isUnionType() ? yield* type.getTypes.gen() : [type];
  return parts.every(ts.isLiteralType) ? parts.map(({ value }) => String(value)) : undefined;
}

/** The keys of the mapped type at `node`, if it has no others. */
function* keysAt(compilation: Compilation, node: ast.TypeNode): Asking<string[] | undefined> {
  const type = yield* compilation.asking(typeAt, node);
  if (!type.isMappedType()) return undefined;
  const [keys, properties] = yield* ts.all(type.getConstraintType.gen(), type.getProperties.gen());
  const parts = keys.isUnionType() ? yield* keys.getTypes.gen() : [keys];
  return parts.every(ts.isLiteralType) ? properties.map(({ name }) => name) : undefined;
}
