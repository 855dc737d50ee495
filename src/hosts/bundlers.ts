import type { UnpluginOptions } from "unplugin";
import { type Options, settingsFrom } from "../options";
import { dependenciesOfError, MENTION, PACKAGE } from "./common";
import type * as Source from "./source";

/** How a module's last expansion went. */
export type Outcome = "failed" | "rests on other files" | "stands alone";

/** What the plugins for Vite, Rollup and esbuild share. */
export function sharedHooks(
  options: Options | undefined,
  report?: (id: string, outcome: Outcome) => void,
): UnpluginOptions {
  const settings = settingsFrom(options);
  return {
    name: PACKAGE,
    enforce: "pre",
    transform: {
      filter: { id: /\.[cm]?[jt]sx?(\?|$)/, code: MENTION },
      handler(code, id) {
        if (/[?&](raw|url)\b/.test(id)) return undefined;
        const { expandSource } = require("./source") as typeof Source;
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
        report?.(id, result.dependencies.length > 0 ? "rests on other files" : "stands alone");
        return { code: result.code, map: result.map, meta: { [PACKAGE]: true } };
      },
    },
  };
}
