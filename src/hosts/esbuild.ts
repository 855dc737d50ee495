import type { Options } from "../options";
import { esbuildPlugin } from "./shared/bundlers";

/**
 * The plugin for esbuild.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string; setup(build: object): void | Promise<void> } {
  return esbuildPlugin(options);
}
records.default = records;

export = records;
