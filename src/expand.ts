import path from "node:path";
import type { BabelFile, types as T } from "@babel/core";
import { readTypes } from "./checker";
import { CodecEmitter } from "./emit/codec";
import { EqualsEmitter } from "./emit/equals";
import type { Emitter } from "./emit/emitter";
import { NullableEmitter } from "./emit/optional/nullable";
import { type Babel, Output } from "./emit/output";
import { RecordEmitter } from "./emit/record";
import { rewrite } from "./emit/rewrite";
import { oneLine, Refusal } from "./errors";
import type { Metadata, RecordInfo } from "./metadata";
import type { RecordPlan } from "./model/layout";
import type { TypeQuery, TypeResponse } from "./model/query";
import type { Settings } from "./options";
import { codecPlanFor, recordPlanFor } from "./plan";
import { findUses, type Uses } from "./uses";
import type { Source, TypedSource } from "./uses/use";

export interface Expansion extends Metadata {
  /** The code made for each of `records`. */
  emitted: T.Node[][];
}

/** The expansion, under every host. `specifier` is the name by which the module imports the package. */
export function expandProgram(
  babel: Babel,
  file: BabelFile,
  settings: Settings,
  specifier: string,
): Expansion {
  let dependencies: string[] = [];
  try {
    const found = findUses(file.path, specifier, file.code);
    const response = askChecker(file, found, settings);
    dependencies = response.dependencies;

    const out = new Output(babel, file.path, file.code);
    const plans = new Map<TypedSource, RecordPlan>();
    const emitters = new Map<Source, Emitter>();
    found.sources.forEach((source, index) => {
      const answer = response.answers[index];
      if (!answer || "problem" in answer)
        throw new Refusal(source.type, answer?.problem ?? "The checker gave no answer.");
      const typeName = textOf(file, source.type);
      const title =
        (source.macro === "record" ? source.name : undefined) ?? /^(?:\w+\.)*(\w+)/.exec(typeName)?.[1] ?? "";
      if ("record" in answer) {
        const plan = recordPlanFor(source, typeName, answer.record, settings);
        plans.set(source, plan);
        emitters.set(source, new RecordEmitter(out, plan, typeName, title));
      } else if (source.macro === "codec") {
        emitters.set(
          source,
          new CodecEmitter(out, codecPlanFor(source, typeName, answer.shape, settings), title),
        );
      } else emitters.set(source, new EqualsEmitter(out, answer.shape, title));
    });

    const nullable = new NullableEmitter(out);
    const emitted = rewrite(out, file.path.node, found, (source) => emitters.get(source) ?? nullable);
    // Later plugins go by Babel's scopes: TypeScript's removes the imports that are now unused.
    if (found.uses.length + found.imports.size > 0) file.path.scope.crawl();

    const records = [...plans].map(([source, plan]) => describe(file, source, plan));
    Object.assign(file.metadata, { recordMacro: { dependencies, records } satisfies Metadata });
    return { dependencies, records, emitted: [...plans.keys()].map((source) => emitted.get(source) ?? []) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const framed = file.hub.buildError(error.node, `record.macro: ${error.message}`, Error);
    // A watcher needs the dependencies of a failed build too: the remedy may be in one of them.
    throw Object.assign(framed, { name: "MacroError", dependencies });
  }
}

function askChecker(file: BabelFile, { sources, uses }: Uses, settings: Settings): TypeResponse {
  if (sources.length === 0) return { answers: [], dependencies: [] };
  const values = uses.flatMap((use) =>
    use.kind === "declarator" ? use.kept.map(({ value }) => value) : use.kind === "path" ? [] : [use.value],
  );
  const needsDetails = new Set(
    values.filter(({ member = "fields" }) => member === "fields").map(({ source }) => source),
  );
  const queries = sources.map((source): TypeQuery => {
    const { start, end } = source.type;
    if (typeof start !== "number" || typeof end !== "number" || end > file.code.length) {
      throw new Refusal(
        source.call,
        "This type is not in the text that Babel was given. Pass the source along with its AST.",
      );
    }
    return {
      start,
      end,
      want: source.macro !== "record" ? "shape" : needsDetails.has(source) ? "details" : "record",
    };
  });
  const cwd = file.opts.cwd ?? process.cwd();
  const syntax = file.opts.parserOpts?.plugins ?? [];
  return readTypes({
    filename: path.resolve(cwd, file.opts.filename ?? "unnamed"),
    text: file.code,
    jsx: syntax.includes("jsx"),
    tsconfig: settings.tsconfig && path.resolve(cwd, settings.tsconfig),
    queries,
  });
}

function textOf(file: BabelFile, node: T.Node): string {
  return oneLine(file.code.slice(node.start ?? 0, node.end ?? 0));
}

function describe(
  file: BabelFile,
  source: TypedSource,
  { fields, layout, reason, nearThreshold }: RecordPlan,
): RecordInfo {
  const { line = 0, column = 0 } = source.call.loc?.start ?? {};
  return {
    name: source.name,
    type: textOf(file, source.type),
    line,
    column: column + 1,
    fields: fields.map(({ name }) => name),
    optionalFields: fields.filter(({ optional }) => optional).map(({ name }) => name),
    layout,
    reason,
    nearThreshold,
  };
}
