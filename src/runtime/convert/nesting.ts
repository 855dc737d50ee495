// Types whose data can be nested without bound, or can hold one object in many places.
import { DEPTH_LIMIT, tooDeep } from "../shared/depth";
import type { Describe, Read } from "./types";

/** `open`, for an object or a list that counts towards the limit on depth. */
export function withinDepth<Opened>(open: Read<unknown, Opened>): Read<unknown, Opened> {
  return (input, parent, key) => {
    const opened = open(input, parent, key);
    if (opened && parent.depth >= DEPTH_LIMIT) throw Object.assign(tooDeep(), { path: [] });
    return opened;
  };
}

/** A description that is built when it is first needed, since it may hold itself. */
export function lazy(describe: Describe): Read {
  let read: Read | undefined;
  return (input, parent, key) => (read ??= describe())(input, parent, key);
}

/** As `lazy`, for a place where the same object may be met again and again. */
export function recurring(describe: Describe): Read {
  let read: Read | undefined;
  return (input, parent, key) => {
    read ??= describe();
    return parent.run.once ? parent.run.once(read, input, parent, key) : read(input, parent, key);
  };
}
