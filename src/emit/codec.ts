// `encode` and `decode`.
//
//   function _decodeOrder(input) { return _readOrder(input, _rejectOrder); }
import type { types as T } from "@babel/core";
import { pascal } from "./code/snippets";
import type { Converter } from "./convert/converter";
import { type CodecCall, entryOf } from "./convert/entry";
import type { Emitter } from "./module/emitter";
import type { Output } from "./module/output";

export class CodecEmitter implements Emitter {
  constructor(
    private readonly out: Output,
    private readonly call: CodecCall,
  ) {}

  value(member: string, hooks?: T.Expression): T.Expression {
    const { out, call } = this;
    const { root } = call.plan;
    const body = (converter: Converter): string => {
      const report = this.reject();
      const run = converter.run(hooks !== undefined);
      return `return ${converter.anyValue(root, "input", run ? out.call("startRun", report, run) : report)};`;
    };
    return entryOf(out, call, { member, mode: member === "encode" ? "encode" : "json", body }, hooks);
  }

  /** The function that is told of a fault. Each call has its own, so that a stack trace starts there. */
  private reject(): string {
    const { out, call } = this;
    const error = `Object.assign(new TypeError(${out.call("messageAt", "fault")}), { path: fault.path })`;
    return out.helper(
      `reject ${out.idOf(call)}`,
      `reject${pascal(call.title)}`,
      (name) => `function ${name}(fault) { throw ${error}; }`,
    );
  }
}
