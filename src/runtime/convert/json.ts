import { DEPTH_LIMIT, tooDeep } from "../shared/depth";
import { type Fields, isPlain, put } from "../shared/values";
import { below, expected } from "./faults";
import { number } from "./scalars";
import type { Key, Link, Read } from "./types";

/** A checked copy of data whose type is `unknown` or `any`. It is the same in both directions. */
export function anyJson(value: unknown, parent: Link, key?: Key): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return number(value, parent, key);
  if (!Array.isArray(value) && !isPlain(value)) return expected("plain JSON data", value, parent, key);
  if (parent.depth >= DEPTH_LIMIT) throw Object.assign(tooDeep(), { path: [] });
  const path = below(parent, key);
  const { once = convertNow } = parent.run;
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (let index = 0; index < value.length; index++) items.push(once(anyJson, value[index], path, index));
    return items;
  }
  const result: Fields = {};
  for (const name in value) {
    const item = {}.hasOwnProperty.call(value, name) ? value[name] : undefined;
    if (item !== undefined) put(result, name, once(anyJson, item, path, name));
  }
  return result;
}

function convertNow(read: Read, input: unknown, parent: Link, key?: Key): unknown {
  return read(input, parent, key);
}
