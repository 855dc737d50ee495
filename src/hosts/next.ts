import fs from "node:fs";
import path from "node:path";
import { type Options, settingsFrom } from "../options";
import { MENTION, SOURCE_FILE } from "./common";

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
const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"];

/**
 * Adds record.macro to a Next.js config, for Turbopack and webpack. The config may be a function or a promise.
 *
 * @example
 * export default withRecords({ reactStrictMode: true });
 */
export function withRecords<Config extends object>(nextConfig?: Config, options: Options = {}): Config {
  settingsFrom(options);
  // Turbopack passes options as JSON.
  const plain = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const apply = (config: unknown): unknown => {
    if (typeof config === "function") return (...args: unknown[]): unknown => apply(config(...args));
    return config instanceof Promise ? config.then(apply) : extend(config ?? {}, plain);
  };
  return apply(nextConfig) as Config;
}

function extend(config: NextConfig, options: Options): NextConfig {
  const { turbopack = {}, webpack } = config;
  const watchRoot = path.resolve(turbopack.root ?? config.outputFileTracingRoot ?? workspaceRoot());
  const rule = {
    condition: { content: MENTION },
    loaders: [{ loader: LOADER, options: { ...options, watchRoot } }],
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

/** The root that Next.js infers: the outermost folder with a lockfile. */
function workspaceRoot(): string {
  let root = process.cwd();
  for (let folder = root; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (LOCKFILES.some((name) => fs.existsSync(path.join(folder, name)))) root = folder;
  }
  return root;
}
