import type { BabelFile, types as T } from "@babel/core";
import { NullableEmitter } from "../emit/nullable";
import type { Emitter } from "../emit/module/emitter";
import type { RuntimeLocator } from "../emit/module/linker";
import { Output } from "../emit/module/output";
import { rewrite } from "./rewrite";
import { Refusal } from "../errors";
import type { CallInfo, Metadata } from "../metadata";
import type { Settings } from "../options";
import { planCall, type PlannedCall } from "../plan";
import { askChecker } from "../plan/queries";
import type { Babel } from "../syntax";
import { findUses } from "../uses";
import type { Source } from "../uses/use";
import { attemptFor, tellWarnings } from "../diagnostics";

export interface Expansion extends Metadata {
  /** The code made for each of `records` and `converters`. */
  emitted: Map<CallInfo | undefined, T.Node[]>;
  /** Whether the tree has changed, so that Babel's scopes no longer describe it. */
  isChanged?: boolean;
}

/**
 * The expansion, under every host.
 *
 * @param specifier The name by which the module imports the package.
 * @param locateRuntime Given by a host that bundles the runtime, so that modules can share their helpers.
 */
export function expandProgram(
  babel: Babel,
  file: BabelFile,
  settings: Settings,
  specifier: string,
  locateRuntime?: RuntimeLocator,
): Expansion {
  let dependencies: string[] = [];
  const attempt = attemptFor(settings.collect);
  try {
    const found = findUses(file.path, specifier, file.code, attempt);
    const response = askChecker(file, found, settings);
    dependencies = response.dependencies;

    const out = new Output(babel, file.path, file.code, settings, locateRuntime);
    const calls = new Map<Source, PlannedCall>();
    for (const [index, source] of found.sources.entries())
      attempt(() => calls.set(source, planCall(out, source, found.uses, response.answers[index], settings)));
    const createEmitter = (source: Source): Emitter => {
      if (source.macro === "Nullable") return new NullableEmitter(out);
      const call = calls.get(source);
      if (!call) throw new Refusal(source.call, "Its error has been told.", []);
      return call.createEmitter();
    };
    const emitted = rewrite(out, file.path.node, found, createEmitter, attempt);
    tellWarnings(file.opts.filename, out.warnings, settings.collect);

    const planned = [...calls.values()];
    const records = planned.flatMap(({ record }) => record ?? []);
    const converters = planned.flatMap(({ converter }) => converter ?? []);
    const metadata: Metadata = { dependencies, records, converters };
    Object.assign(file.metadata, { recordMacro: metadata });
    const nodes = [...calls].map(
      ([source, call]) => [call.record ?? call.converter, emitted.get(source) ?? []] as const,
    );
    return { ...metadata, isChanged: found.uses.length + found.imports.size > 0, emitted: new Map(nodes) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const framed = file.hub.buildError(error.node, `record.macro: ${error.message}`, Error);
    // A watcher needs the dependencies of a failed build too: the remedy may be in one of them.
    throw Object.assign(framed, { name: "MacroError", dependencies });
  }
}
