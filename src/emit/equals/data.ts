// Comparisons that go by what is there at run time, where the type does not say.
import type { Output } from "../module/output";
import { hasOwn } from "../code/snippets";
import { DEPTH_LIMIT, isArray, isDate, isPlain, kindOf, own, TOO_DEEP } from "../code/values";
import { not } from "./comparison";

/** An iterable of the user's own may never end. One that is longer than this is equal only to itself. */
const MOST_ITERATED = "1e7";

/** A statement that counts one level in the variable `depth`. */
export function descend(out: Output): string {
  const tooDeep = out.shared("tooDeep", () => `() { throw new ${out.global("TypeError")}(${TOO_DEEP}); }`);
  return `if (++depth > ${DEPTH_LIMIT}) ${tooDeep}();`;
}

export function sameNumber(out: Output): string {
  return out.shared("sameNumber", () => "(a, b) { return a === b || (a !== a && b !== b); }");
}

export function equalDates(out: Output): string {
  const body = (): string =>
    `(a, b) { return a === b || (a != null && b != null && ${out.global("Object")}.is(a.getTime(), b.getTime())); }`;
  return out.shared("equalDates", body);
}

/** Statements that compare the keys of `a` and `b` that pass `filter`, which is code that ends in `&&`. */
export function eachKey(out: Output, compare: (a: string, b: string) => string, filter = ""): string {
  return `for (const key in a) if (${filter} ${hasOwn("a", "key")} && ${not(compare("a[key]", own(out, "b", "key")))}) return false;
    for (const key in b) if (${filter} ${hasOwn("b", "key")} && b[key] !== void 0 && !${hasOwn("a", "key")}) return false;`;
}

/** `(a, b, equal, depth)`. Items that both sets hold need no look; the others are paired off by `equal`. */
export function equalSets(out: Output): string {
  const only = (one: string, other: string): string =>
    `${out.global("Array")}.from(${one}).filter((item) => !${other}.has(item))`;
  return out.shared(
    "equalSets",
    () => `(a, b, equal, depth) {
      return a.size === b.size && ${pairOff(out)}(${only("a", "b")}, ${only("b", "a")}, equal, depth);
    }`,
  );
}

/** `(a, b, equalKeys, equalValues, depth)` */
export function equalMaps(out: Output): string {
  const only = (one: string, other: string): string =>
    `${out.global("Array")}.from(${one}).filter(([key]) => !${other}.has(key))`;
  return out.shared(
    "equalMaps",
    () => `(a, b, equalKeys, equalValues, depth) {
      if (a.size !== b.size) return false;
      let shared = 0;
      for (const [key, value] of a) {
        if (!b.has(key)) continue;
        if (!equalValues(value, b.get(key), depth)) return false;
        shared++;
      }
      const equal = (x, y) => equalKeys(x[0], y[0], depth) && equalValues(x[1], y[1], depth);
      return shared === a.size || ${pairOff(out)}(${only("a", "b")}, ${only("b", "a")}, equal);
    }`,
  );
}

/** It goes from the end, so that lists in one order take linear time. */
function pairOff(out: Output): string {
  return out.shared(
    "pairOff",
    () => `(items, others, equal, depth) {
      while (items.length > 0) {
        const item = items.pop();
        let index = others.length - 1;
        while (index >= 0 && !equal(item, others[index], depth)) index--;
        if (index < 0) return false;
        others.splice(index, 1);
      }
      return true;
    }`,
  );
}

/** `(a, b, equal, depth)`. An iterator would be used up by a look, so it is equal only to itself. */
export function equalItems(out: Output): string {
  const iterator = `${out.global("Symbol")}.iterator`;
  return out.shared(
    "equalItems",
    () => `(a, b, equal, depth) {
      if (a.next || b.next) return false;
      const left = a[${iterator}](), right = b[${iterator}]();
      for (let count = 0; count < ${MOST_ITERATED}; count++) {
        const x = left.next(), y = right.next();
        if (x.done && y.done) return true;
        if (x.done || y.done || !equal(x.value, y.value, depth)) break;
      }
      left.return?.();
      right.return?.();
      return false;
    }`,
  );
}

