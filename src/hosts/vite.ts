import type { Options } from "../options";
import { bundlerPlugin } from "./bundlers";

/**
 * The plugin for Vite.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string } {
  return bundlerPlugin.vite(options) as { name: string };
}
records.default = records;

export = records;
