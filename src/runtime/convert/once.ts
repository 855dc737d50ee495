// A schema's input may hold one object in many places, as `[x, x]` fifty levels deep does.
import type { Key, Link, Memory, Read, Run } from "./types";

/** Smaller input is converted with no bookkeeping. */
const VISITS_BEFORE_REMEMBERING = 10_000;

/** Stands at the top of a description, and keeps the time for such input linear. */
export function remembering(read: Read): Read {
  return (input, parent, key) => {
    parent.run.once = onceIfLarge;
    return read(input, parent, key);
  };
}

function isInLargeInput(input: unknown, run: Run): boolean {
  if (typeof input !== "object" || input === null) return false;
  run.visits = (run.visits ?? 0) + (Array.isArray(input) ? input.length + 1 : 1);
  return run.visits >= VISITS_BEFORE_REMEMBERING;
}

export function onceIfLarge(read: Read, input: unknown, parent: Link, key?: Key): unknown {
  const { run } = parent;
  if (!isInLargeInput(input, run)) return read(input, parent, key);
  const results = madeBy(read, (run.results ??= new Map() as Memory<unknown>));
  if (!results.has(input)) results.set(input, read(input, parent, key));
  return results.get(input);
}

/** A fast path remembers no results. It gives up where a description would use one. */
export function isMetAgain(input: unknown, run: Run): boolean {
  if (!isInLargeInput(input, run)) return false;
  const seen = (run.seen ??= new Set());
  return seen.size === seen.add(input).size;
}

export function madeBy<Maker, Made>(
  maker: Maker,
  memory: Map<Maker, Map<unknown, Made>>,
): Map<unknown, Made> {
  let made = memory.get(maker);
  if (!made) memory.set(maker, (made = new Map()));
  return made;
}
