import { Refusal, suggest } from "./errors";
import { type CodecPlan, jsonProblems } from "./model/json-form";
import { planRecord, type RecordPlan } from "./model/layout";
import type { RecordModel } from "./model/record";
import { isObject, membersOf, type Shape, shapesLeadingTo } from "./model/shape";
import type { Settings } from "./options";
import type { TypedSource } from "./uses/use";

const PROBLEMS_SHOWN = 10;

/** Checks the `fields` option of a call against the records that it applies to. */
function checkFieldOptions(source: TypedSource, typeName: string, models: RecordModel[]): void {
  for (const [name, node] of source.fieldNodes) {
    const fields = models.flatMap((model) => model.fields);
    const named = fields.filter((field) => field.name === name);
    if (named.length === 0) {
      throw new Refusal(
        node,
        `\`${name}\` is not a field of \`${typeName}\`. ${suggest(
          name,
          fields.map((field) => field.name),
        )}`,
      );
    }
    if (source.options.fields?.get(name)?.layout === "sparse" && named.some(({ optional }) => !optional)) {
      throw new Refusal(
        node,
        `\`${name}\` is required, so it cannot be omitted. Declare it with \`?\`, or remove this option.`,
      );
    }
  }
}

export function recordPlanFor(
  source: TypedSource,
  typeName: string,
  model: RecordModel,
  settings: Settings,
): RecordPlan {
  checkFieldOptions(source, typeName, [model]);
  return planRecord(model, source.options, settings);
}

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
