// Comparisons that go by what is there at run time, where the type does not say.
import { type Fields, isDate, isPlain, kindOf, ownValue } from "../shared/values";
import { equalMaps, equalSets } from "./collections";
import { deeper, equalDates, sameNumber } from "./leaves";

export function equalData(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return sameNumber(a, b);
  depth = deeper(depth);
  if (Array.isArray(a)) return Array.isArray(b) && equalArrays(a, b, depth);
  if (!isPlain(a) || !isPlain(b)) return equalBuiltIns(a, b, depth);
  if (typeof a.$$typeof === "symbol" && /^react\.(?!portal)/.test(a.$$typeof.description ?? ""))
    return equalElements(a, b, depth);
  for (const key in a) {
    if ({}.hasOwnProperty.call(a, key) && !equalData(a[key], ownValue(b, key), depth)) return false;
  }
  for (const key in b) {
    if ({}.hasOwnProperty.call(b, key) && b[key] !== undefined && !{}.hasOwnProperty.call(a, key))
      return false;
  }
  return equalSymbolKeys(a, b, depth);
}

function equalArrays(a: unknown[], b: unknown[], depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equalData(a[index], b[index], depth)) return false;
  // Only a named property makes more values than elements.
  if (Object.values(a).length <= a.length && Object.values(b).length <= b.length) return true;
  const named = (array: unknown[]): Fields =>
    Object.fromEntries(Object.entries(array).filter(([key]) => !(Number(key) >= 0)));
  return equalData(named(a), named(b), depth);
}

/** A React element's `_owner` and `type` lead into the whole app, so only what was written in JSX is followed. */
function equalElements(a: Fields, b: Fields, depth: number): boolean {
  if (!a.props || a.$$typeof !== b.$$typeof || a.type !== b.type || a.key !== b.key) return false;
  if ({}.propertyIsEnumerable.call(a, "ref") && a.ref !== b.ref) return false;
  return equalData(a.props, b.props, depth);
}

/** A subclass may hold more than its contents, so two values have to be of one class, or of one built-in. */
function equalBuiltIns(a: object, b: object, depth: number): boolean {
  if (isDate(a) && isDate(b)) return equalDates(a, b);
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (ArrayBuffer.isView(a) && kind !== "DataView") return equalNumbers(a as Uint8Array, b as Uint8Array);
  if (a.constructor?.name !== b.constructor?.name || Object.keys(a).length + Object.keys(b).length > 0)
    return false;
  switch (kind) {
    case "Set":
      return equalSets(a as Set<unknown>, b as Set<unknown>, equalData, depth);
    case "Map":
      return equalMaps(a as Map<unknown, unknown>, b as Map<unknown, unknown>, equalData, equalData, depth);
    case "URL":
    case "RegExp":
      return (a as URL | RegExp).toString() === (b as URL | RegExp).toString();
    case "URLSearchParams":
    case "Headers":
    case "FormData":
      return equalData(Array.from(a as Iterable<unknown>), Array.from(b as Iterable<unknown>), depth);
    case "ArrayBuffer":
    case "SharedArrayBuffer":
    case "DataView":
      return equalNumbers(bytesIn(a as DataView), bytesIn(b as DataView));
    default:
      return false;
  }
}

function equalNumbers(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((item, index) => sameNumber(item, b[index]));
}

function bytesIn(data: DataView | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

export function equalSymbolKeys(a: Fields, b: Fields, depth: number): boolean {
  for (const key of Object.getOwnPropertySymbols(a)) {
    if ({}.propertyIsEnumerable.call(a, key) && !equalData(a[key], b[key], depth)) return false;
  }
  for (const key of Object.getOwnPropertySymbols(b)) {
    if ({}.propertyIsEnumerable.call(b, key) && a[key] === undefined && b[key] !== undefined) return false;
  }
  return true;
}
