import type { LayoutInfo, RecordInfo } from "../metadata";
import { type DescriptorPlan, type MemberPlan, planDescriptor, tagsText } from "../model/descriptor";
import { patternText } from "../model/pattern";
import type { FieldModel, RecordAnswer } from "../model/record";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { checkFieldOptions } from "./field-options";

export function recordPlanFor(
  source: TypedSource,
  typeName: string,
  answer: RecordAnswer,
  settings: Settings,
): DescriptorPlan {
  checkFieldOptions(source.options.fields, `\`${typeName}\``, answer.members);
  return planDescriptor(answer, source.options, settings);
}

export function describeRecord(
  source: TypedSource,
  typeName: string,
  { members, shared, layout }: DescriptorPlan,
): RecordInfo {
  const { line = 0, column = 0 } = source.call.loc?.start ?? {};
  const call = { name: source.name, type: typeName, line, column: column + 1 };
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

function describeMember({ fields, otherKeys, layout, reason, nearThreshold }: MemberPlan): LayoutInfo {
  return {
    ...describeFields(fields),
    ...(otherKeys.length > 0 && { otherKeys: otherKeys.map(patternText) }),
    layout,
    reason,
    nearThreshold,
  };
}

function describeFields(fields: FieldModel[]): Pick<LayoutInfo, "fields" | "optionalFields"> {
  return {
    fields: fields.map(({ name }) => name),
    optionalFields: fields.filter(({ optional }) => optional).map(({ name }) => name),
  };
}
