import path from "node:path";
import { createEsbuildPlugin, type UnpluginOptions } from "unplugin";
import { type Options, settingsFrom } from "../../options";
import { dependenciesOfError } from "./build-errors";
import { MENTION, PACKAGE, SOURCE_FILE } from "./detect";
import type * as Source from "../text";

/** Imports of a file as text or as an address, and the other parts of a component. */
const NOT_CODE = /[?&](raw|url)\b|[?&](vue|svelte)&type=(?!script)/;

/** How a module's last expansion went. */
export type Outcome = "failed" | "rests on other files" | "stands alone";
export type Report = (id: string, outcome: Outcome, code?: string) => void;

type Loader = "js" | "jsx" | "ts" | "tsx";

/** What the plugins for Vite, Rollup and esbuild share. */
export function sharedHooks(options: Options | undefined, report?: Report): UnpluginOptions {
  const settings = settingsFrom(options);
  return {
    name: PACKAGE,
    enforce: "pre",
    transform: {
      filter: { id: /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/, code: MENTION },
      handler(code, id) {
        if (NOT_CODE.test(id)) return undefined;
        const { expandSource } = require("../text") as typeof Source;
        let result: ReturnType<typeof expandSource>;
        try {
          result = expandSource(code, id.replace(/\?.*/, ""), settings);
        } catch (error) {
          for (const file of dependenciesOfError(error)) this.addWatchFile(file);
          report?.(id, "failed");
          // esbuild would forget the watched files if this threw.
          return this.error(error as Error);
        }
        for (const file of result.dependencies) this.addWatchFile(file);
        report?.(id, result.dependencies.length > 0 ? "rests on other files" : "stands alone", result.code);
        return { code: result.code, map: result.map, meta: { [PACKAGE]: true } };
      },
    },
  };
}

export function esbuildPlugin(
  options: Options | undefined,
  report?: Report,
): { name: string; setup(build: object): void | Promise<void> } {
  let loaders: Record<string, string> = {};
  return createEsbuildPlugin(() => ({
    ...sharedHooks(options, report),
    esbuild: {
      onLoadFilter: SOURCE_FILE,
      config: (build: { loader?: Record<string, string> }) => void (loaders = build.loader ?? {}),
      // unplugin goes by the extension alone, which would undo `loader: { ".js": "jsx" }`.
      loader(_code: string, file: string) {
        const extension = path.extname(file);
        return (loaders[extension] ?? extension.replace(/^\.[cm]?/, "")) as Loader;
      },
    },
  }))() as ReturnType<typeof esbuildPlugin>;
}
