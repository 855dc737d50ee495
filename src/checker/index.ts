import { runInThisContext } from "node:vm";
import type { TypeRequest, TypeResponse } from "../model/query";
import type * as Session from "./programs/session";

let session: typeof Session | undefined;

/**
 * Reads types, starting the checker on first need.
 *
 * The rest of this folder is loaded by Node itself, even inside Jest. Jest cannot load the checker's
 * client, which is an ES module, and its fresh module registry would start a checker for each test file.
 */
export function readTypes(request: TypeRequest): TypeResponse {
  if (!session) {
    const realProcess = runInThisContext("process") as NodeJS.Process;
    const realRequire = realProcess.getBuiltinModule("module").createRequire(__filename);
    session = realRequire("./programs/session") as typeof Session;
  }
  return session.readTypes(request);
}
