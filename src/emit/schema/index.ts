// The members of a schema.
//
//   function _validateOrder(input) { return _validate(_checkOrder, input); }
//   export const Order = /*#__PURE__*/ _schemaOf(_validateOrder);
import type { types as T } from "@babel/core";
import { isFlatRecord } from "../../model/codec-plan";
import { HERE, hookIn } from "../convert/conversion";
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
        this.reader(converter),
        "input",
        converter.run(hooks !== undefined),
        messages && out.call("safely", `hooks.${messages}`),
      );
    return entryOf(out, call, { member: "validate", mode: call.from, result }, hooks);
  }

  /** Code for the function that converts the whole input. */
  private reader(converter: Converter): string {
    const { out, plan, mode } = converter;
    const { check } = this.call;
    const converted = converter.anyValue(plan.root, "input", HERE);
    const [, name] = /^(\w+)\(input, parent, key\)$/.exec(converted) ?? [];
    let read = name ?? `(input, ${HERE}) => ${converted}`;
    if (mode === "form" && !isFlatRecord(plan)) {
      const hasFiles = plan.graph.shapes.some(({ kind }) => kind === "file");
      read = `(input, parent) => (${read})(${out.call(hasFiles ? "openFormWithFiles" : "openForm", "input")}, parent)`;
    }
    if (!check) return read;
    const value = out.call("wholeOrNothing", read, "input", "parent");
    return `(input, parent) => ${out.call("runCheck", hookIn("parent", check), value, "parent")}`;
  }
}
