import type { Key, Link, Memory, Read, Run } from "./types";

/** Smaller input is converted with no bookkeeping. */
const VISITS_BEFORE_REMEMBERING = 10_000;

/** The `once` of a codec. */
export function convertNow(read: Read, input: unknown, parent: Link, key?: Key): unknown {
  return read(input, parent, key);
}

/** The `once` of a schema, whose input may hold one object in many places, as `[x, x]` fifty levels deep does. */
export function onceIfLarge(read: Read, input: unknown, parent: Link, key?: Key): unknown {
  if (typeof input !== "object" || input === null) return read(input, parent, key);
  const run = parent.run as Run;
  run.visits = (run.visits ?? 0) + (Array.isArray(input) ? input.length + 1 : 1);
  if (run.visits < VISITS_BEFORE_REMEMBERING) return read(input, parent, key);
  const results = madeBy(read, (run.results ??= new Map() as Memory<unknown>));
  if (!results.has(input)) results.set(input, read(input, parent, key));
  return results.get(input);
}

export function madeBy<Maker, Made>(
  maker: Maker,
  memory: Map<Maker, Map<unknown, Made>>,
): Map<unknown, Made> {
  let made = memory.get(maker);
  if (!made) memory.set(maker, (made = new Map()));
  return made;
}
