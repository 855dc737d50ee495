import type { Emitter } from "../emit/module/emitter";
import { CodecEmitter } from "../emit/codec";
import { SchemaEmitter } from "../emit/schema";
import { DescribedSchemaEmitter } from "../emit/schema/json-schema";
import { EqualsEmitter } from "../emit/equals";
import type { Output } from "../emit/module/output";
import { RecordEmitter } from "../emit/record";
import { oneLine, Refusal } from "../errors";
import type { RecordInfo } from "../metadata";
import type { TypeAnswer } from "../model/query";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { codecCallFor } from "./codec";
import { describeRecord, recordPlanFor } from "./record";

export interface PlannedCall {
  createEmitter: () => Emitter;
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
  const textOf = ({ start, end }: TypedSource["type"]): string =>
    oneLine(out.code.slice(start ?? 0, end ?? 0));
  const typeName = textOf(source.type);
  const typeTitle = /^(?:\w+\.)*(\w+)/.exec(typeName)?.[1] ?? "";
  if ("record" in answer) {
    const plan = recordPlanFor(source, typeName, answer.record, settings);
    return {
      createEmitter: () => new RecordEmitter(out, plan, typeName, source.name ?? typeTitle),
      record: describeRecord(source, typeName, plan),
    };
  }
  if (source.macro === "equals")
    return { createEmitter: () => new EqualsEmitter(out, answer.shape, typeTitle) };
  const warn = (message: string): void => void out.warnings.push({ node: source.type, message });
  const call = { ...codecCallFor(source, textOf, answer.shape, settings, warn), title: typeTitle };
  if (source.macro === "codec") return { createEmitter: () => new CodecEmitter(out, call) };
  return {
    createEmitter: () => new (call.plan.hasJsonSchema ? DescribedSchemaEmitter : SchemaEmitter)(out, call),
  };
}
