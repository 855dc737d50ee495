// Arrays, tuples, sets and maps. Each takes an `open`, which gives the items or reports that the input has none.
import { kindOf } from "../shared/values";
import { below, expected, fail } from "./faults";
import type { Key, Path, Read } from "./types";

type Open = Read<unknown, unknown[]>;

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function asArray(value: unknown, parent: Path, key?: Key): unknown[] | undefined {
  return Array.isArray(value) ? value : expected("array", value, parent, key);
}

export function itemsOf(name: "Set" | "Map"): Open {
  return (value, parent, key) =>
    kindOf(value) === name ? Array.from(value as Set<unknown>) : expected(name, value, parent, key);
}

export function list(item: Read, open: Open = asArray): Read<unknown, unknown[]> {
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return undefined;
    const path = below(parent, key);
    const result: unknown[] = [];
    for (let index = 0; index < input.length; index++) result.push(item(input[index], path, index));
    return result;
  };
}

export function setOf(item: Read, open?: Open): Read {
  const read = list(item, open);
  return (input, parent, key) => {
    const items = read(input, parent, key);
    return items && new Set(items);
  };
}

interface MapOptions {
  /** Without it, a key that is `undefined` was faulty, and has been reported. */
  allowsUndefinedKey?: boolean;
  /** For a form, whose indexes may have gaps. */
  indexOf?: (item: unknown) => Key;
}

export function mapOf(
  pair: Read,
  open: Open = asArray,
  { allowsUndefinedKey, indexOf }: MapOptions = {},
): Read {
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return undefined;
    const path = below(parent, key);
    const result = new Map<unknown, unknown>();
    for (let index = 0; index < input.length; index++) {
      const at = indexOf?.(input[index]) ?? index;
      const entry = pair(input[index], path, at) as unknown[] | undefined;
      if (!entry) continue;
      if ((allowsUndefinedKey || entry[0] !== undefined) && result.has(entry[0]))
        fail("repeats the key of an earlier entry", path, at);
      else result.set(entry[0], entry[1]);
    }
    return result;
  };
}

interface TupleOptions {
  /** How many of the leading elements are not optional. */
  required?: number;
  /** How many elements the input needs. A form has no entry for a last one that is an unchecked box or an empty list. */
  least?: number;
  rest?: Read;
  trailing?: Read[];
  /** For `encode`: the optional elements that allow `null`, which therefore cannot stand for `undefined`. */
  endsAt?: number[];
}

export function tuple(leading: Read[], open: Open = asArray, options: TupleOptions = {}): Read {
  const { required = leading.length, rest, trailing = [], endsAt = [] } = options;
  const { least = required + trailing.length } = options;
  const count = rest
    ? `at least ${least}`
    : required < leading.length
      ? `${required} to ${leading.length}`
      : `${required}`;
  const wanted = `expected ${count} element${/^(at least )?1$/.test(count) ? "" : "s"}`;
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return undefined;
    if (input.length < least || (!rest && input.length > leading.length))
      return fail(`${wanted}, got ${input.length}`, parent, key);
    const path = below(parent, key);
    const result: unknown[] = [];
    for (let index = 0; index < Math.max(required, input.length); index++) {
      if (endsAt.includes(index) && input.slice(index).every((item) => item === undefined)) break;
      const read = leading[index] ?? trailing[index - input.length + trailing.length] ?? (rest as Read);
      result.push(read(input[index], path, index));
    }
    return result;
  };
}
