import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Options, settingsFrom } from "../options";
import { MENTION, type NextHints, SOURCE_FILE } from "./common";

interface WebpackConfig {
  module?: { rules?: unknown[] };
}

interface NextConfig {
  outputFileTracingRoot?: string;
  turbopack?: { root?: string; rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const LOADER = path.join(__dirname, "loader.js");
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
  const given = Object.entries({ ...options, startStamp: stampThisStart() });
  const plain = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const apply = (config: unknown): unknown => {
    if (typeof config === "function") return (...args: unknown[]): unknown => apply(config(...args));
    return config instanceof Promise ? config.then(apply) : extend(config ?? {}, plain);
  };
  return apply(nextConfig) as Config;
}

function extend(config: NextConfig, options: Options & NextHints): NextConfig {
  const { turbopack = {}, webpack } = config;
  const root = config.outputFileTracingRoot ?? turbopack.root;
  const rule = {
    condition: { content: MENTION },
    loaders: [
      { loader: LOADER, options: { ...options, turbopack: root ? { root: path.resolve(root) } : {} } },
    ],
  };
  return {
    ...config,
    turbopack: {
      ...turbopack,
      rules: { ...turbopack.rules, [GLOB]: [turbopack.rules?.[GLOB] ?? [], rule].flat() },
    },
    webpack(base, context) {
      const result = webpack ? webpack(base, context) : base;
      ((result.module ??= {}).rules ??= []).push({
        test: SOURCE_FILE,
        enforce: "pre",
        loader: LOADER,
        options,
      });
      return result;
    },
  };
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
