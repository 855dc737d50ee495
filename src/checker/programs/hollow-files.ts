// Most of a large project has no bearing on a type. Such files stay in the program, so that it loads the same
// packages in the same order, but the checker is given only their imports.
import path from "node:path";
import type * as ts from "typescript/sync";
import { BATCH_LIMIT } from "../compilation";
import { specifiersIn, referencesIn } from "../dependencies/imports";
import { isInPackage, normalize, textOf } from "../paths";
import type { Outlines } from "./outlines";
import type { ProjectConfig } from "./tsconfig";

/** So many characters of source cost less to parse than a program costs to open again. */
export const FIRST_ALLOWANCE = 1_000_000;
/** The allowance grows by this each time that it does not do, so that a build of everything opens only a few programs. */
const GROWTH = 8;

/** Chooses which of a tsconfig's files the checker gets whole. */
export class HollowFiles {
  /** What the checker has been given in place of each hollow file. */
  texts = new Map<string, string>();
  private readonly whole = new Set<string>();
  /** Files that are whole along with all that they import. */
  private readonly closed = new Set<string>();
  private config!: ProjectConfig;

  /** @param allowance How much source is opened in case it is asked about. */
  constructor(
    private readonly api: ts.API,
    private readonly outlines: Outlines,
    private allowance: number,
  ) {}

  /** Chooses for a program that is about to be opened. */
  choose(config: ProjectConfig, asker: string, text: string): void {
    const { outlines, whole } = this;
    this.config = config;
    this.texts = new Map();
    this.forgetImports();
    const roots = config.roots.filter((file) => !isInPackage(file));
    const spare = roots.filter((file) => {
      const { hollow, effect } = outlines.read(file);
      return hollow !== undefined && effect === "none" && !file.endsWith(".json");
    });
    if (this.sizeOf(spare) <= this.allowance) return;

    const ambient = roots.filter((file) => outlines.of(file).effect === "declares");
    this.take(this.closureOf([asker, ...ambient], Infinity, new Map([[asker, text]])));
    const askers = roots.filter((file) => outlines.of(file).mayAsk).sort();
    // Hosts tend to finish a folder, so those after the asker come first.
    const next = Math.max(askers.indexOf(asker), 0);
    askers.push(...askers.splice(0, next));
    for (let left = this.allowance, count = 8; askers.length > 0; count *= 2) {
      const files = this.closureOf(askers.splice(0, count), left);
      if (!files) break;
      left -= this.sizeOf(files);
      this.take(files);
    }
    for (const file of spare) if (!whole.has(file)) this.texts.set(file, outlines.of(file).hollow as string);
  }

  /** Makes `asker` and all that it imports whole, and says whether the program has to be opened again for that. */
  fillFor(asker: string, text: string): boolean {
    if (this.texts.size === 0 || (this.closed.has(asker) && text === textOf(asker))) return false;
    return this.fill([asker], new Map([[asker, text]]));
  }

  /** The same for the files that an answer turned out to rest on. Imports are only guessed, so this has the last word. */
  fillAmong(files: string[]): boolean {
    const hollow = files.filter((file) => this.texts.has(file));
    return hollow.length > 0 && this.fill(hollow);
  }

  /** To be called when a whole file may have come to import another. */
  forgetImports(): void {
    this.closed.clear();
  }

  private fill(starts: string[], given?: Map<string, string>): boolean {
    const files = [...starts, ...(this.closureOf(starts, Infinity, given) ?? [])];
    this.take(files);
    const wasHollow = files.some((file) => this.texts.has(file));
    if (wasHollow) this.allowance *= GROWTH;
    return wasHollow;
  }

  private take(files: string[] = []): void {
    for (const file of files) {
      this.whole.add(file);
      this.closed.add(file);
    }
  }

  private sizeOf(files: string[]): number {
    return files.reduce((sum, file) => sum + (this.whole.has(file) ? 0 : this.outlines.of(file).size), 0);
  }

  /** `starts` and the project's files that they import, unless more than `limit` of that is not yet whole. */
  private closureOf(
    starts: string[],
    limit: number,
    given = new Map<string, string>(),
  ): string[] | undefined {
    const { api } = this;
    const found = new Set(starts.filter((file) => given.has(file) || !this.closed.has(file)));
    const asked = new Set<string>();
    using resolver = api.createModuleResolver(this.config.options);
    let size = 0;
    for (let level = [...found]; level.length > 0;) {
      size += this.sizeOf(level);
      if (size > limit) return undefined;
      const targets: string[] = [];
      const lookUps = [];
      for (const file of level) {
        const [text, folder] = [given.get(file) ?? textOf(file), path.dirname(file)];
        targets.push(...referencesIn(file, text));
        for (const name of specifiersIn(text)) {
          if (asked.has(`${folder}\0${name}`)) continue;
          asked.add(`${folder}\0${name}`);
          lookUps.push(resolver.resolveModuleName.gen(name, folder));
        }
      }
      while (lookUps.length > 0)
        for (const { resolvedModule } of api.batch(...lookUps.splice(0, BATCH_LIMIT)))
          if (resolvedModule?.resolvedFileName) targets.push(normalize(resolvedModule.resolvedFileName));
      level = [...new Set(targets)].filter(
        (file) => !isInPackage(file) && !found.has(file) && !this.closed.has(file),
      );
      for (const file of level) found.add(file);
    }
    return [...found];
  }
}
