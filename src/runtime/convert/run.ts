import { DEPTH_LIMIT, tooDeep } from "../depth";
import type { Key, Link, Report, Run } from "./types";

/** The top of every path, for a type that needs more than to be told of faults. */
export function startRun(parent: Report, run: Run): Link {
  return { parent, key: undefined, depth: 0, run };
}

/** The path one level down, in data that can be nested without bound. */
export function descend(parent: Link, key?: Key): Link {
  const depth = parent.depth as number;
  if (depth >= DEPTH_LIMIT) throw Object.assign(tooDeep(), { path: [] });
  return { parent, key, depth: depth + 1, run: parent.run };
}
