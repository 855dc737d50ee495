// Keeps a module in webpack's cache for as long as one watcher runs. It goes the way of `DefinePlugin`: the module
// notes a value, and is built again by any compilation that lacks that value.
import { randomUUID } from "node:crypto";
import { PACKAGE } from "../../detect";

/** Only webpack itself has these. */
export interface Versioned {
  valueCacheVersions?: Map<string, string>;
}

export interface Compiler {
  watchMode?: boolean;
  hooks: { compilation: { tap(name: string, run: (compilation: Versioned) => void): void } };
}

export interface Module {
  buildInfo?: { valueDependencies?: Map<string, string> };
}

const runs = new WeakMap<Compiler, string>();

export function keepForThisRun(compiler: Compiler, compilation?: Versioned, module?: Module): void {
  if (!compilation?.valueCacheVersions || !module?.buildInfo) return;
  const run = runs.get(compiler) ?? randomUUID();
  const mark = (one: Versioned): void => void one.valueCacheVersions?.set(PACKAGE, run);
  if (!runs.has(compiler)) compiler.hooks.compilation.tap(PACKAGE, mark);
  runs.set(compiler, run);
  mark(compilation);
  (module.buildInfo.valueDependencies ??= new Map()).set(PACKAGE, run);
}
