// The members of a descriptor as module-level functions, for calls that cannot be inlined and for real objects.
import { hasFixedKeys } from "../../model/descriptor";
import { fixedMake, fixedUpdate } from "./fixed";
import { listFunction } from "./listing";
import type { MemberHelpers } from "./member-helpers";
import { sparseMake, sparseUpdate } from "./sparse";

export type Role = "make" | "update" | "merge" | "values" | "entries";

/** Emits a function of one record, or of one member of a union, and gives its name. */
export function memberFunction(helpers: MemberHelpers, role: Role): string {
  if (role === "values" || role === "entries") return listFunction(helpers, role);
  if (hasFixedKeys(helpers.plan)) return role === "make" ? fixedMake(helpers) : fixedUpdate(helpers, role);
  return role === "make" ? sparseMake(helpers) : sparseUpdate(helpers, role);
}
