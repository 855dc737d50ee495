import { Refusal } from "../errors";
import type { CallInfo, ConverterInfo } from "../metadata";
import type { CodecPlan } from "../model/codec-plan";
import { conversionProblems, envProblems, type Medium, opaqueProblems } from "../model/codec-problems";
import { jsonSchemaProblems } from "../model/json-schema/problems";
import { defaultWarnings } from "../model/form-defaults";
import { ruleProblems, slowPatterns } from "../model/rule-problems";
import { allows, isObject, membersOf, type ObjectShape, type Shape } from "../model/shape";
import { ShapeGraph } from "../model/shape-graph";
import { optimizeFor, type Settings } from "../options";
import { titleIn, type TypedSource } from "../uses/use";
import { omitsAbsent, planFields } from "./field-plans";
import { assignOptions } from "./option-paths";
import { describeLayout } from "./record";

const PROBLEMS_SHOWN = 10;

const VERDICTS: Record<Medium, string> = {
  json: "has no JSON form",
  value: "cannot be checked",
  form: "cannot be read from a form",
  env: "cannot be read from the environment",
};

/**
 * Applies the options of a `codec` or `schema` call to the shape of its type, or refuses the type.
 *
 * @param members Those of the call that the module uses.
 */
export function codecPlanFor(
  source: TypedSource,
  members: Set<string>,
  textOf: (node: TypedSource["type"]) => string,
  shape: Shape,
  settings: Settings,
  warn: (message: string) => void,
): CodecPlan {
  const { options, conversion } = source;
  const typeName = textOf(source.type);
  const medium = source.macro === "schema" ? conversion.from : "json";
  const isEnv = medium === "env";
  const from = isEnv ? "form" : medium;
  const read = new ShapeGraph(shape);
  refuseAny(source, typeName, [
    { verdict: VERDICTS[medium], problems: opaqueProblems(read, medium), isPartial: true },
  ]);

  const assigned = assignOptions(shape, options.fields ?? new Map());
  const { root, own } = assigned;
  const graph = root === shape ? read : new ShapeGraph(root);
  const hasLayout = (options.layout ?? options.threshold ?? options.count) !== undefined;
  const isCustomized = (one: ObjectShape): boolean =>
    (hasLayout && own.has(one)) || (assigned.levels.get(one)?.some(({ size }) => size > 0) ?? false);
  const { blanks, strict = false, codes = false, messages } = conversion;
  const changesAll = [omitsAbsent(source), isEnv, blanks, strict, codes, messages].some(Boolean);
  const plan: CodecPlan = {
    title: titleIn(typeName) || (source.name ?? ""),
    root,
    graph,
    from,
    isEnv,
    isStrict: strict,
    hasCodes: codes,
    optimize: optimizeFor(options, settings),
    check: conversion.check,
    isSchema: source.macro === "schema",
    absent: options.absent,
    blanksAreAbsent: blanks === "absent",
    messages,
    jsonSchema: conversion.jsonSchema,
    ...planFields(source, typeName, assigned, settings),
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
  const ofRules = ruleProblems(plan, from);
  if (ofRules.length === 0) for (const message of slowPatterns(plan)) warn(message);
  if (from === "form" && !isEnv) for (const message of defaultWarnings(plan)) warn(message);
  // Only the directions that are used have to work: `string | Date` can be written, though not read.
  const modes = new Set([...members].map((member) => (member === "encode" ? "encode" : from)));
  refuseAny(source, typeName, [
    { verdict: VERDICTS.value, problems: ofRules },
    { verdict: "has no JSON Schema", problems: plan.jsonSchema ? jsonSchemaProblems(plan, from) : [] },
    { verdict: VERDICTS.env, problems: isEnv ? envProblems(plan) : [] },
    ...[...modes].map((mode) => ({ verdict: VERDICTS[medium], problems: conversionProblems(plan, mode) })),
  ]);
  return plan;
}

interface Finding {
  verdict: string;
  problems: string[];
  /** Whether the type was not read to its end, so that there may be more. */
  isPartial?: boolean;
}

/** A build shows the first few problems of the first kind. */
function refuseAny({ type }: TypedSource, typeName: string, findings: Finding[]): void {
  const first = findings.find(({ problems }) => problems.length > 0);
  if (!first) return;
  const hidden = first.problems.length - PROBLEMS_SHOWN;
  const more = hidden > 0 ? [`There are ${first.isPartial ? "" : `${hidden} `}more.`] : [];
  const message = [
    `\`${typeName}\` ${first.verdict}.`,
    ...first.problems.slice(0, PROBLEMS_SHOWN),
    ...more,
  ].join("\n  ");
  const causes = findings.flatMap(({ verdict, problems }) =>
    problems.map((one) => `\`${typeName}\` ${verdict}. ${one}`),
  );
  throw new Refusal(type, message, [...new Set(causes)]);
}

export function describeConverter(
  call: CallInfo,
  { root, isSchema, isEnv, from, layoutOf }: CodecPlan,
): ConverterInfo {
  const layout =
    isObject(root) &&
    describeLayout(
      layoutOf(root),
      root.indexes.map(({ keys }) => keys),
    );
  return { ...call, macro: isSchema ? "schema" : "codec", from: isEnv ? "env" : from, ...layout };
}
