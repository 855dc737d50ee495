import type { LayoutOptions, OptimizeOption } from "../public/record";
import type { FieldModel, Layout, RecordModel } from "./record";

export interface FieldOptions {
  layout?: Layout;
  as?: string;
}

/** The options written in a `record` or `codec` call. */
export interface CallOptions extends LayoutOptions, OptimizeOption {
  absent?: "omit" | "null";
  fields?: Map<string, FieldOptions>;
}

export interface LayoutChoice {
  layout: Layout;
  reason: string;
  /** Whether one field more, or one fewer, would change the layout. */
  nearThreshold: boolean;
}

/** A record with every decision made. */
export interface RecordPlan extends LayoutChoice {
  fields: FieldModel[];
  /** The fields whose keys are always there, in field order. */
  kept: FieldModel[];
  /** The fields whose keys are there only when set, in field order. */
  omittable: FieldModel[];
}

export function planRecord(
  model: RecordModel,
  call: CallOptions,
  build: Required<LayoutOptions>,
): RecordPlan {
  const { automatic, ...choice } = chooseLayout(model, call, build);
  const isOmittable = (field: FieldModel): boolean => {
    if (!field.optional) return false;
    const own = call.fields?.get(field.name)?.layout ?? field.tag;
    if (own) return own === "sparse";
    return choice.layout === "sparse" || (automatic && field.forbidsUndefined);
  };
  return {
    ...choice,
    fields: model.fields,
    kept: model.fields.filter((field) => !isOmittable(field)),
    omittable: model.fields.filter(isOmittable),
  };
}

function chooseLayout(
  model: RecordModel,
  call: CallOptions,
  build: Required<LayoutOptions>,
): LayoutChoice & { automatic: boolean } {
  const stated = (layout: Layout, reason: string): LayoutChoice & { automatic: boolean } => ({
    layout,
    reason,
    nearThreshold: false,
    automatic: false,
  });
  if (call.layout && call.layout !== "auto") return stated(call.layout, "the call's layout option");

  // A call that gives a threshold or a count asks for counting, over the type's tag and the build.
  if ((call.layout ?? call.threshold ?? call.count) === undefined) {
    if (model.tag) return stated(model.tag, `the type's @${model.tag} tag`);
    if (build.layout !== "auto") return stated(build.layout, "the build's layout option");
  }

  const threshold = call.threshold ?? build.threshold;
  const countsAll = (call.count ?? build.count) === "all";
  const counted = model.fields.filter((field) => countsAll || field.optional).length;
  const above = counted > threshold;
  const noun = `${countsAll ? "" : "optional "}${counted === 1 ? "field" : "fields"}`;
  return {
    layout: above ? "sparse" : "fixed",
    reason: `${counted} ${noun}, ${above ? "above" : "within"} the threshold of ${threshold}`,
    nearThreshold: counted === threshold || counted === threshold + 1,
    automatic: true,
  };
}
