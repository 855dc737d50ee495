// The part of the Metro set-up that runs in the main process.
//
// Metro caches a module by its own text, and has no way to list other files for it. So a module that rests on
// other files is kept out of the cache, and in a running server it is touched when one of them changes.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Options, settingsFrom } from "../../options";
import { METRO_SETUP } from "../../detect";
import { isInside, RUNTIME_FOLDER } from "../shared/runtime";
import { mapConfig } from "../shared/tool-config";
import { enableUpdates, watch } from "./server";
import { functionMapOf, type Result, type Setup } from "./shared";

interface Store {
  name?: string;
  get(key: unknown): unknown;
  set(key: unknown, value: Result): unknown;
  clear(): unknown;
}

interface MetroConfig {
  projectRoot?: string;
  watchFolders?: string[];
  resolver?: { blockList?: RegExp | RegExp[] };
  cacheStores?: Store[] | ((metroCache: unknown) => Store[]);
  server?: { enhanceMiddleware?(middleware: unknown, server: object): unknown };
  transformer?: { babelTransformerPath?: string; unstable_shareTransformResults?: boolean };
}

const TRANSFORMER = path.join(__dirname, "transformer.js");
const NO_STORE: Store = { get: () => null, set() {}, clear() {} };

/**
 * Adds record.macro to a Metro config, for React Native and Expo. The config may be a function or a promise.
 *
 * @example
 * module.exports = withRecords(getDefaultConfig(__dirname));
 */
export function withRecords<Config extends object>(metroConfig: Config, options: Options = {}): Config {
  settingsFrom(options);
  return mapConfig(metroConfig, (config: MetroConfig) => extend(config, options));
}

function extend(config: MetroConfig, options: Options): MetroConfig {
  const { cacheStores, transformer } = config;
  if (!cacheStores || !transformer?.babelTransformerPath) {
    throw new TypeError(
      "record.macro: `withRecords` takes a whole Metro config. Start from `getDefaultConfig(__dirname)`, and merge your settings into it.",
    );
  }
  if (transformer.babelTransformerPath === TRANSFORMER) return config;
  // Workers are started later, and inherit this.
  const setup: Setup = {
    upstream: transformer.babelTransformerPath,
    options,
    runtime: findRuntime(config),
    proof,
  };
  process.env[METRO_SETUP] = JSON.stringify(setup);

  const guardAll = (stores: Store[]): Store[] => (stores.length > 0 ? stores : [NO_STORE]).map(guard);
  return {
    ...config,
    cacheStores: Array.isArray(cacheStores)
      ? guardAll(cacheStores)
      : (metroCache) => guardAll(cacheStores(metroCache)),
    server: {
      ...config.server,
      enhanceMiddleware(middleware, server) {
        enableUpdates(server);
        return config.server?.enhanceMiddleware?.(middleware, server) ?? middleware;
      },
    },
    transformer: {
      ...transformer,
      babelTransformerPath: TRANSFORMER,
      // A second cache, in memory, which would answer for a module that was touched.
      ...(transformer.unstable_shareTransformResults && { unstable_shareTransformResults: false }),
    },
  };
}

/** Metro sees only the files in its folders that are not blocked. Where it cannot see the helpers, modules get copies. */
function findRuntime({ projectRoot = ".", watchFolders = [], resolver }: MetroConfig): string | undefined {
  const file = path.join(RUNTIME_FOLDER, "index.mjs");
  const isWatched = [projectRoot, ...watchFolders].some((folder) => isInside(folder, file));
  const isBlocked = [resolver?.blockList ?? []].flat().some((pattern) => file.search(pattern) >= 0);
  return isWatched && !isBlocked ? path.relative(projectRoot, RUNTIME_FOLDER) : undefined;
}

const proof = path.join(os.tmpdir(), `record-macro-metro-${randomUUID()}`);
let isRemovedOnExit = false;

/** Metro asks its stores before it transforms, so workers can tell from this file that the stores are guarded. */
function prove(): void {
  // A cleaner of temporary files may take it away under a running server.
  if (fs.existsSync(proof)) return;
  fs.mkdirSync(path.dirname(proof), { recursive: true });
  fs.writeFileSync(proof, "");
  if (isRemovedOnExit) return;
  isRemovedOnExit = true;
  process.once("exit", () => fs.rmSync(proof, { force: true }));
}

function guard(store: Store): Store {
  return {
    name: store.name ?? store.constructor.name,
    get(key) {
      prove();
      return store.get(key);
    },
    set: (key, value) => (restsOnOtherFiles(value) ? undefined : store.set(key, value)),
    clear: () => store.clear(),
  };
}

function restsOnOtherFiles(result: Result): boolean {
  const functionMap = functionMapOf(result);
  if (!functionMap?.recordMacro) return false;
  watch(functionMap.recordMacro);
  // Other stores still see it, and source maps do not.
  Object.defineProperty(functionMap, "recordMacro", { enumerable: false });
  return true;
}
