import type { BabelFile, types as T } from "@babel/core";
import { NullableEmitter } from "./emit/nullable";
import type { RuntimeLocator } from "./emit/module/linker";
import { Output } from "./emit/module/output";
import { rewrite } from "./emit/module/rewrite";
import { Refusal } from "./errors";
import type { Metadata } from "./metadata";
import type { Settings } from "./options";
import { planCall, type PlannedCall } from "./plan";
import { askChecker } from "./plan/queries";
import type { Babel } from "./syntax";
import { findUses } from "./uses";
import type { Source } from "./uses/use";
import { printWarnings } from "./warnings";

export interface Expansion extends Metadata {
  /** The code made for each of `records`. */
  emitted: T.Node[][];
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
  try {
    const found = findUses(file.path, specifier, file.code);
    const response = askChecker(file, found, settings);
    dependencies = response.dependencies;

    const out = new Output(babel, file.path, file.code, settings, locateRuntime);
    const calls = new Map<Source, PlannedCall>(
      found.sources.map((source, index) => [
        source,
        planCall(out, source, response.answers[index], settings),
      ]),
    );
    const emitted = rewrite(
      out,
      file.path.node,
      found,
      (source) => calls.get(source)?.createEmitter() ?? new NullableEmitter(out),
    );
    printWarnings(file.opts.filename, out.warnings);

    const recordCalls = [...calls].filter(([, { record }]) => record);
    const records = recordCalls.flatMap(([, { record }]) => record ?? []);
    Object.assign(file.metadata, { recordMacro: { dependencies, records } satisfies Metadata });
    return {
      dependencies,
      records,
      isChanged: found.uses.length + found.imports.size > 0,
      emitted: recordCalls.map(([source]) => emitted.get(source) ?? []),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const framed = file.hub.buildError(error.node, `record.macro: ${error.message}`, Error);
    // A watcher needs the dependencies of a failed build too: the remedy may be in one of them.
    throw Object.assign(framed, { name: "MacroError", dependencies });
  }
}
