import type { CallInfo, LayoutInfo, RecordInfo } from "../metadata";
import { type DescriptorPlan, type MemberPlan, planDescriptor, tagsText } from "../model/descriptor";
import type { RecordPlan } from "../model/layout";
import { type Pattern, patternText } from "../model/pattern";
import type { FieldModel, RecordAnswer } from "../model/record";
import { optimizeFor, type Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { checkFieldOptions } from "./field-options";

export function recordPlanFor(
  source: TypedSource,
  typeName: string,
  answer: RecordAnswer,
  settings: Settings,
): DescriptorPlan {
  checkFieldOptions(source.options.fields, `\`${typeName}\``, answer.members);
  return planDescriptor(answer, source.options, settings, optimizeFor(source.options, settings));
}

export function describeRecord(call: CallInfo, { members, shared, layout }: DescriptorPlan): RecordInfo {
  if (members.length === 1) return { ...call, ...describeMember(members[0] as MemberPlan) };
  return {
    ...call,
    ...describeFields(shared),
    layout,
    reason: `a union of ${members.length} members`,
    nearThreshold: members.some(({ nearThreshold }) => nearThreshold),
    members: members.map((member) => ({ tags: tagsText(member.tags), ...describeMember(member) })),
  };
}

export function describeLayout(
  { fields, layout, reason, nearThreshold }: RecordPlan,
  otherKeys: Pattern[],
): LayoutInfo {
  return {
    ...describeFields(fields),
    ...(otherKeys.length > 0 && { otherKeys: otherKeys.map(patternText) }),
    layout,
    reason,
    nearThreshold,
  };
}

const describeMember = (member: MemberPlan): LayoutInfo => describeLayout(member, member.otherKeys);

function describeFields(fields: FieldModel[]): Pick<LayoutInfo, "fields" | "optionalFields"> {
  return {
    fields: fields.map(({ name }) => name),
    optionalFields: fields.filter(({ optional }) => optional).map(({ name }) => name),
  };
}
