import type { Equal } from "./leaves";

/** An iterable of the user's own may never end. One that is longer than this is equal only to itself. */
const MOST_ITERATED = 1e7;

/** For items that `===` compares. */
export function sameItems(a: Set<unknown>, b: Set<unknown>): boolean {
  if (a.size !== b.size) return false;
  for (const item of a) if (!b.has(item)) return false;
  return true;
}

/** Items that both sets hold need no look. The others are paired off. */
export function equalSets(a: Set<unknown>, b: Set<unknown>, equal: Equal, depth: number): boolean {
  if (a.size !== b.size) return false;
  const onlyInA = Array.from(a).filter((item) => !b.has(item));
  const onlyInB = Array.from(b).filter((item) => !a.has(item));
  return pairOff(onlyInA, onlyInB, equal, depth);
}

export function equalMaps(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  equalKeys: Equal,
  equalValues: Equal,
  depth: number,
): boolean {
  if (a.size !== b.size) return false;
  const onlyInA: unknown[][] = [];
  for (const entry of a) {
    if (!b.has(entry[0])) onlyInA.push(entry);
    else if (!equalValues(entry[1], b.get(entry[0]), depth)) return false;
  }
  if (onlyInA.length === 0) return true;
  const onlyInB = Array.from(b).filter(([key]) => !a.has(key));
  const equalEntries: Equal<unknown[]> = (x, y) =>
    equalKeys(x[0], y[0], depth) && equalValues(x[1], y[1], depth);
  return pairOff(onlyInA, onlyInB, equalEntries, depth);
}

/** Uses both lists up. It goes from the end, so that lists in one order take linear time. */
function pairOff<Item>(items: Item[], others: Item[], equal: Equal<Item>, depth: number): boolean {
  while (items.length > 0) {
    const item = items.pop() as Item;
    let index = others.length - 1;
    while (index >= 0 && !equal(item, others[index] as Item, depth)) index--;
    if (index < 0) return false;
    others.splice(index, 1);
  }
  return true;
}

type Items = Iterable<unknown> & Partial<Iterator<unknown>>;

/** An iterator would be used up by a look, so it is equal only to itself. */
export function equalItems(a: Items, b: Items, equal: Equal, depth: number): boolean {
  if (a.next || b.next) return false;
  const left = a[Symbol.iterator]();
  const right = b[Symbol.iterator]();
  for (let count = 0; count < MOST_ITERATED; count++) {
    const x = left.next();
    const y = right.next();
    if (x.done && y.done) return true;
    if (x.done || y.done || !equal(x.value, y.value, depth)) break;
  }
  left.return?.();
  right.return?.();
  return false;
}
