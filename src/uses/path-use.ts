import type { NodePath } from "@babel/core";
import type { Call } from "../syntax";

/** The exports that take a path or stand in one. They need no types. */
export const PATH_HELPERS = ["chain", "setIn", "updateIn", "removeIn", "orElse"] as const;
export type PathHelper = (typeof PATH_HELPERS)[number];

export interface PathUse {
  kind: "path";
  node: Call;
  path: NodePath;
  helper: PathHelper;
}
