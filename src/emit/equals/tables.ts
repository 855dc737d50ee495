// The far parts of a large type, as tables that one function reads. Each name is followed by its function, if it
// needs one:
//
//   function _equalCustomer(a, b) { return _equalTable(a, b, ["id", "name", "address", _equalAddress]); }
import { hasMethods, type Shape } from "../../model/shape";
import { isInherited, quote } from "../module/snippets";
import { type Comparison, isDeep } from "./comparison";

/** A table of more fields than this would be slower than enumerating the few keys that are there. */
const MOST_FIELDS = 100;

/** The body of the function of `shape`, if a table can say all there is to say about it. */
export function tableBody(comparison: Comparison, shape: Shape): string | undefined {
  const { out } = comparison;
  const depth = comparison.counts(shape) ? "depth" : undefined;
  if (shape.kind === "array")
    return `return ${out.call("equalLists", "a", "b", comparison.functionOf(shape.element), depth)};`;
  if (shape.kind !== "object" || shape.indexes.length > 0 || shape.hasSymbolKeys || hasMethods(shape))
    return undefined;
  const fields = [...shape.shapes].toSorted(([, x], [, y]) => Number(isDeep(x)) - Number(isDeep(y)));
  if (fields.length > MOST_FIELDS || fields.some(([name]) => isInherited(name))) return undefined;
  const entries = fields.map(
    ([name, field]) => quote(name) + (isDeep(field) ? `, ${comparison.functionOf(field)}` : ""),
  );
  return `return ${out.call("equalTable", "a", "b", `[${entries.join(", ")}]`, depth)};`;
}
