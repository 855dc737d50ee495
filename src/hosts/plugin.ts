import type { ConfigAPI, PluginObj } from "@babel/core";
import type { Babel } from "../syntax";
import { type Options, settingsFrom } from "../options";
import { expandOnce } from "./shared/babel";
import { PACKAGE } from "../detect";

/**
 * The Babel plugin, for Babel 7 and 8.
 *
 * @example
 * plugins: [["record.macro/plugin", { threshold: 10 }]]
 */
function recordPlugin(api: object, options?: Options): object {
  const babel = api as Babel & ConfigAPI;
  babel.assertVersion("^7.22.0 || ^8.0.0-0");
  const settings = settingsFrom(options);
  return {
    name: PACKAGE,
    // `pre` runs before any visitor, so the types are still there whatever the order of plugins.
    pre(file) {
      if (!file.code || file.code.includes(PACKAGE)) expandOnce(babel, file, settings, PACKAGE);
    },
    visitor: {},
  } satisfies PluginObj;
}
recordPlugin.default = recordPlugin;

export = recordPlugin;
