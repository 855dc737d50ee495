import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import type { RecordPlan } from "../../model/layout";
import { remember } from "../../remember";
import { type Call, plainArguments } from "../../syntax";
import type { MemberOf } from "../../uses/use";
import type { Emitter } from "../emitter";
import type { Output, Site } from "../output";
import { RecordFunctions } from "./functions";
import { inlineMake, inlineUpdate } from "./inline";
import { assertComplete, readLiteral } from "./literal";

export class RecordEmitter implements Emitter {
  private readonly functions: RecordFunctions;
  /** Finding a helper takes time in proportion to the fields, and a module may ask once for each field. */
  private readonly helperNames = new Map<string, string>();

  /** @param typeName For errors. @param title For the names of helpers. */
  constructor(
    private readonly out: Output,
    private readonly plan: RecordPlan,
    private readonly typeName: string,
    title: string,
  ) {
    this.functions = new RecordFunctions(out, plan, title);
  }

  value(member: MemberOf<"record">): T.Expression {
    return member === "layout"
      ? this.out.string(this.plan.layout)
      : this.out.t.identifier(remember(this.helperNames, member, () => this.functions[member]()));
  }

  inline(site: Site, member: MemberOf<"record">, call: Call): T.Expression | undefined {
    const { out, plan, typeName } = this;
    if (member === "keys" || member === "fields" || member === "layout") {
      throw new Refusal(call, `\`${member}\` is a value, not a function. Remove the parentheses.`);
    }
    const args = plainArguments(call);
    if (!args) return undefined;
    const [first, second] = args;

    if (member === "make") {
      if (!first) assertComplete(call, plan, typeName, new Map());
      const given = first ? readLiteral(out, first, plan, typeName, true) : [];
      return given && !second ? inlineMake(site, plan, given) : undefined;
    }
    if (member === "values" || member === "entries") {
      if (!first) throw new Refusal(call, `\`${member}\` needs a record: write \`${member}(record)\`.`);
      return undefined;
    }
    if (!first || !second)
      throw new Refusal(
        call,
        `\`${member}\` needs a record and a patch: write \`${member}(record, { … })\`.`,
      );
    const given = readLiteral(out, second, plan, typeName, false);
    // Where keys come and go, only the record at run time knows their order.
    if (!given || args.length > 2 || plan.omittable.length > 0) return undefined;
    return inlineUpdate(site, plan, first, given, member === "merge");
  }
}
