// Puts a request to this thread's checker, which is started on first need, and keeps the answer.
import { Answers } from "../cache/answers";
import { pack, type Packed } from "../cache/pack";
import { Session } from "../programs/session";
import type { Order } from "./messages";

let session: Session | undefined;

export const runningSession = (): Session | undefined => session;

export function carryOut({ request, cache, isRebuild }: Order): Packed {
  const answers = Answers.in(cache);
  answers?.store.prepare();
  for (let attempt = 1; ; attempt++) {
    const running = liveSession();
    if (isRebuild) running.startRebuild();
    try {
      const { response, grounds } = running.read(request);
      const packed = pack(response);
      if (grounds) answers?.keep(request, packed, grounds);
      return packed;
    } catch (error) {
      // Ctrl-C reaches the checker too. To start another would be to ignore it.
      const wasStopped = !running.checker.isRunning;
      stop();
      if (!wasStopped && attempt === 1) continue;
      const outcome = wasStopped ? "was interrupted, or ran out of memory," : `failed (${messageOf(error)})`;
      throw new Error(`record.macro: TypeScript's checker ${outcome} while it read this module's types.`, {
        cause: error,
      });
    }
  }
}

/** The checker may have died since the last order. */
function liveSession(): Session {
  if (session?.checker.isRunning) return session;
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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function stop(): void {
  try {
    session?.checker.api.close();
  } catch {
    // A dead checker cannot be asked to close.
  }
  session = undefined;
}
