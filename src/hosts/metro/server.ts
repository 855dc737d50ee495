// Keeps a running server fresh. Metro compiles a module again only when its own file changes, so it is touched.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { currentFact, type Fact, holds, isInDoubt } from "../../checker/disk/facts";
import { identityAt } from "../../checker/disk/stamps";
import { remember } from "../../remember";
import { functionMapOf, type Note, type Result } from "./shared";

interface Server {
  getBundler?(): { getBundler?(): { transformFile?: (...args: unknown[]) => Promise<Result> } };
}

const POLL_MS = 300;
/** For each module, its facts by their paths. */
const watched = new Map<string, Map<string, Fact>>();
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

export function watch({ file, facts }: Note): void {
  // A touch puts a file in doubt too. Without the earlier fact, modules that rest on each other might never settle.
  const surest = (fact: Fact): Fact => (isInDoubt(fact) && watched.get(file)?.get(fact.path)) || fact;
  watched.set(file, new Map(facts.map((fact) => [fact.path, surest(fact)])));
  timer ??= setInterval(updateStaleModules, POLL_MS).unref();
}

function updateStaleModules(): void {
  const identities = new Map<string, string>();
  // Many modules rest on one file, and one look at it tells that nearly all of their facts hold.
  const hasChanged = (fact: Fact): boolean =>
    fact.identity !== remember(identities, fact.path, () => identityAt(fact.path)) && !holds(fact);
  for (const [file, facts] of watched) {
    const changed = [...facts.values()].filter(hasChanged).map(({ path }) => path);
    // The module stays on the list: if it now fails to compile, it sends no new note.
    for (const name of changed) facts.set(name, currentFact(name));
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
