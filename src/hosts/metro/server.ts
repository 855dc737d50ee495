// Keeps a running server fresh. Metro compiles a module again only when its own file changes, so it is touched.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { functionMapOf, type Note, type Result, stampOf } from "./shared";

interface Server {
  getBundler?(): { getBundler?(): { transformFile?: (...args: unknown[]) => Promise<Result> } };
}

const POLL_MS = 300;
const watched = new Map<string, Note["stamps"]>();
let timer: NodeJS.Timeout | undefined;
let canUpdate = false;

/** Metro drops a new result whose key is the old one's, and that key goes by the module's text. This adds its code. */
export function enableUpdates(server: Server): void {
  const bundler = server.getBundler?.().getBundler?.();
  const transformFile = bundler?.transformFile?.bind(bundler);
  if (!bundler || !transformFile) return;
  canUpdate = true;
  bundler.transformFile = async (...args) => {
    const result = await transformFile(...args);
    if (!functionMapOf(result)?.recordMacro) return result;
    const hash = createHash("sha256").update(result.output?.[0]?.data?.code ?? "");
    return {
      ...result,
      unstable_transformResultKey: `${result.unstable_transformResultKey} ${hash.digest("hex")}`,
    };
  };
}

export function watch({ file, stamps }: Note): void {
  watched.set(file, stamps);
  timer ??= setInterval(updateStaleModules, POLL_MS).unref();
}

function updateStaleModules(): void {
  const seen = new Map<string, string>();
  for (const [file, stamps] of watched) {
    const changed = Object.keys(stamps).filter((name) => {
      if (!seen.has(name)) seen.set(name, stampOf(name));
      return seen.get(name) !== stamps[name];
    });
    // The module stays on the list: if it now fails to compile, it sends no new note.
    for (const name of changed) stamps[name] = seen.get(name) as string;
    if (changed.length === 0 || !fs.existsSync(file) || (canUpdate && touch(file))) continue;
    console.warn(`record.macro: ${file} reads types from ${changed[0]}, which has changed. Restart Metro.`);
  }
}

function touch(file: string): boolean {
  try {
    fs.utimesSync(file, new Date(), new Date());
    return true;
  } catch {
    return false;
  }
}
