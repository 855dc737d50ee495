// The functions that one type has for itself, because a field is much quicker to reach by name than by key.
// A `patch` function is behind both `update` and `merge`, and gets only patches that are plain:
//
//   function _patchUser({ id, name }, patch, skipsUndefined) {
//     for (const key in patch) if (_hasOwn(patch, key)) {
//       if (key === "id") id = _patched(id, patch[key], skipsUndefined);
//       else if (key === "name") …
//     }
//     return { id, name };
//   }
import { type DescriptorPlan, hasFixedKeys, type MemberPlan } from "../../model/descriptor";
import type { Dispatch } from "../../model/dispatch";
import { Locals } from "../code/locals";
import { caseLabels, member, objectCode, quote, read, WIDE } from "../module/snippets";
import type { Output } from "../module/output";
import type { RecordDescriber } from "./description";

/** Past this many fields, finding a key among them costs what the store by name saves. */
const MOST_FIELDS = 64;

const PATCHING = "record, patch, skipsUndefined";

export class FastPaths {
  constructor(
    private readonly out: Output,
    private readonly plan: DescriptorPlan,
    private readonly describer: RecordDescriber,
  ) {}

  /** The name of a function that is all of `make`, for one member or else for the whole union, if there is one. */
  make(plan: MemberPlan | undefined): string | undefined {
    const { out, describer } = this;
    if (plan && hasFixedKeys(plan)) return describer.literalOf(plan);
    if (!this.pays(plan)) return undefined;
    const type = `${describer.describe(plan)}()`;
    if (!plan) {
      const build = (one: MemberPlan): string => this.callOf(this.make(one), "make", one, "init");
      const otherwise = out.call("make", type, "init");
      return describer.declare(
        "make",
        plan,
        `(init) { ${byTags(this.plan.dispatch, (tag) => read("init", tag), build, otherwise)} }`,
      );
    }
    const cases = plan.omittable.map(
      ({ name }) =>
        `case ${quote(name)}: if ((value = init[key]) !== void 0) ${member("record", name)} = value; break;`,
    );
    return describer.declare(
      "make",
      plan,
      `(${describer.parameter(plan, "init")}) {
      const record = ${keptOf(plan, (name) => read("init", name))};
      let count = 0, value;
      ${this.forKeys("init", `count++; switch (key) { ${cases.join("\n")} }`)}
      return ${out.call("withUnlisted", type, "record", "init", "count")};
    }`,
    );
  }

  /** The same for the function behind `update` and `merge`. */
  patch(plan: MemberPlan | undefined): string | undefined {
    const { describer } = this;
    if (!this.pays(plan)) return undefined;
    if (!plan) return describer.declare("patch", plan, `(${PATCHING}) { ${this.patchUnion()} }`);
    if (!hasFixedKeys(plan))
      return describer.declare("patch", plan, `(${PATCHING}) { ${this.patchSparse(plan)} }`);
    const { locals, variableOf, loop } = this.patchedLocals(plan.kept.map(({ name }) => name));
    const pattern = locals.pattern();
    const code = `(${describer.parameter(plan, pattern ?? "record")}, patch, skipsUndefined) {
      ${pattern ? "" : locals.declare("record")} ${loop} return ${keptOf(plan, variableOf)};
    }`;
    return describer.declare("patch", plan, code);
  }

  private pays(plan: MemberPlan | undefined): boolean {
    if (this.plan.optimize === "size") return false;
    if (!plan) return true;
    const { fields, omittable, otherKeys } = plan;
    // More keys that come and go make so many shapes that a store by name is three times as slow as one by key.
    return (
      otherKeys.length === 0 && omittable.length <= WIDE && fields.length > 0 && fields.length <= MOST_FIELDS
    );
  }

