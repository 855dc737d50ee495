import { type Fields, isPlain, put } from "../values";
import { expected } from "./faults";
import { number } from "./primitives";
import { descend } from "./run";
import type { Key, Link, Path, Run } from "./types";

/** A checked copy of data whose type is `unknown` or `any`. It is the same in both directions. */
export function anyJson(value: unknown, parent: Path, key?: Key): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return number(value, parent, key);
  if (!Array.isArray(value) && !isPlain(value)) return expected("plain JSON data", value, parent, key);
  const path = descend(parent as Link, key);
  const { once } = path.run as Required<Run>;
  if (Array.isArray(value)) {
    const list: unknown[] = [];
    for (let index = 0; index < value.length; index++) list.push(once(anyJson, value[index], path, index));
    return list;
  }
  const result: Fields = {};
  for (const name in value) {
    const item = {}.hasOwnProperty.call(value, name) ? value[name] : undefined;
    if (item !== undefined) put(result, name, once(anyJson, item, path, name));
  }
  return result;
}