/** `(a, b, depth)`, for any two values. */
export function equalData(out: Output): string {
  const object = out.global("Object");
  const values = (array: string): string => `${object}.values(${array}).length`;
  const named = (array: string): string =>
    `${object}.fromEntries(${object}.entries(${array}).filter(([key]) => !(key >= 0)))`;
  // A React element's `_owner` and `type` lead into the whole app, so only what was written in JSX is followed.
  return out.shared(
    "equalData",
    (self) => `(a, b, depth) {
      if (a === b) return true;
      if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a !== a && b !== b;
      ${descend(out)}
      if (${isArray(out, "a")}) {
        if (!${isArray(out, "b")} || a.length !== b.length) return false;
        for (let index = 0; index < a.length; index++) if (!${self}(a[index], b[index], depth)) return false;
        // Only a named property makes more values than elements.
        if (${values("a")} <= a.length && ${values("b")} <= b.length) return true;
        return ${self}(${named("a")}, ${named("b")}, depth);
      }
      if (!${isPlain(out, "a")} || !${isPlain(out, "b")}) return ${equalBuiltIns(out, self)}(a, b, depth);
      if (typeof a.$$typeof === "symbol" && /^react\\.(?!portal)/.test(a.$$typeof.description)) {
        const isElement = a.props && a.$$typeof === b.$$typeof && a.type === b.type && a.key === b.key;
        return !!isElement && (!({}).propertyIsEnumerable.call(a, "ref") || a.ref === b.ref) && ${self}(a.props, b.props, depth);
      }
      ${eachKey(out, (x, y) => `${self}(${x}, ${y}, depth)`)}
      return ${equalSymbolKeys(out)}(a, b, depth);
    }`,
  );
}

/** A subclass may hold more than its contents, so two values have to be of one class, or of one built-in. */
function equalBuiltIns(out: Output, data: string): string {
  const bytes = (value: string): string =>
    `new ${out.global("Uint8Array")}(${value}.buffer ?? ${value}, ${value}.byteOffset, ${value}.byteLength)`;
  return out.shared(
    "equalBuiltIns",
    () => `(a, b, depth) {
      if (${isDate("a")} && ${isDate("b")}) return ${equalDates(out)}(a, b);
      const kind = ${kindOf(out, "a")};
      if (kind !== ${kindOf(out, "b")}) return false;
      if (${out.global("ArrayBuffer")}.isView(a) && kind !== "DataView") return a.length === b.length && a.every((item, index) => ${sameNumber(out)}(item, b[index]));
      if (a.constructor?.name !== b.constructor?.name || ${out.global("Object")}.keys(a).length + ${out.global("Object")}.keys(b).length > 0) return false;
      switch (kind) {
        case "Set": return ${equalSets(out)}(a, b, ${data}, depth);
        case "Map": return ${equalMaps(out)}(a, b, ${data}, ${data}, depth);
        case "URL": case "RegExp": return \`\${a}\` === \`\${b}\`;
        case "URLSearchParams": case "Headers": case "FormData": return ${data}(${out.global("Array")}.from(a), ${out.global("Array")}.from(b), depth);
        case "ArrayBuffer": case "SharedArrayBuffer": case "DataView": return ${data}(${bytes("a")}, ${bytes("b")}, depth);
        default: return false;
      }
    }`,
  );
}

/** `(a, b, depth)`, for what two objects hold under symbols. */
export function equalSymbolKeys(out: Output): string {
  const each = (value: string): string =>
    `for (const key of ${out.global("Object")}.getOwnPropertySymbols(${value})) if (({}).propertyIsEnumerable.call(${value}, key)`;
  return out.shared(
    "equalSymbolKeys",
    () => `(a, b, depth) {
      ${each("a")} && !${equalData(out)}(a[key], b[key], depth)) return false;
      ${each("b")} && a[key] === void 0 && b[key] !== void 0) return false;
      return true;
    }`,
  );
}
