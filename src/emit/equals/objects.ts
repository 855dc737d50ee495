// Compares records and dictionaries:
//
//   return a.id === b.id && _sameNumber(a.price, b.price) && _equalStringList(a.tags, b.tags);
import { hasMethods, isDictionary, type ObjectShape, type Shape } from "../../model/shape";
import { matches } from "../code/patterns";
import { titleOf } from "../code/shape-names";
import { hasOwn, isInherited, quote, read } from "../module/snippets";
import { nameSet } from "../code/name-set";
import { all, type Comparison, isDeep, not } from "./comparison";

/** Past this many fields, a few shapes overflow the engine's cache of names, which reads by key do not use. */
const MOST_READ_BY_NAME = 200;
/** Past this many optional fields, looking for each costs more than enumerating the keys that are there. */
const MOST_OPTIONAL_BY_NAME = 32;

export function objectBody(comparison: Comparison, object: ObjectShape): string {
  const { out } = comparison;
  const { record, shapes } = object;
  const flat = record.fields
    .filter(({ name, optional }) => optional && !isDeep(shapes.get(name) as Shape) && !isInherited(name))
    .map(({ name }) => name);
  const enumerated = new Set(flat.length > MOST_OPTIONAL_BY_NAME ? flat : []);
  // Cheap comparisons first: they end most unequal pairs before any call.
  const fields = [...shapes]
    .filter(([name]) => !enumerated.has(name))
    .toSorted(([, x], [, y]) => Number(isDeep(x)) - Number(isDeep(y)));
  const isKeyed = fields.length > MOST_READ_BY_NAME;
  const tests = fields.map(([name, shape]) =>
    isKeyed && !isInherited(name)
      ? comparison.compare(shape, `a[at = ${quote(name)}]`, "b[at]")
      : comparison.compare(shape, read("a", name), read("b", name)),
  );
  if (enumerated.size > 0)
    tests.push(out.call("equalSparse", "a", "b", nameSet(out, `${titleOf(object)}Names`, flat)));
  if (object.hasSymbolKeys) tests.push(out.call("equalSymbolKeys", "a", "b", "depth"));

  const instances = hasMethods(object)
    ? `if (!${out.call("isPlain", "a")} || !${out.call("isPlain", "b")}) return false;`
    : "";
  return `${instances} ${otherKeys(comparison, object)} ${isKeyed ? "let at;" : ""} ${all(tests)}`;
}

/** Statements that compare the keys that index signatures admit. */
function otherKeys(comparison: Comparison, object: ObjectShape): string {
  const { out } = comparison;
  const { shapes, indexes } = object;
  const isField = shapes.size > 0 ? [`![${[...shapes.keys()].map(quote).join(", ")}].includes(key)`] : [];
  return indexes
    .map(({ keys, value }) => {
      const isAdmitted = keys.kind === "string" || isDictionary(object) ? [] : [matches(out, keys, "key")];
      const filter = [...isField, ...isAdmitted].map((test) => `${test} &&`).join(" ");
      const isEqual = comparison.compare(value, "a[key]", out.call("ownValue", "b", "key"));
      return `for (const key in a) if (${filter} ${hasOwn("a", "key")} && ${not(isEqual)}) return false;
        for (const key in b) if (${filter} ${hasOwn("b", "key")} && b[key] !== void 0 && !${hasOwn("a", "key")}) return false;`;
    })
    .join("\n");
}
