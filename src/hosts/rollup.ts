import { createRollupPlugin } from "unplugin";
import type { Options } from "../options";
import { runtimeHooks, sharedHooks } from "./shared/bundlers";
import { PACKAGE } from "../detect";

/**
 * Rollup looks at a module's watched files only in watch mode. Otherwise it trusts the `cache` that it
 * is given. `null` leaves the choice to other plugins.
 */
function shouldTransformCachedModule(
  this: { meta: { watchMode: boolean } },
  module: { meta: object },
): true | null {
  return (!this.meta.watchMode && PACKAGE in module.meta) || null;
}

/**
 * The plugin for Rollup.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string } {
  const plugin = createRollupPlugin(() => sharedHooks(options))() as { name: string; transform: object };
  // Rollup has no `enforce`. It orders each hook by itself.
  const transform = { ...plugin.transform, order: "pre" };
  return Object.assign(plugin, runtimeHooks(), { transform, shouldTransformCachedModule });
}
records.default = records;

export = records;
