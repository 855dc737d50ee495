// The members of a schema that has `jsonSchema: true`.
//
//   function _describeOrder() { return { type: "object", properties: { … } }; }
//   export const Order = /*#__PURE__*/ _describedSchemaOf(_validateOrder, _describeOrder);
import type { types as T } from "@babel/core";
import { jsonSchemaOf } from "../../model/json-schema";
import { pascal } from "../code/snippets";
import type { CodecCall } from "../convert/entry";
import { dataCode } from "../convert/hooks";
import type { Emitter } from "../module/emitter";
import type { Output } from "../module/output";
import { SchemaEmitter } from ".";

export class DescribedSchemaEmitter implements Emitter {
  private readonly plain: SchemaEmitter;

  constructor(
    private readonly out: Output,
    private readonly call: CodecCall,
  ) {
    this.plain = new SchemaEmitter(out, call);
  }

  value(member: string, hooks?: T.Expression): T.Expression {
    const { out } = this;
    if (member === "~standard") return this.withDescription("describedStandardOf", hooks);
    if (member !== "jsonSchema") return this.plain.value(member, hooks);
    // The expressions in the options are still evaluated where the call stands.
    const steps = hooks && hooks.type !== "Identifier" ? [hooks] : [];
    return out.sequence(steps, out.pure(out.t.callExpression(this.describer(), [])));
  }

  whole(members: readonly string[], hooks?: T.Expression): T.Expression | undefined {
    const isDescribed =
      members.length > 1 && members.some((name) => name === "~standard" || name === "jsonSchema");
    return isDescribed ? this.withDescription("describedSchemaOf", hooks) : this.plain.whole(members, hooks);
  }

  private withDescription(
    helper: "describedSchemaOf" | "describedStandardOf",
    hooks?: T.Expression,
  ): T.Expression {
    const { out } = this;
    return out.pure(out.callNode(helper, this.plain.value("validate", hooks), this.describer()));
  }

  private describer(): T.Identifier {
    const { out, call } = this;
    const name = out.helper(`describe ${out.idOf(call.plan)}`, `describe${pascal(call.title)}`, (self) => {
      call.assertConverts(call.from);
      return `function ${self}() { return ${dataCode(jsonSchemaOf(call.plan, call.from))}; }`;
    });
    return out.t.identifier(name);
  }
}
