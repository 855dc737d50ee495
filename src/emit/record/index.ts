import type { types as T } from "@babel/core";
import { oneLine } from "../../errors";
import { type DescriptorPlan, hasFixedKeys, type MemberPlan } from "../../model/descriptor";
import { remember } from "../../remember";
import { type Call, plainArguments } from "../../syntax";
import { checkCall, checkLiteral } from "../../uses/record-calls";
import { emptyLiteral, readLiteral } from "../../uses/record-literal";
import type { MemberOf, TypedSource } from "../../uses/use";
import type { Emitter } from "../module/emitter";
import type { Output, Site } from "../module/output";
import { arrayCode, pascal, quote, WIDE } from "../module/snippets";
import { RecordDescriber } from "./description";
import { FastPaths } from "./fast-paths";
import { inlineMake, inlineUpdate } from "./inline";

/** The most bytes of `fields` that a descriptor emits without being asked for them by name. */
const MOST_SILENT_FIELDS = 8 * 1024;

export class RecordEmitter implements Emitter {
  private readonly title: string;
  private readonly describer: RecordDescriber;
  private readonly fastPaths: FastPaths;
  /** The one member of a record that is no union. */
  private readonly only: MemberPlan | undefined;
  private readonly functions = new Map<string, string>();
  private isWhole = false;

  /** @param used The members that the module needs. @param typeName For errors. @param name For the names of helpers. */
  constructor(
    private readonly out: Output,
    private readonly plan: DescriptorPlan,
    private readonly used: Set<string>,
    private readonly typeName: string,
    name: string,
  ) {
    this.title = pascal(name) || "Record";
    // A type that is spelled out would be noise in an error at run time.
    const shownName = /^[\w.]+$/.test(typeName) ? typeName : name || "the union";
    this.describer = new RecordDescriber(out, plan, used, this.title, shownName);
    this.fastPaths = new FastPaths(out, plan, this.describer);
    this.only = plan.members.length === 1 ? plan.members[0] : undefined;
  }

  value(member: MemberOf<"record">): T.Expression {
    const { out, plan } = this;
    if (member === "layout") return out.string(plan.layout);
    const declare = (): string =>
      member === "keys" || member === "fields" ? this.constant(member) : this.function(member, this.only);
    return out.t.identifier(remember(this.functions, member, declare));
  }

  whole(): T.Expression {
    const { out, plan, only, fastPaths } = this;
    const isFixed = only !== undefined && hasFixedKeys(only);
    const own = [
      this.describer.describe(only),
      fastPaths.patch(only),
      isFixed ? undefined : fastPaths.make(only),
    ];
    const args: T.Expression[] = own
      .filter((name) => name !== undefined)
      .map((name) => out.t.identifier(name));
    const call = out.pure(out.callNode("descriptorOf", out.string(this.title), ...args));
    // An open record, or one with a field's own tag, has a layout that its description does not show.
    if ((plan.layout === "fixed") === isFixed) return call;
    return out.pure(out.callNode("withLayout", call, out.string(plan.layout)));
  }

  noteWhole({ call }: TypedSource): void {
    if (this.isWhole) return;
    this.isWhole = true;
    const bytes = Buffer.byteLength(
      JSON.stringify(
        this.plan.shared.map(({ name, detail }) => [name, detail?.doc ?? "", ...(detail?.choices ?? [])]),
      ),
    );
    if (bytes <= MOST_SILENT_FIELDS) return;
    const text = oneLine(this.out.code.slice(call.start ?? 0, call.end ?? 0), Infinity);
    this.out.warnings.push({
      node: call,
      message:
        `This descriptor is exported or passed on whole, so it carries ${(bytes / 1024).toFixed(1)} KB of \`fields\`. ` +
        `Take only the members that you use: \`export const { make, update, merge } = ${text};\` ` +
        "If you need `fields`, name it there too.",
    });
  }

  inline(site: Site, member: MemberOf<"record">, call: Call): T.Expression | undefined {
    const args = plainArguments(call);
    checkCall(call, member, args);
    if (!args || (member !== "make" && member !== "update" && member !== "merge")) return undefined;
    const [first] = args;
    const [argument, extra] = member === "make" ? args : args.slice(1);
    const literal = argument ? readLiteral(this.out.t, argument) : emptyLiteral(call);
    if (!literal) return undefined;
    const [plan, other] = checkLiteral(site.scope, literal, member, this.plan.dispatch, this.typeName);
    if (!plan || other) return undefined;
    if (literal.isSimple && !extra) {
      if (member === "make") return inlineMake(site, plan, literal.given);
      // Where keys come and go, only the record at run time knows their order.
      if (first && hasFixedKeys(plan))
        return inlineUpdate(site, plan, first, literal.given, member === "merge");
    }
    if (this.only) return undefined;
    const { t } = this.out;
    return t.callExpression(t.identifier(this.function(member, plan)), args);
  }

  /** @param plan One member, or none for the whole union. */
  private function(
    role: Exclude<MemberOf<"record">, "keys" | "fields" | "layout">,
    plan: MemberPlan | undefined,
  ): string {
    const { out, describer, fastPaths } = this;
    const own = role === "make" ? fastPaths.make(plan) : undefined;
    if (own) return own;
    const type = `${describer.describe(plan)}()`;
    const routine = role === "values" ? "valuesOf" : role === "entries" ? "entriesOf" : role;
    const parameters =
      role === "make" ? "init" : role === "update" || role === "merge" ? "record, patch" : "record";
    const patch = parameters === "record, patch" && fastPaths.patch(plan);
    const call = patch
      ? `${patch}(record, ${out.call("asPatch", type, "patch")}, ${role === "merge"})`
      : out.call(routine, type, parameters);
    return describer.declare(routine, plan, `(${parameters}) { return ${call}; }`);
  }

  private constant(member: "keys" | "fields"): string {
    const { out, plan, only } = this;
    const names = plan.shared.map(({ name }) => name);
    // The names are written once, where they are many or the description is needed anyway.
    const isDescribed = this.used.has("fields") || (only && names.length > WIDE);
    const patch = member === "fields" ? this.fastPaths.patch(only) : undefined;
    const code = isDescribed
      ? `/*#__PURE__*/ ${out.call(`${member}Of`, this.describer.describe(only), patch)}`
      : arrayCode(names.map(quote));
    return out.helper(`constant ${code}`, this.title + pascal(member), (name) => `const ${name} = ${code};`);
  }
}
