import { createVitePlugin } from "unplugin";
import { mayAddToTypes } from "../../checker";
import { TYPESCRIPT_FILE } from "../../checker/shared/paths";
import type { Options } from "../../options";
import { type Outcome, runtimeHooks, sharedHooks } from "../shared/bundlers";
import { MENTION, SOURCE_FILE } from "../../detect";
import { Prebundle } from "./prebundle";
import { type DevServer, type Environment, TypeEdges } from "./type-edges";

interface HotContext {
  environment: {
    moduleGraph: { getModuleById(id: string): { isSelfAccepting?: boolean } | undefined };
    hot: { send(payload: { type: "full-reload" }): void };
  };
}

/** Vite 5 has no environments. */
interface ConsumerContext {
  environment?: { config?: { consumer?: "client" | "server" } };
}

interface HotUpdate {
  type: "create" | "update" | "delete";
  file: string;
  modules: object[];
  read(): string | Promise<string>;
}

type DefineKey = (generate: (module: { sourceCode: string }) => false | undefined) => void;

interface VitestContext {
  defineCacheKeyGenerator?: DefineKey;
  /** Its name before Vitest 5. */
  experimental_defineCacheKeyGenerator?: DefineKey;
}

/** Vite 6 and earlier give these hooks no context. */
type ConfigContext = { meta?: { rolldownVersion?: string } } | undefined;

interface ResolvedConfig {
  command: string;
  cacheDir: string;
  optimizeDeps: { force?: boolean };
  environments?: Record<string, Pick<ResolvedConfig, "optimizeDeps">>;
}

/** Whether a file can add to types without being imported. */
async function isAmbient(update: HotUpdate): Promise<boolean> {
  if (/\.d\.[cm]?ts$/.test(update.file)) return true;
  if (update.type === "delete" || !TYPESCRIPT_FILE.test(update.file)) return false;
  try {
    const text = await update.read();
    // A file that has only just been made is a script too.
    return text.trim() !== "" && mayAddToTypes(update.file, text);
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
  const edges = new TypeEdges();
  const hooks = sharedHooks(options, {
    report: (id, outcome) => outcomes.set(id, outcome),
    watch: ({ environment }: { environment?: Environment }, id, files) => edges.add(environment, id, files),
    isForClient: ({ environment }: ConsumerContext, { ssr }: { ssr?: boolean } = {}) =>
      environment?.config?.consumer ? environment.config.consumer === "client" : !ssr,
  });
  let isServed = false;
  const plugin = createVitePlugin(() => hooks)() as { name: string; transform: object };
  const prebundle = new Prebundle(options);
  const optimizing = (context: ConfigContext, isForClient: boolean): object => ({
    optimizeDeps: prebundle.settings(context?.meta?.rolldownVersion !== undefined, isForClient),
  });

  return Object.assign(
    plugin,
    runtimeHooks(() => isServed),
    {
      // Other plugins are `enforce: "pre"` too, and some of them strip types.
      transform: { ...plugin.transform, order: "pre" },
      // A worker is built with these plugins alone.
      config(this: ConfigContext): object {
        return { ...optimizing(this, true), worker: { plugins: () => [records(options)] } };
      },
      configEnvironment(this: ConfigContext, name: string): object | undefined {
        return name === "client" ? undefined : optimizing(this, false);
      },
      configResolved(config: ResolvedConfig): void {
        isServed = config.command === "serve";
        if (!isServed || !prebundle.isStale(config.cacheDir)) return;
        for (const { optimizeDeps } of [config, ...Object.values(config.environments ?? {})])
          optimizeDeps.force = true;
      },
      configureServer: (server: DevServer): void => edges.serve(server),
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
        const define = vitest.defineCacheKeyGenerator ?? vitest.experimental_defineCacheKeyGenerator;
        define?.(({ sourceCode }) => (MENTION.test(sourceCode) ? false : undefined));
      },
    },
  );
}
records.default = records;

export = records;
