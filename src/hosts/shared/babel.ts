import type { BabelFile, PluginObj } from "@babel/core";
import type { Babel } from "../../syntax";
import type * as Expand from "../../expand";
import { type Options, type Settings, settingsFrom } from "../../options";
import { isWebTarget, MENTION, PACKAGE } from "../../detect";
import { locateFrom } from "./runtime";
import { warnIfStale } from "./stale-warning";

const FALLBACK = "record.macro/fallback";

/** The options of `fallbackPlugin`. */
export interface Fallback {
  options: Options;
  /** Whether the host bundles the runtime's files from where they are. */
  bundlesRuntime?: boolean;
}

const pluginsOf = (file: BabelFile): { key?: string; options?: object }[] => file.opts.plugins as object[];

/** What the host has told its own plugin holds for one in the project's Babel config too. */
function locatorFor(file: BabelFile): ReturnType<typeof locateFrom> {
  const fallback = pluginsOf(file).find(({ key }) => key === FALLBACK)?.options as Fallback | undefined;
  return fallback?.bundlesRuntime && file.opts.filename ? locateFrom(file.opts.filename) : undefined;
}

/** babel-loader, Next.js and Metro each say in Babel's `caller` what they build for. */
function isForClient({ opts }: BabelFile): boolean {
  const { name, target, isServer } = (opts.caller ?? {}) as {
    name?: string;
    target?: unknown;
    isServer?: boolean;
  };
  return !isServer && (name === "metro" || isWebTarget(target));
}

/** Expands a file for the plugin or the macro. Whichever comes first does it all. */
export function expandOnce(babel: Babel, file: BabelFile, settings: Settings, specifier: string): void {
  if ("recordMacro" in file.metadata) return;
  // Loaded late, so that a build in which no file imports the package pays nothing for it.
  const { expandProgram } = require("../../expand") as typeof Expand;
  const forHost = { ...settings, isForClient: isForClient(file) };
  const { dependencies, isChanged } = expandProgram(babel, file, forHost, specifier, locatorFor(file));
  // Later plugins go by Babel's scopes: TypeScript's removes the imports that are now unused.
  if (isChanged) file.path.scope.crawl();
  if (file.opts.caller?.name === "metro") locateFunctions(babel, file);
  if (settings.staleWarning) warnIfStale(file, dependencies);
}

/** Metro lists a module's functions after a plugin in the Babel config has run, and fails on one with no location. */
function locateFunctions({ types: t }: Babel, file: BabelFile): void {
  const { loc } = file.path.node;
  t.traverseFast(file.path.node, (node) => {
    if (loc && t.isFunction(node)) node.loc ??= { ...loc, end: loc.start };
  });
}

/** Expands a file, unless the project's own Babel config has the plugin or the macro, with its own options. */
export function fallbackPlugin(babel: Babel, { options }: Fallback): PluginObj {
  const settings = settingsFrom(options);
  const hasOptions = Object.keys(options).length > 0;
  const isConfigured = (file: BabelFile): boolean =>
    pluginsOf(file).some(({ key }) => key === PACKAGE || key === "macros");
  return {
    name: FALLBACK,
    pre(file) {
      if (MENTION.test(file.code) && (hasOptions || !isConfigured(file)))
        expandOnce(babel, file, settings, PACKAGE);
    },
    visitor: {},
  };
}
