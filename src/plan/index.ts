import type { Emitter } from "../emit/emitter";
import { CodecEmitter } from "../emit/codec";
import { EqualsEmitter } from "../emit/equals";
import type { Output } from "../emit/output";
import { RecordEmitter } from "../emit/record";
import { oneLine, Refusal } from "../errors";
import type { RecordInfo } from "../metadata";
import type { TypeAnswer } from "../model/query";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { codecPlanFor } from "./codec";
import { describeRecord, recordPlanFor } from "./record";

export interface PlannedCall {
  emitter: Emitter;
  record?: RecordInfo;
}

/** Applies the options of one call to the checker's answer, and chooses what emits it. */
export function planCall(
  out: Output,
  source: TypedSource,
  answer: TypeAnswer | undefined,
  settings: Settings,
): PlannedCall {
  if (!answer || "problem" in answer)
    throw new Refusal(source.type, answer?.problem ?? "The checker gave no answer.");
  const typeName = oneLine(out.code.slice(source.type.start ?? 0, source.type.end ?? 0));
  const typeTitle = /^(?:\w+\.)*(\w+)/.exec(typeName)?.[1] ?? "";
  if ("record" in answer) {
    const plan = recordPlanFor(source, typeName, answer.record, settings);
    return {
      emitter: new RecordEmitter(out, plan, typeName, source.name ?? typeTitle),
      record: describeRecord(source, typeName, plan),
    };
  }
  if (source.macro === "equals") return { emitter: new EqualsEmitter(out, answer.shape, typeTitle) };
  return {
    emitter: new CodecEmitter(out, codecPlanFor(source, typeName, answer.shape, settings), typeTitle),
  };
}
