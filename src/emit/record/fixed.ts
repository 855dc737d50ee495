// `make`, `update` and `merge` as functions, for a record that always has the same keys.
//
//   function _updateUser(record, patch) {
//     let { id, name } = record;
//     for (const key in patch) if (isOwn(patch, key)) switch (key) { case "id": id = patch[key]; break; … }
//     return { id, name };
//   }
import type { Output } from "../module/output";
import { hasOwn, read } from "../code/snippets";
import { Locals } from "./locals";
import { forKeys, type MemberHelpers } from "./member-helpers";

/** A store by name is much quicker than one by key. Past this many fields, the copy costs more than either. */
const MOST_STORED_BY_NAME = 64;

export function fixedMake(helpers: MemberHelpers): string {
  return helpers.function(
    "make",
    helpers.parameter("init"),
    () => `return ${helpers.object((name) => read("init", name))};`,
  );
}

export function fixedUpdate(helpers: MemberHelpers, role: "update" | "merge"): string {
  const { out, plan } = helpers;
  if (plan.kept.length > MOST_STORED_BY_NAME)
    return helpers.function(role, "record, patch", () => `return ${patchedCopy(helpers, role)};`);
  return helpers.function(role, `${helpers.parameter("record")}, patch`, () => {
    const locals = new Locals(
      out,
      plan.kept.map(({ name }) => name),
    );
    return `${locals.declarePatched(role === "merge")}
      return ${helpers.object((name) => locals.of(name) as string)};`;
  });
}

/** Code for a copy of `record` with `patch` stored in it by key. It adds no code for each field. */
export function patchedCopy(helpers: MemberHelpers, role: "update" | "merge"): string {
  return `${storePatch(helpers.out, role)}(${fixedMake(helpers)}(record), patch)`;
}

function storePatch(out: Output, role: "update" | "merge"): string {
  const isField = hasOwn("copy", "key");
  const body =
    role === "update"
      ? forKeys("patch", [], `if (${isField}) copy[key] = patch[key];`)
      : `let value; ${forKeys("patch", [], `if (${isField} && (value = patch[key]) !== void 0) copy[key] = value;`)}`;
  return out.shared(`${role}Copy`, () => `(copy, patch) { ${body} return copy; }`);
}
