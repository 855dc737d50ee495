// The far parts of a large type, as tables that one function reads. Each name is followed by its function, if it
// needs one:
//
//   function _equalCustomer(a, b) { return _equalTable(a, b, ["id", "name", "address", _equalAddress]); }
import { hasMethods, type Shape } from "../../model/shape";
import { isInherited, quote } from "../code/snippets";
import { type Comparison, isDeep } from "./comparison";
import { descend, sameNumber } from "./data";

/** A table of more fields than this would be slower than enumerating the few keys that are there. */
const MOST_FIELDS = 100;

/** The body of the function of `shape`, if a table can say all there is to say about it. */
export function tableBody(comparison: Comparison, shape: Shape): string | undefined {
  const { out } = comparison;
  const call = (name: string, parameter: string, loop: string, argument: string): string => {
    const helper = out.shared(
      name,
      () => `(a, b, ${parameter}, depth) {
        if (a === b) return true;
        if (a == null || b == null) return false;
        ${descend(out)}
        ${loop}
        return true;
      }`,
    );
    return `return ${helper}(a, b, ${argument}${comparison.counts(shape) ? ", depth" : ""});`;
  };
  if (shape.kind === "array") {
    const loop = `if (a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++) if (!equal(a[index], b[index], depth)) return false;`;
    return call("equalLists", "equal", loop, comparison.functionOf(shape.element));
  }
  if (shape.kind !== "object" || shape.indexes.length > 0 || shape.hasSymbolKeys || hasMethods(shape))
    return undefined;
  const fields = [...shape.shapes].toSorted(([, x], [, y]) => Number(isDeep(x)) - Number(isDeep(y)));
  if (fields.length > MOST_FIELDS || fields.some(([name]) => isInherited(name))) return undefined;
  const loop = `for (let index = 0; index < fields.length; index++) {
    const name = fields[index];
    const equal = typeof fields[index + 1] === "function" ? fields[++index] : ${sameNumber(out)};
    if (!equal(a[name], b[name], depth)) return false;
  }`;
  const entries = fields.map(
    ([name, field]) => quote(name) + (isDeep(field) ? `, ${comparison.functionOf(field)}` : ""),
  );
  return call("equalTable", "fields", loop, `[${entries.join(", ")}]`);
}
