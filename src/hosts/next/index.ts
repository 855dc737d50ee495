import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Options, settingsFrom } from "../../options";
import { MENTION, PACKAGE, SOURCE_FILE } from "../../detect";
import type { NextHints } from "../loader/next-hints";
import { mapConfig } from "../shared/tool-config";
import { nextVersion } from "./version";

interface WebpackConfig {
  module?: { rules?: unknown[] };
}

interface NextConfig {
  outputFileTracingRoot?: string;
  transpilePackages?: string[];
  turbopack?: { root?: string; rules?: Record<string, unknown>; conditions?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: { isServer: boolean }) => WebpackConfig) | null;
}

const LOADER = path.join(__dirname, "../loader/index.js");
const GLOB = "*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}";

/**
 * Adds record.macro to a Next.js config, for Turbopack and webpack. The config may be a function or a promise.
 *
 * @example
 * export default withRecords({ reactStrictMode: true });
 */
export function withRecords<Config extends object>(nextConfig?: Config, options: Options = {}): Config {
  settingsFrom(options);
  // Turbopack passes options as JSON.
  const given = Object.entries({ ...options, startStamp: stampThisStart(), compilesRuntime: true });
  const plain = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  return mapConfig(nextConfig as Config, (config: NextConfig) => extend(config, plain));
}

function extend(config: NextConfig, options: Options & NextHints): NextConfig {
  const { webpack } = config;
  return {
    ...config,
    // Next.js then compiles the helpers for the app's browsers, and bundles them on the Pages Router's server too.
    transpilePackages: [...(config.transpilePackages ?? []), `${PACKAGE}/dist/runtime`],
    ...forTurbopack(config, options),
    webpack(base, context) {
      const result = webpack ? webpack(base, context) : base;
      ((result.module ??= {}).rules ??= []).push({
        test: SOURCE_FILE,
        enforce: "pre",
        loader: LOADER,
        options: { ...options, isForClient: !context.isServer },
      });
      return result;
    },
  };
}

/** Each version has its own way to pick files by their text, and warns about the others' ways. */
function forTurbopack(config: NextConfig, options: Options & NextHints): NextConfig {
  const { turbopack = {} } = config;
  const root = config.outputFileTracingRoot ?? turbopack.root;
  const loadersFor = (isForClient: boolean): object[] => [
    {
      loader: LOADER,
      options: { ...options, isForClient, turbopack: root ? { root: path.resolve(root) } : {} },
    },
  ];
  const [major, minor] = nextVersion() ?? [Infinity, 0];
  if (major >= 16) {
    warnOfIgnoredWebpack(config);
    const rules = [
      turbopack.rules?.[GLOB] ?? [],
      { condition: { all: [{ content: MENTION }, "browser"] }, loaders: loadersFor(true) },
      { condition: { all: [{ content: MENTION }, { not: "browser" }] }, loaders: loadersFor(false) },
    ].flat();
    return { turbopack: { ...turbopack, rules: { ...turbopack.rules, [GLOB]: rules } } };
  }
  if (major === 15 && minor >= 5) {
    const name = "#record.macro";
    const conditions = { ...turbopack.conditions, [name]: { path: SOURCE_FILE, content: MENTION } };
    const rule = { browser: { loaders: loadersFor(true) }, default: { loaders: loadersFor(false) } };
    return { turbopack: { ...turbopack, conditions, rules: { ...turbopack.rules, [name]: rule } } };
  }
  if (!process.env.TURBOPACK) return {};
  const message = `record.macro: The Turbopack of Next.js ${major}.${minor} is too old. Upgrade to Next.js 15.5 or later, or run without --turbo and --turbopack.`;
  throw Object.assign(new Error(message), { stack: message });
}

/** Next.js would say this itself, but it takes the `turbopack` settings that are added here for the user's own. */
function warnOfIgnoredWebpack({ webpack, turbopack }: NextConfig): void {
  // Next.js reads the config several times, in processes that inherit the variable.
  if (process.env.TURBOPACK !== "auto" || !webpack || turbopack || process.env.RECORD_MACRO_HAS_WARNED)
    return;
  process.env.RECORD_MACRO_HAS_WARNED = "1";
  console.warn(
    "record.macro: Next.js is using Turbopack, so the `webpack` function of your config will not run. Pass --webpack to use it. If you do not need it, pass --turbopack or add `turbopack: {}` to the config that you give `withRecords`.",
  );
}

/**
 * Turbopack ignores `cacheable(false)`. A dependency on this file makes it expand again the modules that read
 * types, and only those, each time it starts.
 */
function stampThisStart(): string | undefined {
  // Workers load the config again. They inherit the variable, and so leave the file alone.
  if (process.env.RECORD_MACRO_START_STAMP) return process.env.RECORD_MACRO_START_STAMP;
  const file = path.resolve("node_modules/.cache/record.macro/start");
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, randomUUID());
  } catch {
    return undefined; // `next start` may run on a read-only disk, and compiles nothing.
  }
  return (process.env.RECORD_MACRO_START_STAMP = file);
}
