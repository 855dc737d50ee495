import type { RecordInfo } from "../metadata";
import { planRecord, type RecordPlan } from "../model/layout";
import type { RecordAnswer } from "../model/record";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { checkFieldOptions } from "./field-options";

export function recordPlanFor(
  source: TypedSource,
  typeName: string,
  model: RecordAnswer,
  settings: Settings,
): RecordPlan {
  checkFieldOptions(source, typeName, [model]);
  return planRecord(model, source.options, settings);
}

export function describeRecord(
  source: TypedSource,
  typeName: string,
  { fields, layout, reason, nearThreshold }: RecordPlan,
): RecordInfo {
  const { line = 0, column = 0 } = source.call.loc?.start ?? {};
  return {
    name: source.name,
    type: typeName,
    line,
    column: column + 1,
    fields: fields.map(({ name }) => name),
    optionalFields: fields.filter(({ optional }) => optional).map(({ name }) => name),
    layout,
    reason,
    nearThreshold,
  };
}
