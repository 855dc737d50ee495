import type { Options } from "../options";
import { bundlerPlugin } from "./bundlers";

/**
 * The plugin for esbuild.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string; setup(build: object): void | Promise<void> } {
  return bundlerPlugin.esbuild(options) as ReturnType<typeof records>;
}
records.default = records;

export = records;
