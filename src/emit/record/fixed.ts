// `make` and `patch` as functions, for a record that always has the same keys.
//
//   function _patchUser(record, patch, skipsUndefined) {
//     let { id, name } = record;
//     for (const key in patch) if (_hasOwn(patch, key)) {
//       if (key === "id") id = _patched(id, patch[key], skipsUndefined);
//       else if (key === "name") …
//     }
//     return { id, name };
//   }
import { read } from "../code/snippets";
import { Locals } from "./locals";
import type { MemberHelpers } from "./member-helpers";

/** A store by name is much quicker than one by key. Past this many fields, the copy costs more than either. */
const MOST_STORED_BY_NAME = 64;

export function fixedMake(helpers: MemberHelpers): string {
  return helpers.function(
    "make",
    helpers.parameter("init"),
    () => `return ${helpers.object((name) => read("init", name))};`,
  );
}

export function fixedPatch(helpers: MemberHelpers): string {
  const { out, plan } = helpers;
  return helpers.function("patch", `${helpers.parameter("record")}, patch, skipsUndefined`, () => {
    if (plan.kept.length > MOST_STORED_BY_NAME) return `return ${patchedCopy(helpers)};`;
    const locals = new Locals(
      out,
      plan.kept.map(({ name }) => name),
    );
    return `${locals.declarePatched()} return ${helpers.object((name) => locals.of(name) as string)};`;
  });
}

/** Code for a copy of `record` with `patch` stored in it by key. It adds no code for each field. */
export const patchedCopy = (helpers: MemberHelpers): string =>
  helpers.out.call("storePatch", `${fixedMake(helpers)}(record)`, "patch", "skipsUndefined");
