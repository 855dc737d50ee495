import { CodecEmitter } from "../emit/codec";
import type { CodecCall } from "../emit/convert/entry";
import type { Emitter } from "../emit/module/emitter";
import type { Output } from "../emit/module/output";
import { SchemaEmitter } from "../emit/schema";
import { DescribedSchemaEmitter } from "../emit/schema/json-schema";
import { Refusal } from "../errors";
import type { CodecPlan, Mode } from "../model/codec-plan";
import { conversionProblems, opaqueProblems } from "../model/codec-problems";
import { jsonSchemaProblems } from "../model/json-schema/problems";
import { defaultWarnings } from "../model/form-defaults";
import { ruleProblems, slowPatterns } from "../model/rule-problems";
import { allows, isObject, membersOf, type ObjectShape, type Shape } from "../model/shape";
import { ShapeGraph } from "../model/shape-graph";
import type { Settings } from "../options";
import type { TypedSource } from "../uses/use";
import { omitsAbsent, planFields } from "./field-plans";
import { placeOptions } from "./option-paths";

const PROBLEMS_SHOWN = 10;

const VERDICTS: Record<Mode, string> = {
  encode: "has no JSON form",
  json: "has no JSON form",
  value: "cannot be checked",
  form: "cannot be read from a form",
};

export function emitterFor(out: Output, call: CodecCall): Emitter {
  if (!call.plan.isSchema) return new CodecEmitter(out, call);
  return call.plan.hasJsonSchema ? new DescribedSchemaEmitter(out, call) : new SchemaEmitter(out, call);
}

/** Applies the options of a `codec` or `schema` call to the shape of its type. */
export function codecCallFor(
  source: TypedSource,
  textOf: (node: TypedSource["type"]) => string,
  shape: Shape,
  settings: Settings,
  warn: (message: string) => void,
): Omit<CodecCall, "title"> {
  const { options, conversion } = source;
  const typeName = textOf(source.type);
  const from = source.macro === "schema" ? conversion.from : "json";
  const refuseAny = (verdict: string, problems: string[], isComplete: boolean): void => {
    if (problems.length === 0) return;
    const more =
      problems.length > PROBLEMS_SHOWN
        ? [`There are ${isComplete ? `${problems.length - PROBLEMS_SHOWN} ` : ""}more.`]
        : [];
    throw new Refusal(
      source.type,
      [`\`${typeName}\` ${verdict}.`, ...problems.slice(0, PROBLEMS_SHOWN), ...more].join("\n  "),
    );
  };
  const read = new ShapeGraph(shape);
  refuseAny(VERDICTS[from], opaqueProblems(read, from), false);

  const placed = placeOptions(shape, options.fields ?? new Map());
  const { root, own } = placed;
  const graph = root === shape ? read : new ShapeGraph(root);
  const hasLayout = (options.layout ?? options.threshold ?? options.count) !== undefined;
  const isCustomized = (one: ObjectShape): boolean =>
    (hasLayout && own.has(one)) || (placed.levels.get(one)?.some(({ size }) => size > 0) ?? false);
  const changesAll = omitsAbsent(source) || conversion.blanks !== undefined;
  const plan: CodecPlan = {
    root,
    graph,
    isSchema: source.macro === "schema",
    absentIsNull: options.absent === "null",
    blanksAreAbsent: conversion.blanks === "absent",
    messages: conversion.messages,
    hasJsonSchema: conversion.jsonSchema === true,
    ...planFields(source, typeName, placed, settings),
    customs: conversion.customs.map(({ type, hook, functions }, index) => ({
      typeName: textOf(type),
      hook,
      encode: functions.has("encode"),
      decode: functions.has("decode"),
      check: functions.has("check"),
      isNullTaken: graph.shapes.some(
        (place) =>
          (allows(place, "null") || allows(place, "undefined")) &&
          membersOf(place).some((one) => one.kind === "custom" && one.index === index),
      ),
    })),
    customized: graph.leadingTo((one) => changesAll || (isObject(one) && isCustomized(one))),
  };
  refuseAny(VERDICTS.value, ruleProblems(plan, from), true);
  if (plan.hasJsonSchema) refuseAny("has no JSON Schema", jsonSchemaProblems(plan, from), true);
  for (const message of slowPatterns(plan)) warn(message);
  if (from === "form") for (const message of defaultWarnings(plan)) warn(message);
  // Only the directions that are used have to work: `string | Date` can be written, though not read.
  const checked = new Set<Mode>();
  const assertConverts = (mode: Mode): void => {
    if (!checked.has(mode)) refuseAny(VERDICTS[mode], conversionProblems(plan, mode), true);
    checked.add(mode);
  };
  return { plan, from, check: conversion.check, assertConverts };
}
