// Compares records and dictionaries:
//
//   return a.id === b.id && _sameNumber(a.price, b.price) && _equalStringList(a.tags, b.tags);
import { hasMethods, isDictionary, type ObjectShape, type Shape } from "../../model/shape";
import type { Output } from "../module/output";
import { matches } from "../code/patterns";
import { titleOf } from "../code/shape-names";
import { isInherited, quote, read } from "../code/snippets";
import { isPlain, nameSet } from "../code/values";
import { all, type Comparison, isDeep } from "./comparison";
import { eachKey, equalSymbolKeys, sameNumber } from "./data";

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
    tests.push(`${equalSparse(out)}(a, b, ${nameSet(out, `${titleOf(object)}Names`, flat)})`);
  if (object.hasSymbolKeys) tests.push(`${equalSymbolKeys(out)}(a, b, depth)`);

  const instances = hasMethods(object)
    ? `if (!${isPlain(out, "a")} || !${isPlain(out, "b")}) return false;`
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
      return eachKey(out, (x, y) => comparison.compare(value, x, y), filter);
    })
    .join("\n");
}

/**
 * Compares optional fields that hold no structure, at a cost that follows the keys that are there. A value is quick
 * to read only in a loop over its own object, so those of `b` are listed first. If the two have their keys in one
 * order, no key is looked up at all.
 */
function equalSparse(out: Output): string {
  const object = out.global("Object");
  const same = `${sameNumber(out)}(a[key], b[key])`;
  const isLiteral = (value: string): string =>
    `(${value}.constructor === ${object} || ${isPlain(out, value)})`;
  // A getter of a class is not found by enumeration. No closure may hold `a` or `b`, which would slow the loops.
  return out.shared(
    "equalSparse",
    () => `(a, b, names) {
      if (!${isLiteral("a")} || !${isLiteral("b")}) {
        for (const key of names) if (!${same}) return false;
        return true;
      }
      const entries = new ${out.global("Array")}(32);
      let length = 0, index = 0;
      for (const key in b) {
        entries[length++] = key;
        entries[length++] = b[key];
      }
      for (const key in a) {
        const isInStep = key === entries[index];
        const other = isInStep ? entries[index + 1] : b[key];
        if (isInStep) index += 2;
        if (a[key] !== other && names.has(key) && !${same}) return false;
      }
      for (; index < length; index += 2) {
        const key = entries[index];
        if (entries[index + 1] !== void 0 && a[key] === void 0 && names.has(key)) return false;
      }
      return true;
    }`,
  );
}
