// The members of a descriptor as module-level functions, for calls that cannot be inlined and for real objects.
import { hasFixedKeys } from "../../model/descriptor";
import type { Output } from "../module/output";
import { fixedMake, fixedPatch } from "./fixed";
import { listCode } from "./listing";
import type { MemberHelpers } from "./member-helpers";
import { sparseMake, sparsePatch } from "./sparse";

export type Role = "make" | "update" | "merge" | "values" | "entries";

/** Emits a function of one record, or of one member of a union, and gives its name. */
export function memberFunction(helpers: MemberHelpers, role: Role): string {
  const { out, plan } = helpers;
  if (role === "make") return hasFixedKeys(plan) ? fixedMake(helpers) : sparseMake(helpers);
  if (role === "values" || role === "entries")
    return helpers.function(`${role}Of`, "record", () => `return ${listCode(helpers, role)};`);
  return helpers.function(role, "record, patch", () =>
    applyPatch(out, role, patchFunction(helpers), helpers.names(), plan.otherKeys.length > 0),
  );
}

/** The function behind both `update` and `merge`. It takes a record, a plain patch, and `skipsUndefined`. */
export const patchFunction = (helpers: MemberHelpers): string =>
  hasFixedKeys(helpers.plan) ? fixedPatch(helpers) : sparsePatch(helpers);

/**
 * The body of `update` or `merge`. It is small enough for V8 to inline into a caller, where the test of a literal
 * patch costs nothing.
 */
export function applyPatch(
  out: Output,
  role: "update" | "merge",
  patch: string,
  names: string,
  isOpen: boolean,
): string {
  return `return ${patch}(record, ${out.call("asPatch", "patch", names, isOpen ? "true" : undefined)}, ${role === "merge"});`;
}
