import { createUnplugin } from "unplugin";
import { type Options, settingsFrom } from "../options";
import { dependenciesOfError, MENTION, PACKAGE } from "./common";
import type * as Source from "./source";

/** One plugin for Vite, Rollup and esbuild. */
export const bundlerPlugin = createUnplugin<Options | undefined, false>((options) => {
  const settings = settingsFrom(options);
  return {
    name: PACKAGE,
    enforce: "pre",
    transform: {
      filter: { id: /\.[cm]?[jt]sx?(\?|$)/, code: MENTION },
      handler(code, id) {
        if (/[?&](raw|url)\b/.test(id)) return undefined;
        const { expandSource } = require("./source") as typeof Source;
        try {
          const result = expandSource(code, id.replace(/\?.*/, ""), settings);
          for (const file of result.dependencies) this.addWatchFile(file);
          return { code: result.code, map: result.map };
        } catch (error) {
          for (const file of dependenciesOfError(error)) this.addWatchFile(file);
          throw error;
        }
      },
    },
  };
});
