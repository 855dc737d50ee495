import type { types as T } from "@babel/core";
import { oneLine, Refusal } from "../../errors";
import { type DescriptorPlan, hasFixedKeys, type MemberPlan } from "../../model/descriptor";
import { remember } from "../../remember";
import { type Call, plainArguments } from "../../syntax";
import type { MemberOf, TypedSource } from "../../uses/use";
import type { Emitter } from "../module/emitter";
import type { Output, Site } from "../module/output";
import { pascal } from "../code/snippets";
import { checkLiteral } from "./check-literal";
import { memberFunction } from "./functions";
import { inlineMake, inlineUpdate } from "./inline";
import { emptyLiteral, readLiteral } from "./literal";
import { MemberHelpers } from "./member-helpers";
import { FieldTable, keysConstant } from "./reflection";
import { UnionFunctions } from "./union";

/** The most bytes of `fields` that a descriptor emits without being asked for them by name. */
const MOST_SILENT_FIELDS = 8 * 1024;

export class RecordEmitter implements Emitter {
  private readonly title: string;
  private readonly union: UnionFunctions | undefined;
  private readonly helpers = new Map<MemberPlan, MemberHelpers>();
  /** Finding a helper takes time in proportion to the fields, and a module may ask once for each field. */
  private readonly helperNames = new Map<string, string>();
  private table: FieldTable | undefined;
  private isWhole = false;

  /** @param typeName For errors. @param name For the names of helpers. */
  constructor(
    private readonly out: Output,
    private readonly plan: DescriptorPlan,
    private readonly typeName: string,
    name: string,
  ) {
    this.title = pascal(name) || "Record";
    if (plan.members.length === 1) return;
    // A type that is spelled out would be noise in an error at run time.
    const shownName = /^[\w.]+$/.test(typeName) ? typeName : name || "the union";
    this.union = new UnionFunctions(out, plan, shownName, this.title, (member) => this.helpersOf(member));
  }

  value(member: MemberOf<"record">): T.Expression {
    return member === "layout"
      ? this.out.string(this.plan.layout)
      : this.out.t.identifier(this.helperName(member));
  }

  noteWhole({ call }: TypedSource): void {
    if (this.isWhole) return;
    this.isWhole = true;
    const { bytes } = (this.table ??= new FieldTable(this.plan.shared));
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
    if (member === "keys" || member === "fields" || member === "layout") {
      throw new Refusal(call, `\`${member}\` is a value, not a function. Remove the parentheses.`);
    }
    const args = plainArguments(call);
    if (!args) return undefined;
    const [first, second] = args;
    if (member === "values" || member === "entries") {
      if (!first) throw new Refusal(call, `\`${member}\` needs a record: write \`${member}(record)\`.`);
      return undefined;
    }
    if (member !== "make" && !second) {
      throw new Refusal(
        call,
        `\`${member}\` needs a record and a patch: write \`${member}(record, { … })\`.`,
      );
    }

    const [argument, extra] = member === "make" ? args : args.slice(1);
    const literal = argument ? readLiteral(this.out, argument) : emptyLiteral(call);
    if (!literal) return undefined;
    const [plan, other] = checkLiteral(site, literal, member, this.plan.dispatch, this.typeName);
    if (!plan || other) return undefined;
    if (literal.isSimple && !extra) {
      if (member === "make") return inlineMake(site, plan, literal.given);
      // Where keys come and go, only the record at run time knows their order.
      if (first && hasFixedKeys(plan))
        return inlineUpdate(site, plan, first, literal.given, member === "merge");
    }
    if (!this.union) return undefined;
    const { t } = this.out;
    return t.callExpression(t.identifier(memberFunction(this.helpersOf(plan), member)), args);
  }

  private helperName(member: Exclude<MemberOf<"record">, "layout">): string {
    const { out, plan, title } = this;
    return remember(this.helperNames, member, () => {
      if (member === "keys") return keysConstant(out, title, plan.shared);
      if (member === "fields")
        return (this.table ??= new FieldTable(plan.shared)).constant(out, title, this.helperName("update"));
      return (
        this.union?.function(member) ?? memberFunction(this.helpersOf(plan.members[0] as MemberPlan), member)
      );
    });
  }

  private helpersOf(member: MemberPlan): MemberHelpers {
    return remember(this.helpers, member, () => {
      const words = [...member.tags].map(([key, [value]]) =>
        typeof value === "string" ? value : `${key} ${value}`,
      );
      return new MemberHelpers(this.out, member, this.title + pascal(words.join(" ")));
    });
  }
}