  /** A small union holds the fields of all its members in variables. It reads each one, whatever the member. */
  private patchUnion(): string {
    const { members, dispatch } = this.plan;
    const tags = new Set(members.flatMap((one) => [...one.tags.keys()]));
    const all = new Set([
      ...tags,
      ...members.filter(hasFixedKeys).flatMap(({ kept }) => kept.map(({ name }) => name)),
    ]);
    const isSmall = all.size <= WIDE;
    const { locals, variableOf, loop } = this.patchedLocals([...(isSmall ? all : tags)]);
    const build = (one: MemberPlan): string =>
      isSmall && hasFixedKeys(one)
        ? keptOf(one, variableOf)
        : this.callOf(this.patch(one), "applyPatch", one, PATCHING);
    return (
      locals.declare("record") +
      loop +
      byTags(dispatch, variableOf, build, this.callOf(undefined, "applyPatch", undefined, PATCHING))
    );
  }

  /** As `applyPatch` of the runtime, with a `case` for each field. */
  private patchSparse(plan: MemberPlan): string {
    const { out, describer } = this;
    const store = (name: string): string => `case ${quote(name)}: ${member("next", name)} = value;`;
    const step = `const value = source[key];
      if (value === void 0 && skipsUndefined) continue;
      switch (key) {
        ${plan.kept.map(({ name }) => `${store(name)} continue;`).join("\n")}
        ${plan.omittable.map(({ name }) => `${store(name)} break;`).join("\n")}
        default: continue;
      }
      if (value === void 0) gaps++;`;
    const assign = describer.declare(
      "assign",
      plan,
      `(next, source, skipsUndefined) { let gaps = 0; ${this.forKeys("source", step)} return gaps; }`,
    );
    const type = `${describer.describe(plan)}()`;
    return `const next = ${keptOf(plan, () => "void 0")};
      const gaps = ${assign}(next, ${out.call("withFieldsListed", type, "record")}, false) + ${assign}(next, patch, skipsUndefined);
      return gaps > 0 ? ${out.call("make", type, "next")} : next;`;
  }

  /** A variable for each of `names`, and the loop that stores `patch` in them. */
  private patchedLocals(names: string[]): {
    locals: Locals;
    variableOf: (name: string) => string;
    loop: string;
  } {
    const locals = new Locals(this.out, names);
    const variableOf = (name: string): string => locals.of(name) as string;
    const stores = names.map((name) => {
      const value = this.out.call("patched", variableOf(name), "patch[key]", "skipsUndefined");
      return `if (key === ${quote(name)}) { ${variableOf(name)} = ${value}; }`;
    });
    return { locals, variableOf, loop: this.forKeys("patch", stores.join(" else ")) };
  }

  private callOf(
    own: string | undefined,
    routine: "make" | "applyPatch",
    plan: MemberPlan | undefined,
    args: string,
  ): string {
    return own ? `${own}(${args})` : this.out.call(routine, `${this.describer.describe(plan)}()`, args);
  }

  /** A loop over the keys that a spread of `source` would find. */
  private forKeys(source: string, body: string): string {
    return `for (const key in ${source}) if (${this.out.call("hasOwn", source, "key")}) { ${body} }`;
  }
}

const keptOf = ({ kept }: MemberPlan, valueOf: (name: string) => string): string =>
  objectCode(kept.map(({ name }) => [name, valueOf(name)]));

/** Statements that return what `build` gives for the member that the tags name, or `otherwise` if they name none. */
function byTags(
  dispatch: Dispatch<MemberPlan>,
  tagOf: (key: string) => string,
  build: (plan: MemberPlan) => string,
  otherwise: string,
): string {
  if ("members" in dispatch) return `return ${build(dispatch.members[0] as MemberPlan)};`;
  const cases = dispatch.cases.map(
    ({ values, next }) => `${caseLabels(values)} ${byTags(next, tagOf, build, otherwise)}`,
  );
  return `switch (${tagOf(dispatch.key)}) { ${cases.join("\n")} default: return ${otherwise}; }`;
}
