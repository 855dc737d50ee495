// The members of a schema.
//
//   function _validateOrder(input) { return _validate((parent) => _checkOrder(input, parent)); }
//   export const Order = /*#__PURE__*/ _schemaOf(_validateOrder);
import type { types as T } from "@babel/core";
import { isFlatRecord } from "../../model/codec-plan";
import { hookIn } from "../convert/conversion";
import type { Converter } from "../convert/converter";
import { type CodecCall, entryOf } from "../convert/entry";
import type { Emitter } from "../module/emitter";
import type { Output } from "../module/output";

export class SchemaEmitter implements Emitter {
  constructor(
    private readonly out: Output,
    private readonly call: CodecCall,
  ) {}

  value(member: string, hooks?: T.Expression): T.Expression {
    const { out } = this;
    const validate = this.validate(hooks);
    return member === "validate"
      ? validate
      : out.pure(out.callNode(member === "~standard" ? "standardOf" : "orThrow", validate));
  }

  whole(members: readonly string[], hooks?: T.Expression): T.Expression | undefined {
    if (members.length === 1) return undefined;
    return this.out.pure(this.out.callNode("schemaOf", this.validate(hooks)));
  }

  private validate(hooks: T.Expression | undefined): T.Expression {
    const { out, call } = this;
    const { messages } = call.plan;
    const result = (converter: Converter): string =>
      out.call(
        "validate",
        this.conversion(converter),
        converter.run(hooks !== undefined),
        messages && out.call("safely", `hooks.${messages}`),
      );
    return entryOf(out, call, { member: "validate", mode: call.from, result }, hooks);
  }

  /** Code for the conversion of the whole input. The engine inlines an arrow that stands here, and not a function's name. */
  private conversion(converter: Converter): string {
    const { out, plan, mode } = converter;
    const { check } = this.call;
    const hasFiles = plan.graph.shapes.some(({ kind }) => kind === "file");
    const isOpened = mode === "form" && !isFlatRecord(plan);
    const input = isOpened ? out.call(hasFiles ? "openFormWithFiles" : "openForm", "input") : "input";
    const converted = converter.anyValue(plan.root, "input", "parent");
    const [, name] = /^(\w+)\(input, parent\)$/.exec(converted) ?? [];
    const read = name ?? `(input, parent) => ${converted}`;
    if (!check) return `(parent) => ${isOpened ? `(${read})(${input}, parent)` : converted}`;
    const value = out.call("wholeOrNothing", read, input, "parent");
    return `(parent) => ${out.call("runCheck", hookIn("parent", check), value, "parent")}`;
  }
}
