import type { Emitter } from "../emit/module/emitter";
import type * as Equals from "../emit/equals";
import type { Output } from "../emit/module/output";
import { RecordEmitter } from "../emit/record";
import { oneLine, Refusal } from "../errors";
import type { RecordInfo } from "../metadata";
import type { TypeAnswer } from "../model/query";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import type * as Codec from "./codec";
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
  // These are loaded late, since most modules have only records.
  if (source.macro === "equals") {
    const { EqualsEmitter } = require("../emit/equals") as typeof Equals;
    return { createEmitter: () => new EqualsEmitter(out, answer.shape, typeTitle) };
  }
  const { codecCallFor, emitterFor } = require("./codec") as typeof Codec;
  const warn = (message: string): void => void out.warnings.push({ node: source.type, message });
  const call = { ...codecCallFor(source, textOf, answer.shape, settings, warn), title: typeTitle };
  return { createEmitter: () => emitterFor(out, call) };
}
