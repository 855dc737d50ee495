import path from "node:path";
import { createEsbuildPlugin } from "unplugin";
import type { Options } from "../options";
import { sharedHooks } from "./bundlers";
import { SOURCE_FILE } from "./common";

type Loader = "js" | "jsx" | "ts" | "tsx";

/**
 * The plugin for esbuild.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string; setup(build: object): void | Promise<void> } {
  let loaders: Record<string, string> = {};
  return createEsbuildPlugin(() => ({
    ...sharedHooks(options),
    esbuild: {
      onLoadFilter: SOURCE_FILE,
      config: (build: { loader?: Record<string, string> }) => void (loaders = build.loader ?? {}),
      // unplugin goes by the extension alone, which would undo `loader: { ".js": "jsx" }`.
      loader(_code: string, file: string) {
        const extension = path.extname(file);
        return (loaders[extension] ?? extension.replace(/^\.[cm]?/, "")) as Loader;
      },
    },
  }))() as ReturnType<typeof records>;
}
records.default = records;

export = records;
