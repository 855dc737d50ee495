// What the plugins for Vite, Rollup and esbuild share.
import path from "node:path";
import { createEsbuildPlugin, type UnpluginBuildContext, type UnpluginOptions } from "unplugin";
import { startBuild } from "../../checker";
import { type Options, type Settings, settingsFrom } from "../../options";
import type * as Text from "../text";
import { dependenciesOfError } from "./build-errors";
import { MENTION, PACKAGE, SOURCE_FILE } from "../../detect";
import { locateVirtual, readVirtual, VIRTUAL_FOLDER, VIRTUAL_MODULE } from "./runtime";

/** Imports of a file as text or as an address, and the other parts of a component. */
const NOT_CODE = /[?&](raw|url)\b|[?&](vue|svelte)&type=(?!script)/;

/** How a module's last expansion went. */
export type Outcome = "failed" | "rests on other files" | "stands alone";
export type Report = (id: string, outcome: Outcome, code?: string) => void;

interface Host {
  report?: Report;
  /** Watches `files` in the host's own way, and says whether it did. */
  watch?(context: object, id: string, files: string[]): boolean;
  /** Whether the build follows imports. The default is that it does. */
  bundles?(): boolean;
  /** Whether a module is for a browser. It gets the hook's context and its options. */
  isForClient?(context: object, options?: object): boolean;
}

/** The expansion of a module whose imports of the runtime this plugin will serve. */
export function expandForBundle(code: string, file: string, settings: Settings): Text.TextExpansion {
  const { expandSource } = require("../text") as typeof Text;
  const result = expandSource(code, file, settings, { locateRuntime: locateVirtual });
  // Rollup and Vite may leave a `require` as it is, so a CommonJS module gets copies.
  return result.code.includes(`require("${VIRTUAL_FOLDER}`)
    ? expandSource(code, file, { ...settings, helpers: "inline" })
    : result;
}

export function sharedHooks(options: Options | undefined, host: Host = {}): UnpluginOptions {
  const settings = settingsFrom(options);
  const watch = (context: UnpluginBuildContext, id: string, files: string[]): void => {
    if (!host.watch?.(context, id, files)) for (const file of files) context.addWatchFile(file);
  };
  return {
    name: PACKAGE,
    enforce: "pre",
    buildStart: startBuild,
    watchChange: startBuild,
    transform: {
      filter: { id: /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/, code: MENTION },
      handler(code, id, hookOptions?: object) {
        if (NOT_CODE.test(id)) return undefined;
        const expand =
          host.bundles?.() === false ? (require("../text") as typeof Text).expandSource : expandForBundle;
        let result: Text.TextExpansion;
        try {
          result = expand(code, id.replace(/\?.*/, ""), {
            ...settings,
            isForClient: host.isForClient?.(this, hookOptions),
          });
        } catch (error) {
          watch(this, id, dependenciesOfError(error));
          host.report?.(id, "failed");
          // esbuild would forget the watched files if this threw.
          return this.error(error as Error);
        }
        watch(this, id, result.dependencies);
        const outcome = result.dependencies.length > 0 ? "rests on other files" : "stands alone";
        host.report?.(id, outcome, result.code);
        return { code: result.code, map: result.map, meta: { [PACKAGE]: true } };
      },
    },
  };
}

/**
 * The hooks that serve the runtime to Rollup, Rolldown and Vite. In a build a module's id is its specifier, since
 * `external` is asked about both. A dev server has to put the id in a URL, which takes the usual mark of a virtual one.
 */
export function runtimeHooks(isServed: () => boolean = () => false): object {
  const SERVED = `\0${PACKAGE}/`;
  const specifierOf = (id: string): string => id.replace(SERVED, VIRTUAL_FOLDER);
  // Older versions ignore a `filter`, so each handler tests again.
  return {
    resolveId: {
      order: "pre",
      filter: { id: VIRTUAL_MODULE },
      handler(source: string) {
        if (!VIRTUAL_MODULE.test(source)) return null;
        return { id: isServed() ? source.replace(VIRTUAL_FOLDER, SERVED) : source, moduleSideEffects: false };
      },
    },
    load: {
      order: "pre",
      filter: { id: /record\.macro\// },
      handler: (id: string) => (VIRTUAL_MODULE.test(specifierOf(id)) ? readVirtual(specifierOf(id)) : null),
    },
  };
}

type Loader = "js" | "jsx" | "ts" | "tsx";

interface EsbuildBuild {
  initialOptions: { bundle?: boolean; platform?: string; loader?: Record<string, string> };
  onResolve(options: { filter: RegExp }, resolve: (request: { path: string }) => object): void;
  onLoad(options: { filter: RegExp; namespace: string }, load: (module: { path: string }) => object): void;
}

export function esbuildPlugin(
  options: Options | undefined,
  report?: Report,
): { name: string; setup(build: object): void | Promise<void> } {
  settingsFrom(options);
  // One plugin may serve several builds at once, each with settings of its own.
  const setup = (build: EsbuildBuild): void | Promise<void> => {
    const { initialOptions } = build;
    const bundles = (): boolean => initialOptions.bundle === true;
    const isForClient = (): boolean => bundles() && (initialOptions.platform ?? "browser") === "browser";
    build.onResolve({ filter: VIRTUAL_MODULE }, (request) => ({
      path: request.path.slice(VIRTUAL_FOLDER.length),
      namespace: PACKAGE,
      sideEffects: false,
    }));
    build.onLoad({ filter: /./, namespace: PACKAGE }, (module) => ({
      contents: readVirtual(VIRTUAL_FOLDER + module.path),
    }));
    const plugin = createEsbuildPlugin(() => ({
      ...sharedHooks(options, { report, bundles, isForClient }),
      esbuild: {
        onLoadFilter: SOURCE_FILE,
        // unplugin goes by the extension alone, which would undo `loader: { ".js": "jsx" }`.
        loader(_code: string, file: string) {
          const extension = path.extname(file);
          return (initialOptions.loader?.[extension] ?? extension.replace(/^\.[cm]?/, "")) as Loader;
        },
      },
    }))() as ReturnType<typeof esbuildPlugin>;
    return plugin.setup(build);
  };
  return { name: PACKAGE, setup };
}
