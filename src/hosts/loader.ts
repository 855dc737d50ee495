import path from "node:path";
import { type Options, settingsFrom } from "../options";
import { dependenciesOfError, MENTION } from "./common";
import type * as Source from "./source";

/** The part of the loader interface that webpack and Turbopack share. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): Options & { watchRoot?: string };
  addDependency(file: string): void;
  callback(error: Error | null, code?: string, map?: object): void;
}

/**
 * The loader for webpack and Turbopack. It has to see the source first, with its types.
 *
 * @example
 * { test: /\.[cm]?[jt]sx?$/, enforce: "pre", loader: "record.macro/loader" }
 */
function recordLoader(this: LoaderContext, code: string, inputMap?: object): void {
  const { watchRoot, ...options } = this.getOptions();
  const settings = settingsFrom(options);
  if (!MENTION.test(code)) return this.callback(null, code, inputMap);

  const watch = (files: string[]): void => {
    for (const file of files) {
      // Turbopack fails the build for a dependency outside its root.
      if (!watchRoot || !path.relative(watchRoot, file).startsWith(".."))
        this.addDependency(path.normalize(file));
    }
  };
  const { expandSource } = require("./source") as typeof Source;
  let result: ReturnType<typeof expandSource>;
  try {
    result = expandSource(code, this.resourcePath, settings, inputMap ?? undefined);
  } catch (error) {
    watch(dependenciesOfError(error));
    return this.callback(error as Error);
  }
  watch(result.dependencies);
  this.callback(null, result.code, result.map ?? undefined);
}
recordLoader.default = recordLoader;

export = recordLoader;
