import type * as Codec from "../emit/codec";
import type * as Schema from "../emit/schema";
import type { Emitter } from "../emit/module/emitter";
import type * as Equals from "../emit/equals";
import type { Output } from "../emit/module/output";
import { RecordEmitter } from "../emit/record";
import { oneLine, Refusal } from "../errors";
import type { CallInfo, ConverterInfo, RecordInfo } from "../metadata";
import type { TypeAnswer } from "../model/query";
import { optimizeFor, type Settings } from "../options";
import { membersUsed, titleIn, type TypedSource, type Use } from "../uses/use";
import type * as CodecPlans from "./codec";
import { describeRecord, recordPlanFor } from "./record";

export interface PlannedCall {
  createEmitter: () => Emitter;
  record?: RecordInfo;
  converter?: ConverterInfo;
}

/** Applies the options of one call to the checker's answer, and chooses what emits it. */
export function planCall(
  out: Output,
  source: TypedSource,
  uses: Use[],
  answer: TypeAnswer | undefined,
  settings: Settings,
): PlannedCall {
  if (!answer || "problem" in answer)
    throw new Refusal(source.type, answer?.problem ?? "The checker gave no answer.");
  const textOf = ({ start, end }: TypedSource["type"]): string =>
    oneLine(out.code.slice(start ?? 0, end ?? 0));
  const typeName = textOf(source.type);
  const typeTitle = titleIn(typeName);
  const { line = 0, column = 0 } = source.call.loc?.start ?? {};
  const optimize = optimizeFor(source.options, settings);
  const call: CallInfo = { name: source.name, type: typeName, line, column: column + 1, optimize };
  if ("record" in answer) {
    const plan = recordPlanFor(source, typeName, answer.record, settings);
    return {
      createEmitter: () =>
        new RecordEmitter(out, plan, membersUsed(source, uses), typeName, source.name ?? typeTitle),
      record: describeRecord(call, plan),
    };
  }
  // These are loaded late, since most modules have only records.
  if (source.macro === "equals") {
    const { EqualsEmitter } = require("../emit/equals") as typeof Equals;
    return { createEmitter: () => new EqualsEmitter(out, answer.shape, typeTitle) };
  }
  const { codecPlanFor, describeConverter } = require("./codec") as typeof CodecPlans;
  const warn = (message: string): void => void out.warnings.push({ node: source.type, message });
  const plan = codecPlanFor(source, membersUsed(source, uses), textOf, answer.shape, settings, warn);
  const Emitter = plan.isSchema
    ? (require("../emit/schema") as typeof Schema).SchemaEmitter
    : (require("../emit/codec") as typeof Codec).CodecEmitter;
  return { createEmitter: () => new Emitter(out, plan), converter: describeConverter(call, plan) };
}
