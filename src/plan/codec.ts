import { Refusal } from "../errors";
import { type CodecPlan, jsonProblems } from "../model/json-form";
import { planRecord } from "../model/layout";
import { isObject, membersOf, type Shape, shapesLeadingTo } from "../model/shape";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { checkFieldOptions } from "./field-options";

const PROBLEMS_SHOWN = 10;

/** The options of a `codec` call are about its own type, wherever that recurs. Types inside it keep their own. */
export function codecPlanFor(
  source: TypedSource,
  typeName: string,
  root: Shape,
  settings: Settings,
): CodecPlan {
  const { options } = source;
  const own = new Set<Shape>(membersOf(root).filter(isObject));
  checkFieldOptions(
    source,
    typeName,
    [...own].filter(isObject).map(({ record }) => record),
  );
  const isCustom =
    (options.layout ?? options.threshold ?? options.count) !== undefined || source.fieldNodes.size > 0;
  const plan: CodecPlan = {
    root,
    absentIsNull: options.absent === "null",
    planOf: (shape) => planRecord(shape.record, own.has(shape) ? options : {}, settings),
    wireNameOf: (shape, field) =>
      (own.has(shape) ? options.fields?.get(field.name)?.as : undefined) ?? field.wireName ?? field.name,
    customized: isCustom ? shapesLeadingTo(root, (shape) => own.has(shape)) : new Set(),
  };

  const problems = jsonProblems(plan);
  if (problems.length === 0) return plan;
  const more =
    problems.length > PROBLEMS_SHOWN ? [`There are ${problems.length - PROBLEMS_SHOWN} more.`] : [];
  throw new Refusal(
    source.type,
    [`\`${typeName}\` has no JSON form.`, ...problems.slice(0, PROBLEMS_SHOWN), ...more].join("\n  "),
  );
}
