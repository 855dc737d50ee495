import { createRequire } from "node:module";
import path from "node:path";
import { startBuild } from "../../checker";
import { type Options, settingsFrom } from "../../options";
import { dependenciesOfError, withoutStack } from "../shared/build-errors";
import { isWebTarget, MENTION } from "../../detect";
import { isInside, locateFrom, RUNTIME_FOLDER } from "../shared/runtime";
import type { NextHints } from "./next-hints";
import type * as Source from "../text";
import { type Compilation, explainTypeErrors } from "./ts-loader";
import { type Compiler, keepForThisRun, type Module, type Versioned } from "./watch-run";

/** The part of the loader interface that webpack and Turbopack share. */
interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  target?: string;
  mode?: string;
  getOptions(): Options & NextHints;
  cacheable(flag: boolean): void;
  addDependency(file: string): void;
  callback(error: Error | null, code?: string, map?: object): void;
  /** The syntax that webpack's target has. */
  environment?: { optionalChaining?: boolean };
  loaders?: Parameters<typeof explainTypeErrors>[0];
  _compiler?: Compiler;
  _compilation?: Compilation & Versioned;
  _module?: Module;
}

let inferredRoot: string | undefined;

/** Turbopack does not tell a loader its root, and the rule for it varies, so Next.js itself is asked. */
function inferRoot(appFolder: string): string {
  try {
    const finder = createRequire(path.join(appFolder, "package.json"))("next/dist/lib/find-root") as {
      findRootDirAndLockFiles?(folder: string): { rootDir: string };
      /** Its name in Next.js 15. */
      findRootDir(folder: string): string | undefined;
    };
    return finder.findRootDirAndLockFiles?.(appFolder).rootDir ?? finder.findRootDir(appFolder) ?? appFolder;
  } catch {
    return appFolder; // Inside any root.
  }
}

/**
 * Turbopack ties the results of all loaders to each environment variable that any of them reads. Starting the
 * checker reads them all, Next's start time among them, which would empty the cache of the user's other loaders.
 */
function withUntrackedEnv<T>(run: () => T): T {
  const tracked = process.env;
  process.env = Object.defineProperties({}, Object.getOwnPropertyDescriptors(tracked));
  try {
    return run();
  } finally {
    process.env = tracked;
  }
}

const compilations = new WeakSet<Compilation>();

/** Turbopack does not say where a build starts, so in development each module is a build of its own. */
function noticeBuild({ _compilation: compilation, mode }: LoaderContext): void {
  if (compilation ? !compilations.has(compilation) : mode !== "production") startBuild();
  if (compilation) compilations.add(compilation);
}

/**
 * The loader for webpack and Turbopack. It has to see the source first, with its types.
 *
 * @example
 * { test: /\.[cm]?[jt]sx?$/, enforce: "pre", loader: "record.macro/loader" }
 */
function recordLoader(this: LoaderContext, code: string, inputMap?: object): void {
  const { startStamp, turbopack, compilesRuntime, isForClient, ...options } = this.getOptions();
  const settings = { ...settingsFrom(options), isForClient: isForClient ?? isWebTarget(this.target) };
  if (!MENTION.test(code)) return this.callback(null, code, inputMap);
  noticeBuild(this);

  // Turbopack fails the build for a dependency or an import outside its root.
  const root = turbopack && (turbopack.root ?? (inferredRoot ??= inferRoot(this.rootContext)));
  const isReachable = (file: string): boolean => !root || isInside(root, file);
  // A project's loaders seldom compile packages, so for an older target the helpers have to be in its own modules.
  const isTooNew = !compilesRuntime && !settings.helpers && this.environment?.optionalChaining === false;
  const locateRuntime = isReachable(RUNTIME_FOLDER) && !isTooNew ? locateFrom(this.resourcePath) : undefined;

  const watch = (files: string[]): void => {
    if (files.length === 0) return;
    // A new ambient file can add a field, and no list can name a file that is yet to be made. So the result
    // is not kept past this run. In a watcher, though, `cacheable(false)` would slow every rebuild.
    if (this._compiler?.watchMode) keepForThisRun(this._compiler, this._compilation, this._module);
    else this.cacheable(false);
    for (const file of startStamp ? [...files, startStamp] : files) {
      if (isReachable(file)) this.addDependency(path.normalize(file));
    }
  };
  const expand = (): ReturnType<typeof Source.expandSource> =>
    (require("../text") as typeof Source).expandSource(code, this.resourcePath, settings, {
      inputMap: inputMap ?? undefined,
      locateRuntime,
    });
  let result: ReturnType<typeof expand>;
  try {
    result = turbopack ? withUntrackedEnv(expand) : expand();
  } catch (error) {
    watch(dependenciesOfError(error));
    return this.callback(withoutStack(error));
  }
  watch(result.dependencies);
  if (this._compilation && this.loaders) explainTypeErrors(this.loaders, this._compilation);
  this.callback(null, result.code, result.map ?? undefined);
}
recordLoader.default = recordLoader;

export = recordLoader;
