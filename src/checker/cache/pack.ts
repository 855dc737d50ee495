// V8 serializes by recursion, which the graph of a large type overflows. So an answer is kept as a flat table.

/** Every object of a graph, the root first. Within one, `[n]` stands for the object at `n`. */
export type Packed = object[];

/** A shallow copy of an array, a Map, a Set or a plain object, with `convert` applied to what it holds. */
function copyInto(target: object, source: object, convert: (value: unknown) => unknown): object {
  if (Array.isArray(source)) for (const item of source) (target as unknown[]).push(convert(item));
  else if (source instanceof Set) for (const item of source) (target as Set<unknown>).add(convert(item));
  else if (source instanceof Map)
    for (const [key, item] of source) (target as Map<unknown, unknown>).set(convert(key), convert(item));
  else
    for (const [key, item] of Object.entries(source))
      (target as Record<string, unknown>)[key] = convert(item);
  return target;
}

function emptyLike(source: object): object {
  if (Array.isArray(source)) return [];
  if (source instanceof Map) return new Map();
  if (source instanceof Set) return new Set();
  if (Object.getPrototypeOf(source) === Object.prototype) return {};
  throw new TypeError("An answer must be plain data, or it would lose its content in the cache.");
}

export function pack(root: object): Packed {
  const indexes = new Map<object, number>([[root, 0]]);
  const refer = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (!indexes.has(value)) indexes.set(value, indexes.size);
    return [indexes.get(value)];
  };
  const table: Packed = [];
  for (const source of indexes.keys()) table.push(copyInto(emptyLike(source), source, refer));
  return table;
}

export function unpack(table: Packed): unknown {
  const objects = table.map(emptyLike);
  const resolve = (value: unknown): unknown => (Array.isArray(value) ? objects[value[0] as number] : value);
  objects.forEach((target, index) => copyInto(target, table[index] as object, resolve));
  return objects[0];
}
