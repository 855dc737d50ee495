import type { Options } from "../options";
import { bundlerPlugin } from "./bundlers";

/**
 * The plugin for Rollup.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string } {
  return bundlerPlugin.rollup(options) as { name: string };
}
records.default = records;

export = records;
