// Node's module hooks. Under `Module.register` they run in a thread of their own.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Settings, settingsFrom } from "../../options";
import { withoutStack } from "../shared/build-errors";
import { MENTION, SOURCE_FILE } from "../../detect";
import type * as Source from "../text";
import { readFromDisk, substitutes } from "./disk";

const OWN_FILES = path.join(__dirname, "../../");
const PACKAGED_SCRIPT = /[\\/]node_modules[\\/].*\.[cm]?js$/;

function settingsFromEnvironment(): Settings {
  const text = process.env.RECORD_MACRO_OPTIONS || "{}";
  try {
    return settingsFrom(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new TypeError(
      `record.macro: RECORD_MACRO_OPTIONS must be JSON, such as {"threshold":20}, not ${text}.`,
    );
  }
}

const settings = settingsFromEnvironment();
/** One module can pass through both loaders. */
let last: { file: string; text: string; expanded: string } | undefined;

/** Node reads a map's source as a URL, and Playwright reads it as a path. A plain name is both. */
function sourceNameOf(file: string): string {
  const name = path.basename(file);
  return /[#%:?\\]/.test(name) ? pathToFileURL(file).href : name;
}

/** The expansion of a file, with its map, or `undefined` if it needs none. */
function expandedFile(file: string): string | undefined {
  if (!SOURCE_FILE.test(file) || PACKAGED_SCRIPT.test(file) || file.startsWith(OWN_FILES)) return undefined;
  let text: string;
  try {
    text = readFromDisk(file, "utf8");
  } catch {
    return undefined; // Another loader may know this name, and Node reports it if none does.
  }
  if (!MENTION.test(text)) return undefined;
  if (last?.file === file && last.text === text) return last.expanded;

  const { expandSource } = require("../text") as typeof Source;
  try {
    const { code, map } = expandSource(text, file, settings);
    const json = JSON.stringify({ ...map, sources: [sourceNameOf(file)] });
    const comment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
    last = { file, text, expanded: `${code}\n${comment}\n` };
    setImmediate(() => (last = undefined)).unref();
    return last.expanded;
  } catch (error) {
    throw withoutStack(error);
  }
}

/** Makes a read of `file` give its expansion, if it has one. */
export function substitute(file: string): string | undefined {
  const source = expandedFile(file);
  if (source !== undefined) substitutes.set(file, source);
  return source;
}

/** Node's own step, the last in the chain, takes a `source` that it is given in place of the file's. */
export function load<T>(url: string, context: object, nextLoad: (url: string, context: object) => T): T {
  // Playwright Test first compiles a file under this other name, and keeps the result.
  const file = url.startsWith("file:") ? fileURLToPath(url).replace(/\.esm\.preflight$/, "") : "";
  const source = substitute(file);
  if (source === undefined) return nextLoad(url, context);
  const loaded = nextLoad(url, { ...context, source });
  // In the hooks' own thread, no code of the user's can see the substitute.
  if (loaded instanceof Promise) return loaded;
  if ((loaded as { format?: string }).format?.startsWith("module")) substitutes.delete(file);
  else queueMicrotask(() => substitutes.delete(file));
  return loaded;
}
