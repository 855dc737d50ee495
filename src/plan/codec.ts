import type { CodecCall } from "../emit/codec";
import { Refusal } from "../errors";
import type { CodecPlan, FieldPlan, Mode } from "../model/codec-plan";
import { conversionProblems, opaqueProblems } from "../model/codec-problems";
import { fitLiteral } from "../model/default-value";
import { planRecord, type RecordPlan } from "../model/layout";
import type { FieldModel } from "../model/record";
import { allows, isObject, membersOf, type ObjectShape, type Shape } from "../model/shape";
import { ShapeGraph } from "../model/shape-graph";
import type { Settings } from "../options";
import { remember } from "../remember";
import type { TypedSource } from "../uses/use";
import { checkFieldOptions } from "./field-options";

const PROBLEMS_SHOWN = 10;

const VERDICTS: Record<Mode, string> = {
  encode: "has no JSON form",
  json: "has no JSON form",
  value: "cannot be checked",
  form: "cannot be read from a form",
};

/** The options of a `codec` or `schema` call are about its own type, wherever that recurs. Types inside keep their own. */
export function codecCallFor(
  source: TypedSource,
  textOf: (node: TypedSource["type"]) => string,
  root: Shape,
  settings: Settings,
): Omit<CodecCall, "title"> {
  const { options, conversion } = source;
  const typeName = textOf(source.type);
  const from = source.macro === "schema" ? conversion.from : "json";
  const refuseAny = (mode: Mode, problems: string[], isComplete: boolean): void => {
    if (problems.length === 0) return;
    const more =
      problems.length > PROBLEMS_SHOWN
        ? [`There are ${isComplete ? `${problems.length - PROBLEMS_SHOWN} ` : ""}more.`]
        : [];
    throw new Refusal(
      source.type,
      [`\`${typeName}\` ${VERDICTS[mode]}.`, ...problems.slice(0, PROBLEMS_SHOWN), ...more].join("\n  "),
    );
  };
  const graph = new ShapeGraph(root);
  refuseAny(from, opaqueProblems(graph, from), false);

  const own = new Set(membersOf(root).filter(isObject));
  checkFieldOptions(
    source,
    typeName,
    [...own].map(({ record }) => record),
  );
  const layouts = new Map<ObjectShape, RecordPlan>();
  const layoutOf = (shape: ObjectShape): RecordPlan =>
    remember(layouts, shape, () => planRecord(shape.record, own.has(shape) ? options : {}, settings));
  const fallbackOf = (shape: ObjectShape, name: string): FieldPlan["fallback"] => {
    const [given, field] = [conversion.defaults.get(name), shape.shapes.get(name)];
    return given && field && fitLiteral(given.value, field, layoutOf);
  };
  for (const [name, { node }] of conversion.defaults) {
    if (![...own].some((shape) => fallbackOf(shape, name)))
      throw new Refusal(
        node,
        `This default is not of the type of \`${name}\` in \`${typeName}\`. Give a value that the field allows.`,
      );
  }
  const fieldOf = (shape: ObjectShape, { name, wireName = name }: FieldModel): FieldPlan => {
    const plain = { name, wireName, shape: shape.shapes.get(name) as Shape };
    if (!own.has(shape)) return plain;
    const renamed = options.fields?.get(name)?.as ?? wireName;
    return {
      ...plain,
      wireName: renamed,
      fallback: fallbackOf(shape, name),
      check: conversion.checks.get(name),
    };
  };

  const hasOwnOptions =
    (options.layout ?? options.threshold ?? options.count) !== undefined || source.fieldNodes.size > 0;
  const plan: CodecPlan = {
    root,
    graph,
    isSchema: source.macro === "schema",
    absentIsNull: options.absent === "null",
    layoutOf,
    fieldOf,
    customs: conversion.customs.map(({ type, hook, functions }, index) => ({
      typeName: textOf(type),
      hook,
      encode: functions.has("encode"),
      decode: functions.has("decode"),
      check: functions.has("check"),
      isNullTaken: graph.shapes.some(
        (shape) =>
          (allows(shape, "null") || allows(shape, "undefined")) &&
          membersOf(shape).some((one) => one.kind === "custom" && one.index === index),
      ),
    })),
    customized: graph.leadingTo((shape) => hasOwnOptions && isObject(shape) && own.has(shape)),
  };
  // Only the directions that are used have to work: `string | Date` can be written, though not read.
  const checked = new Set<Mode>();
  const assertConverts = (mode: Mode): void => {
    if (!checked.has(mode)) refuseAny(mode, conversionProblems(plan, mode), true);
    checked.add(mode);
  };
  return { plan, from, hooks: conversion.hooks, check: conversion.check, assertConverts };
}
