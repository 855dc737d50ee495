// Following a path that writes: whether a step is there, and where.
import { type Fields, hasOwn } from "../shared/values";

/** The name in `[object Name]`. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

export function isIndex(key: unknown): boolean {
  return typeof key === "number" ? key >>> 0 === key : /^(0|[1-9]\d*)$/.test(String(key));
}

/** Reads under a computed key, and finds own properties only. No prototype has a number for a key. */
export function readKey(object: Fields, key: PropertyKey): unknown {
  return typeof key === "number" || hasOwn(object, key) ? object[key] : undefined;
}

const MOST_ITEMS = 4294967295;

/** Whether `key` can be written. A list takes an index or a name, but no other number. A typed array cannot grow. */
export function canHold(object: object, key: unknown): boolean {
  const canGrow = Array.isArray(object);
  if (!canGrow && !ArrayBuffer.isView(object)) return true;
  if (isIndex(key)) return Number(key) < (canGrow ? MOST_ITEMS : (object as Uint8Array).length);
  return typeof key === "symbol" || (typeof key === "string" && key !== "NaN" && Number.isNaN(Number(key)));
}

export function canRemove(object: object, key: PropertyKey): boolean {
  return Array.isArray(object) && isIndex(key) ? Number(key) < object.length : hasOwn(object, key);
}

/** The index that `list.at(index)` reads. In an empty list, -1 is the place of the item that `orElse` adds. */
export function indexAt(list: unknown[], index: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + (list.length || 1) : whole;
}

export function asList(value: unknown): unknown {
  if (value == null || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  throw new TypeError(`A path can write through find and at only in an array, not in this ${tagOf(value)}.`);
}

export function asMap(value: unknown): unknown {
  if (value == null || (value as Fields)[Symbol.toStringTag] === "Map") return value;
  throw new TypeError(`A path can write through get only in a Map, not in this ${tagOf(value)}.`);
}
