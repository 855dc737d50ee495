import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import type { BabelFile, PluginObj } from "@babel/core";
import { loadReader } from "../checker";
import { type Options, BUILD_OPTIONS, settingsFrom } from "../options";
import { fallbackPlugin } from "./shared/babel";
import { dependenciesOfError } from "./shared/build-errors";
import { MENTION } from "../detect";
import type * as Source from "./text";

type Transformed = { code: string };
type Arguments = [code: string, filename: string, options: object];

interface Transformer {
  getCacheKey(...args: Arguments): string;
  getCacheKeyAsync(...args: Arguments): Promise<string>;
  process(...args: Arguments): Transformed;
  processAsync(...args: Arguments): Promise<Transformed>;
}

/** babel-jest's options, which are Babel's, and this package's. */
type Config = Options & { plugins?: unknown[]; caller?: object };

/** A cheap test for the files whose output can rest on other files. */
const readsTypes = (code: string): boolean =>
  MENTION.test(code) && /\b(record|codec|equals|schema)\b(?!\.macro)/.test(code);

const OLDEST_BABEL_JEST = 29;

function loadBabelJest(): { createTransformer(config: object): Transformer } {
  // A strict package manager shows babel-jest to Jest alone.
  const starts = [path.join(process.cwd(), "package.json"), __filename, require.main?.filename ?? __filename];
  let tooOld: string | undefined;
  for (const through of [[], ["jest", "jest-cli", "jest-config"]]) {
    for (const start of starts) {
      let entry: string;
      try {
        entry = [...through, "babel-jest"].reduce((from, name) => createRequire(from).resolve(name), start);
      } catch {
        continue;
      }
      const { version } = createRequire(entry)("babel-jest/package.json") as { version: string };
      if (Number.parseInt(version) >= OLDEST_BABEL_JEST)
        return require(entry) as ReturnType<typeof loadBabelJest>;
      tooOld ??= version;
    }
  }
  throw new Error(
    tooOld
      ? `record.macro: record.macro/jest needs babel-jest ${OLDEST_BABEL_JEST} or later, and found ${tooOld}. Upgrade Jest and babel-jest, or use "record.macro/plugin" in your Babel config and run Jest with --no-cache.`
      : "record.macro: record.macro/jest needs babel-jest, which was not found. Run `npm install --save-dev babel-jest`.",
  );
}

/**
 * babel-jest, with a cache key that follows types.
 *
 * @example
 * transform: { "\\.[jt]sx?$": "record.macro/jest" }
 */
function createTransformer(config: Config = {}): Transformer {
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  const isOurs = ([name]: [string, unknown]): boolean => Object.hasOwn(BUILD_OPTIONS, name);
  const options: Options = Object.fromEntries(given.filter(isOurs));
  const babelOptions: Config = Object.fromEntries(given.filter((entry) => !isOurs(entry)));
  const { cache } = settingsFrom(options);
  // babel-plugin-macros has config files of its own, of which babel-jest's key knows nothing.
  let hasMacros = false;
  const noticeMacros = (): PluginObj => ({
    name: "record.macro/jest",
    pre(file: BabelFile) {
      hasMacros ||= (file.opts.plugins as { key?: string }[]).some(({ key }) => key === "macros");
    },
    visitor: {},
  });
  const inner = loadBabelJest().createTransformer({
    ...babelOptions,
    caller: { ...babelOptions.caller, followsRecordTypes: true },
    plugins: [[fallbackPlugin, { options }], noticeMacros, ...(babelOptions.plugins ?? [])],
  });

  // Jest asks for the key before it transforms, so the only sure key is the output itself. That is kept for the
  // transform that follows a miss, and the key is kept on disk for as long as the module's types stay the same.
  let last: { code: string; filename: string; output: Transformed } | undefined;
  const knownKey = (key: string, [code, filename]: Arguments): string | undefined =>
    readsTypes(code)
      ? loadReader().recall(filename, key, typeof cache === "string" ? path.resolve(cache) : cache)
      : key;
  const keyMaker = (key: string, [code, filename]: Arguments): ((output: Transformed) => string) => {
    const keep = loadReader().prepareToKeep(filename, key);
    return (output) => {
      last = { code, filename, output };
      const made = createHash("sha256").update(key).update(output.code).digest("hex").slice(0, 32);
      if (!hasMacros) keep(made);
      return made;
    };
  };
  const reuse = ([code, filename]: Arguments): Transformed | undefined =>
    last?.filename === filename && last.code === code ? last.output : undefined;
  return {
    ...inner,
    getCacheKey(...args) {
      const key = inner.getCacheKey(...args);
      last = undefined;
      return knownKey(key, args) ?? keyMaker(key, args)(inner.process(...args));
    },
    async getCacheKeyAsync(...args) {
      const key = await inner.getCacheKeyAsync(...args);
      last = undefined;
      return knownKey(key, args) ?? keyMaker(key, args)(await inner.processAsync(...args));
    },
    process: (...args) => reuse(args) ?? inner.process(...args),
    processAsync: async (...args) => reuse(args) ?? inner.processAsync(...args),
  };
}

/**
 * For Jest's `dependencyExtractor`, so that `--watch` and `--findRelatedTests` follow type-only imports.
 *
 * @example
 * dependencyExtractor: "record.macro/jest"
 */
function extract(
  code: string,
  filename: string,
  defaultExtract: (code: string) => Iterable<string>,
): Set<string> {
  // Jest passes over `import type`. A barrel's `export type` counts too, or the chain of files would break there.
  const found = new Set(defaultExtract(code.replaceAll(/\b(import|export)\s+type\b/g, "$1")));
  if (!readsTypes(code) || filename.includes(`${path.sep}node_modules${path.sep}`)) return found;
  const { expandSource } = require("./text") as typeof Source;
  let dependencies: string[];
  try {
    ({ dependencies } = expandSource(code, filename, settingsFrom()));
  } catch (error) {
    dependencies = dependenciesOfError(error); // The transform will report it.
  }
  for (const file of dependencies) if (!file.includes("/node_modules/")) found.add(file);
  return found;
}

const transformer = { createTransformer, extract };
export = { createTransformer, extract, default: transformer };
