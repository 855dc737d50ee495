// Metro's Babel transformer: the project's own, with the expansion added.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { startBuild } from "../../checker";
import { fileFact } from "../../checker/disk/facts";
import type { Metadata } from "../../metadata";
import { settingsFrom } from "../../options";
import { type Fallback, fallbackPlugin } from "../shared/babel";
import { MENTION, METRO_SETUP, VERSION } from "../../detect";
import { locateFrom } from "../shared/runtime";
import type * as Source from "../text";
import type { FunctionMap, Setup } from "./shared";

interface Input {
  filename: string;
  src: string;
  options: { projectRoot: string; dev?: boolean };
  plugins?: unknown[];
}

interface Output {
  functionMap?: FunctionMap | null;
  metadata?: { recordMacro?: Metadata; metro?: { functionMap?: FunctionMap | null } };
}

interface Transformer {
  transform(input: Input): Output | Promise<Output>;
  getCacheKey?(...args: unknown[]): string;
}

const setup = JSON.parse(process.env[METRO_SETUP] ?? "null") as Setup | null;
if (!setup) throw new Error('record.macro: Set Metro up with `withRecords` from "record.macro/metro".');
const { options, runtime, proof } = setup;
const fallback: Fallback = { options, bundlesRuntime: runtime !== undefined };
const upstreamFile = require.resolve(setup.upstream, { paths: [process.cwd(), __dirname] });
const loaded = require(upstreamFile) as Transformer & { default?: Transformer };
const upstream = "transform" in loaded ? loaded : (loaded as { default: Transformer }).default;

/** Metro would have taken in the text of the project's transformer, and now takes this file's. */
export function getCacheKey(...args: unknown[]): string {
  return createHash("sha256")
    .update(JSON.stringify([VERSION, options, runtime, upstream.getCacheKey?.(...args)]))
    .update(fs.readFileSync(upstreamFile))
    .digest("hex");
}

export function transform(input: Input): Output | Promise<Output> {
  return MENTION.test(input.src) ? expandAndTransform(input) : upstream.transform(input);
}

async function expandAndTransform(input: Input): Promise<Output> {
  const file = path.resolve(input.options.projectRoot, input.filename);
  const readAt = Date.now();
  // A worker is not told of changes, so in development each module is a build of its own.
  if (input.options.dev) startBuild();
  // Metro's own plugins come first, since they list the functions as they were written.
  let output = await upstream.transform({
    ...input,
    plugins: [...(input.plugins ?? []), [fallbackPlugin, fallback]],
  });
  let expansion = output.metadata?.recordMacro;
  if (!expansion) {
    // This transformer does not pass plugins on to Babel, or does not pass the metadata back.
    const settings = { ...settingsFrom(options), isForClient: true };
    const text = (require("../text") as typeof Source).expandSource(input.src, file, settings, {
      locateRuntime: fallback.bundlesRuntime ? locateFrom(file) : undefined,
    });
    output = await upstream.transform({ ...input, src: text.code });
    expansion = text;
  }
  if (expansion.dependencies.length === 0) return output;

  if (!fs.existsSync(proof)) {
    throw new Error(
      "record.macro: Metro's `cacheStores` were replaced after `withRecords`, so its cache would keep old types. Apply `withRecords` last.",
    );
  }
  const own = expansion.dependencies.filter((name) => !name.includes("/node_modules/"));
  const functionMap: FunctionMap = {
    ...(output.metadata?.metro?.functionMap ??
      output.functionMap ?? { names: ["<global>"], mappings: "AAA" }),
    recordMacro: { file, facts: own.map((name) => fileFact(name, readAt)) },
  };
  return { ...output, metadata: { ...output.metadata, metro: { ...output.metadata?.metro, functionMap } } };
}
