// Puts a request to this thread's checker, which is started on first need.
import type { TypeRequest } from "../../model/query";
import { currentBuild } from "../disk/builds";
import { type Reading, Session } from "./session";

let session: Session | undefined;
let pingedIn: number | undefined;

export function askChecker(request: TypeRequest): Reading {
  for (let attempt = 1; ; attempt++) {
    const running = liveSession();
    try {
      return running.read(request);
    } catch (error) {
      // Ctrl-C reaches the checker too. To start another would be to ignore it. But one that could not even be
      // written to was not at work when it ended.
      const wasStopped = !running.checker.isRunning && (error as NodeJS.ErrnoException).syscall !== "write";
      stop();
      if (!wasStopped && attempt === 1) continue;
      const outcome = wasStopped ? "was interrupted, or ran out of memory," : `failed (${messageOf(error)})`;
      throw new Error(`record.macro: TypeScript's checker ${outcome} while it read this module's types.`, {
        cause: error,
      });
    }
  }
}

/** The checker may have died since the last build. */
function liveSession(): Session {
  const isPinged = pingedIn === currentBuild();
  pingedIn = currentBuild();
  if (session && (isPinged || session.checker.isRunning)) return session;
  stop();
  try {
    session = new Session();
    session.checker.ping();
    return session;
  } catch (error) {
    stop();
    throw new Error(
      `record.macro: TypeScript's checker could not run: ${messageOf(error)}\n` +
        `It is a native program in the package @typescript/typescript-${process.platform}-${process.arch}. ` +
        "If that is missing, install again with optional dependencies.",
      { cause: error },
    );
  }
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function stop(): void {
  try {
    session?.checker.api.close();
  } catch {
    // A dead checker cannot be asked to close.
  }
  session = undefined;
}
