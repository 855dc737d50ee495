import { runInThisContext } from "node:vm";
import type { TypeRequest, TypeResponse } from "../model/query";
import type * as Outline from "./disk/outline";
import type * as Reader from "./reader";

const NEEDS_NODE =
  "Reading a type needs Node.js, and this is Bun. Run the build with Node: use `npx`, or `bunx` and `bun run` " +
  "without `--bun`. The code that it emits runs under Bun.";

let reader: typeof Reader | undefined;
let isNewBuild = false;

/** For a host to say that any file may have changed, so that the next answer checks the whole project. */
export function startBuild(): void {
  isNewBuild = true;
}

/**
 * The rest of this folder is loaded by Node itself, even inside Jest. Jest's fresh module registry would
 * start a checker for each test file.
 */
export function loadReader(): typeof Reader {
  if (!reader) {
    const realProcess = runInThisContext("process") as NodeJS.Process;
    reader = realProcess.getBuiltinModule("module").createRequire(__filename)("./reader") as typeof Reader;
  }
  if (isNewBuild) reader.startHostBuild();
  isNewBuild = false;
  return reader;
}

/** Reads types, starting the checker on first need. */
export function readTypes(request: TypeRequest, cache: Reader.CacheOption): TypeResponse {
  // The checker's client needs the file descriptors of a child's pipes, and finds out only after it has started one.
  if (process.versions.bun)
    return { answers: request.queries.map(() => ({ problem: NEEDS_NODE })), dependencies: [] };
  return loadReader().readTypes(request, cache);
}

/** Whether a file of the project can add to types that do not import it. */
export function mayAddToTypes(file: string, text: string): boolean {
  const { outlineOf } = require("./disk/outline") as typeof Outline;
  return outlineOf(file, text).effect !== "none";
}
