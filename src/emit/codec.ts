import type { types as T } from "@babel/core";
import type { CodecPlan } from "../model/codec-plan";
import { converterOf } from "./converter";
import type { Emitter } from "./module/emitter";
import type { Output } from "./module/output";

export class CodecEmitter implements Emitter {
  constructor(
    private readonly out: Output,
    private readonly plan: CodecPlan,
  ) {}

  value(member: string, hooks?: T.Expression): T.Expression {
    return converterOf(this.out, this.plan, member === "encode" ? "encode" : "json", hooks);
  }
}
