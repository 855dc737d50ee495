import { createVitePlugin } from "unplugin";
import type { Options } from "../options";
import { type Outcome, sharedHooks } from "./bundlers";
import { MENTION, SOURCE_FILE } from "./common";

interface HotContext {
  environment: {
    moduleGraph: { getModuleById(id: string): { isSelfAccepting?: boolean } | undefined };
    hot: { send(payload: { type: "full-reload" }): void };
  };
}

interface HotUpdate {
  type: "create" | "update" | "delete";
  file: string;
  modules: object[];
  read(): string | Promise<string>;
}

interface VitestContext {
  experimental_defineCacheKeyGenerator?(
    generate: (module: { sourceCode: string }) => false | undefined,
  ): void;
}

/** Whether a file can add to types without being imported. */
async function isAmbient(update: HotUpdate): Promise<boolean> {
  if (/\.d\.[cm]?ts$/.test(update.file)) return true;
  if (update.type === "delete" || !SOURCE_FILE.test(update.file)) return false;
  try {
    return /\bdeclare\s+(global|module)\b/.test(await update.read());
  } catch {
    return false; // Gone again, as an editor's temporary files are.
  }
}

/**
 * The plugin for Vite and Vitest.
 *
 * @example
 * plugins: [records({ threshold: 10 })]
 */
function records(options?: Options): { name: string } {
  const outcomes = new Map<string, Outcome>();
  const hooks = sharedHooks(options, (id, outcome) => outcomes.set(id, outcome));

  return Object.assign(createVitePlugin(() => hooks)() as { name: string }, {
    // The dev server's graph lacks two kinds of edge: from a module that failed, and to a new ambient file.
    async hotUpdate(this: HotContext, update: HotUpdate): Promise<object[] | undefined> {
      if (outcomes.size === 0 || !(SOURCE_FILE.test(update.file) || update.file.endsWith(".json"))) return;
      const ambient = await isAmbient(update);
      const modules = new Set(update.modules);
      for (const [id, outcome] of outcomes) {
        if (outcome === "stands alone" || (outcome !== "failed" && !ambient)) continue;
        const module = this.environment.moduleGraph.getModuleById(id);
        if (!module) continue;
        modules.add(module);
        if (outcome !== "failed") continue;
        outcomes.delete(id);
        // Vite sends no update for a module that has never compiled.
        if (module.isSelfAccepting === undefined) this.environment.hot.send({ type: "full-reload" });
      }
      return modules.size > update.modules.length ? [...modules] : undefined;
    },
    // Vitest's cache on disk goes by a module's own text. `false` keeps a module out of it.
    configureVitest(vitest: VitestContext): void {
      vitest.experimental_defineCacheKeyGenerator?.(({ sourceCode }) =>
        MENTION.test(sourceCode) ? false : undefined,
      );
    },
  });
}
records.default = records;

export = records;
