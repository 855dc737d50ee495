// The members of a schema.
//
//   function _validateOrder(input) {
//     const faults = [];
//     let value;
//     try { value = _checkOrder(input, _collectIn(faults)); } catch (error) { _collectError(faults, error); }
//     return _validated(value, faults);
//   }
//   export const Order = /*#__PURE__*/ _schemaOf(_validateOrder);
import type { types as T } from "@babel/core";
import { isFlatRecord } from "../../model/codec-plan";
import type { Converter } from "../convert/converter";
import { type CodecCall, entryOf } from "../convert/entry";
import { checkCall } from "../convert/hooks";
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
    const body = (converter: Converter): string => this.validation(converter, hooks !== undefined);
    return entryOf(out, call, { member: "validate", mode: call.from, body }, hooks);
  }

  /** The call of the type's own function stands in the module. In a shared wrapper, a small type takes a third longer. */
  private validation(converter: Converter, hasHooks: boolean): string {
    const { out, plan, mode } = converter;
    const { check } = this.call;
    const hasFiles = plan.graph.shapes.some(({ kind }) => kind === "file");
    const isOpened = mode === "form" && !isFlatRecord(plan);
    const steps = [
      isOpened && `input = ${out.call(hasFiles ? "openFormWithFiles" : "openForm", "input")};`,
      `value = ${converter.anyValue(plan.root, "input", out.call("collectIn", "faults", converter.run(hasHooks)))};`,
      check &&
        `if (faults.length === 0) ${checkCall(converter, `hooks.${check}`, "value", "input", out.call("collectIn", "faults"))};`,
    ];
    return `const faults = [];
      let value;
      try { ${steps.filter(Boolean).join("\n")} } catch (error) { ${out.call("collectError", "faults", "error")}; }
      return ${out.call("validated", "value", "faults", plan.messages && out.call("safely", `hooks.${plan.messages}`))};`;
  }
}
