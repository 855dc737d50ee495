// The functions of a tagged union. Each finds the member by its tags, and then does what that member alone would.
//
//   function _makeState(init) {
//     const { status } = init;
//     switch (status) {
//       case "idle": return { status };
//       case "done": return { status, id: init.id };
//       default: throw _noMember("State", "status", status);
//     }
//   }
import { type DescriptorPlan, hasFixedKeys, type MemberPlan, tagsText } from "../../model/descriptor";
import type { Dispatch, TagValue } from "../../model/dispatch";
import { remember } from "../../remember";
import type { Output } from "../module/output";
import { caseLabels, quote, read, WIDE } from "../code/snippets";
import { patchedCopy } from "./fixed";
import { applyPatch, memberFunction, patchFunction, type Role } from "./functions";
import { listCode } from "./listing";
import { Locals } from "./locals";
import type { MemberHelpers } from "./member-helpers";
import { namesFunction } from "./reflection";

export class UnionFunctions {
  private readonly tags: Set<string>;
  /** The tags, and the fields of the members whose keys are fixed. */
  private readonly names: Set<string>;
  /** Whether `update` can hold all of `names` in variables. It reads each one, whatever the member. */
  private readonly isSmall: boolean;
  private signature: string | undefined;

  constructor(
    private readonly out: Output,
    private readonly plan: DescriptorPlan,
    private readonly typeName: string,
    private readonly title: string,
    private readonly helpersOf: (member: MemberPlan) => MemberHelpers,
  ) {
    this.tags = new Set(plan.members.flatMap(({ tags }) => [...tags.keys()]));
    const fields = plan.members.filter(hasFixedKeys).flatMap(({ kept }) => kept.map(({ name }) => name));
    this.names = new Set([...this.tags, ...fields]);
    this.isSmall = this.names.size <= WIDE;
  }

  /** Emits a function, and gives its name. */
  function(role: Role): string {
    if (role === "make") return this.emit(role, "init", () => this.make());
    if (role === "values" || role === "entries")
      return this.emit(`${role}Of`, "record", () => this.list(role));
    return this.emit(role, "record, patch", () => {
      const { out, plan } = this;
      const fields = new Map(
        plan.members.flatMap((member) => member.fields.map((field) => [field.name, field])),
      );
      const names = namesFunction(out, `Any${this.title}`, [...fields.values()]);
      const patch = this.emit("patch", "record, patch, skipsUndefined", () => this.patch());
      return applyPatch(
        out,
        role,
        patch,
        names,
        plan.members.some(({ otherKeys }) => otherKeys.length > 0),
      );
    });
  }

  private emit(role: string, parameters: string, body: () => string): string {
    this.signature ??= JSON.stringify([
      this.typeName,
      this.plan.members.map(({ tags, fields, omittable, otherKeys }) => [
        tagsText(tags),
        fields.map(({ name, optional }) => [name, optional]),
        omittable.map(({ name }) => name),
        otherKeys,
      ]),
    ]);
    return this.out.helper(
      `union ${role} ${this.signature}`,
      role + this.title,
      (name) => `function ${name}(${parameters}) { ${body()} }`,
    );
  }

  private make(): string {
    const locals = new Locals(this.out, this.tags);
    const build = (helpers: MemberHelpers): string =>
      this.isSmall && hasFixedKeys(helpers.plan)
        ? helpers.object((name) => locals.of(name) ?? read("init", name))
        : `${memberFunction(helpers, "make")}(init)`;
    return `${locals.declare("const", "init")} ${this.switchOn(this.plan.dispatch, locals, build)}`;
  }

  private patch(): string {
    const locals = new Locals(this.out, this.isSmall ? this.names : this.tags);
    const build = (helpers: MemberHelpers): string => {
      if (!hasFixedKeys(helpers.plan)) return `${patchFunction(helpers)}(record, patch, skipsUndefined)`;
      return this.isSmall ? helpers.object((name) => locals.of(name) as string) : patchedCopy(helpers);
    };
    return `${locals.declarePatched()} ${this.switchOn(this.plan.dispatch, locals, build)}`;
  }

  private list(role: "values" | "entries"): string {
    const locals = new Locals(this.out, this.tags);
    const build = (helpers: MemberHelpers): string => listCode(helpers, role);
    return `${locals.declare("const", "record")} ${this.switchOn(this.plan.dispatch, locals, build)}`;
  }

  /** A statement that returns what `build` gives for the member that the tags in `locals` name. */
  private switchOn(
    dispatch: Dispatch<MemberPlan>,
    locals: Locals,
    build: (helpers: MemberHelpers) => string,
  ): string {
    if ("members" in dispatch) return `return ${build(this.helpersOf(dispatch.members[0] as MemberPlan))};`;
    const cases = new Map<string, TagValue[]>();
    for (const { values, next } of dispatch.cases)
      remember(cases, this.switchOn(next, locals, build), () => []).push(...values);
    const tag = locals.of(dispatch.key) as string;
    return `switch (${tag}) {
      ${[...cases].map(([statement, values]) => `${caseLabels(values)} ${statement}`).join("\n")}
      default: throw ${this.out.call("noMember", quote(this.typeName), quote(dispatch.key), tag)};
    }`;
  }
}
