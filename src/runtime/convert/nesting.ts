// Types whose data can be nested without bound, or can hold one object in many places.
import { DEPTH_LIMIT, tooDeep } from "../shared/depth";
import type { Choose, Describe, Link, Read } from "./types";

/** `open`, for an object or a list that counts towards the limit on depth. */
export function withinDepth<Opened>(open: Read<unknown, Opened>): Read<unknown, Opened> {
  return (input, parent, key) => {
    const opened = open(input, parent, key);
    if (opened && parent.depth >= DEPTH_LIMIT) throw Object.assign(tooDeep(), { path: [] });
    return opened;
  };
}

/**
 * The function that reads `input`, past those that only pick another and have a `choose` to say which. Calling it
 * directly leaves no frames of theirs on the stack, which the deepest data would not have room for.
 */
export function chosen(read: Read & { choose?: Choose }, input: unknown, parent: Link): Read {
  return read.choose ? chosen(read.choose(input, parent), input, parent) : read;
}

export function choosing(choose: Choose): Read {
  const read: Read = (input, parent, key) => chosen(choose(input, parent), input, parent)(input, parent, key);
  return Object.assign(read, { choose });
}

/** A description that is built when it is first needed, since it may hold itself. */
export function lazy(describe: Describe): Read {
  let read: Read | undefined;
  return choosing(() => (read ??= describe()));
}

/** As `lazy`, for a place where the same object may be met again and again. */
export function recurring(describe: Describe): Read {
  let read: Read | undefined;
  return (input, parent, key) => {
    read ??= describe();
    const { once } = parent.run;
    return once ? once(read, input, parent, key) : chosen(read, input, parent)(input, parent, key);
  };
}
