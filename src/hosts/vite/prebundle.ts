// Vite's dev server bundles packages ahead of time, without the user's plugins, and keeps the result on disk.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { optimizeFor, type Options, settingsFrom } from "../../options";
import { esbuildPlugin, expandForBundle, type Report, runtimeHooks, sharedHooks } from "../shared/bundlers";
import { PACKAGE, VERSION } from "../../detect";

type Plugins = { plugins?: { name?: string }[] };

interface Bundled {
  optimize: "speed" | "size";
  hash: string;
}

const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 16);
/** Vite also gives these plugins to its scan for imports, which reads the app's own files and needs no expansion. */
const isScan = ({ plugins = [] }: Plugins): boolean =>
  plugins.flat().some((one) => one?.name?.includes("dep-scan"));

export class Prebundle {
  /** Holds the hash of each bundled expansion that rests on other files. */
  private journal: string | undefined;
  private hashes: Record<string, Bundled> = {};

  constructor(private readonly options: Options | undefined) {}

  /** What to add to `optimizeDeps`. */
  settings(usesRolldown: boolean, isForClient: boolean): object {
    const optimize = optimizeFor({}, { ...settingsFrom(this.options), isForClient });
    const own = { ...this.options, optimize };
    // Vite's hash of its config takes in the names of these plugins.
    const name = `${PACKAGE}:${hashOf(JSON.stringify([VERSION, this.options]))}`;
    const report: Report = (id, outcome, code) => {
      if (outcome === "rests on other files") this.note(id, optimize, code as string);
    };
    if (!usesRolldown) {
      const setup = (build: { initialOptions: Plugins }): unknown =>
        isScan(build.initialOptions) ? undefined : esbuildPlugin(own, report).setup(build);
      return { esbuildOptions: { plugins: [{ name, setup }] } };
    }
    const plugin = {
      name,
      ...runtimeHooks(),
      transform: { ...(sharedHooks(own, { report }).transform as object), order: "pre" },
    };
    const options = (given: Plugins): Plugins =>
      isScan(given) ? given : { ...given, plugins: [plugin, ...(given.plugins ?? [])] };
    return { rolldownOptions: { plugins: [{ name, options }] } };
  }

  /** Vite goes by the lockfile, but the app can add a field to a package's type. */
  isStale(cacheDir: string): boolean {
    this.journal = path.join(cacheDir, "record.macro.json");
    if (!fs.existsSync(this.journal)) return false;
    const isCurrent = ([file, { optimize, hash }]: [string, Bundled]): boolean =>
      hashOf(
        expandForBundle(fs.readFileSync(file, "utf8"), file, settingsFrom({ ...this.options, optimize }))
          .code,
      ) === hash;
    try {
      this.hashes = JSON.parse(fs.readFileSync(this.journal, "utf8")) as Record<string, Bundled>;
      if (Object.entries(this.hashes).every(isCurrent)) return false;
    } catch {
      // A file is gone or no longer compiles. Bundling again reports what matters.
    }
    this.hashes = {};
    fs.rmSync(this.journal);
    return true;
  }

  private note(file: string, optimize: Bundled["optimize"], code: string): void {
    if (!this.journal) return;
    this.hashes[file] = { optimize, hash: hashOf(code) };
    fs.mkdirSync(path.dirname(this.journal), { recursive: true });
    fs.writeFileSync(this.journal, JSON.stringify(this.hashes));
  }
}
