import path from "node:path";
import type { SourceFile } from "typescript/ast";
import type * as ts from "typescript/sync";
import { Compilation } from "../compilation";
import { Dependencies } from "../dependencies";
import type { Fact } from "../disk/facts";
import { Observations } from "../disk/observations";
import type { Effect } from "../disk/outline";
import { now, SMALL_PROJECT, STAT_COST, SWEEP_SHARE } from "../disk/sweeps";
import { isInPackage, isStandardLibrary, statOf } from "../paths";
import type { CheckerProcess } from "./checker-process";
import { HollowFiles } from "./hollow-files";
import { Manifests } from "./manifests";
import { resolverFor } from "./module-resolver";
import { noteConfig, noteReferences, noteWholeSource } from "./notes";
import { Outlines } from "./outlines";
import { type ProjectConfig, readConfig, readReferenced } from "./tsconfig";

/** After this many modules a compilation is started afresh, or it would hold on to the syntax tree of every one. */
const VIEW_LIFETIME = 500;

/** A module in the program. */
export interface View {
  compilation: Compilation;
  source: SourceFile;
  graph: Dependencies;
  /** What the program rests on only because the module is not as on disk, or not in the tsconfig. */
  extra?: Observations;
}

interface Opened {
  compilation: Compilation;
  graph: Dependencies;
  files: Set<string>;
  modulesRead: number;
}

/** One tsconfig's program, kept in step with the disk. */
export class Project {
  config!: ProjectConfig;
  seen!: Observations;
  manifests!: Manifests;
  readonly hollow: HollowFiles;
  /** Its own tsconfigs; once the program is open, those of the projects that it refers to as well. */
  configFiles: string[] = [];
  /** How often it has been found to differ from the disk. */
  changes = 0;
  /** When everything is due to be checked again, and from when that may be done ahead of time. */
  nextSweep = 0;
  earlySweep = 0;
  /** Every `extra` since the program was opened. */
  private seenInOverlays!: Observations;
  private readonly outlines = new Outlines();
  private programOptions: ts.CreateProgramOptions = {};
  private roots!: Set<string>;
  private opened: Opened | undefined;
  /** Each is kept until the next is made, so that the checker keeps the files that both parse. */
  private lastOverlay: ts.Snapshot | undefined;
  private lastOpened: ts.Snapshot | undefined;

  /** @param allowance As for `HollowFiles`. */
  constructor(
    private readonly checker: CheckerProcess,
    readonly configFile: string | undefined,
    readonly strictNullChecks: boolean,
    allowance: number,
  ) {
    this.hollow = new HollowFiles(checker.api, this.outlines, allowance);
    this.reload();
  }

  get isOpen(): boolean {
    return this.opened !== undefined;
  }

  /** Whether it is open, and too large to be checked whole before each expansion. */
  get isLarge(): boolean {
    return this.isOpen && this.size > SMALL_PROJECT;
  }

  /** The tsconfig's files that the checker has whole, and that may ask. */
  get askers(): string[] {
    const mayAsk = (file: string): boolean => !isInPackage(file) && this.outlines.of(file).mayAsk;
    return this.config.roots.filter((file) => !this.hollow.texts.has(file) && mayAsk(file));
  }

  private get size(): number {
    return this.seen.size + this.seenInOverlays.size;
  }

  includes(file: string): boolean {
    return this.roots.has(file);
  }

  /** The identity that `file` had when the checker read it. */
  identityOf(file: string): string | undefined {
    const factIn = (seen: Observations): Fact | undefined =>
      seen.get("source", file) ?? seen.get("file", file);
    return (factIn(this.seen) ?? factIn(this.seenInOverlays))?.identity;
  }

  /** In the middle of a large build this is skipped, and the caller passes what the answer rests on to `refresh`. */
  sweepIfDue(): void {
    if (this.size <= SMALL_PROJECT || now() >= this.nextSweep) this.sweep();
  }

  sweep(): void {
    const start = now();
    const changed = this.changed();
    const cost = now() - start;
    this.catchUp(changed);
    this.planSweep(start, cost);
  }

  /** Catches up with changes to `files` (by default, to everything), and says whether there were any. */
  refresh(files?: string[]): boolean {
    return this.catchUp(this.changed(files));
  }

  /** Modules as they are on disk, all in one compilation. */
  viewsOf(files: string[]): View[] {
    if (!this.opened) return [];
    const opened = this.use(this.opened, files.length);
    const { program } = opened.compilation;
    const sources = opened.compilation.together(files.map((file) => program.getSourceFile.gen(file)));
    return sources.flatMap((source) => (source ? { ...opened, source } : []));
  }

  /** The program as it is when `file` holds `text`. */
  compilationWith(file: string, text: string): View {
    if (this.opened && this.hollow.fillFor(file, text)) this.reload();
    const opened = this.use(this.opened ?? this.open(file, text), 1);
    const onDisk = opened.files.has(file) ? opened.compilation.program.getSourceFile(file) : undefined;
    if (onDisk?.text === text) return { ...opened, source: onDisk };

    // The overlay is for this file alone: what it declares must not reach the next one.
    const extra = new Observations(this.seen);
    const view = this.checker.observing(extra, (readAt): View => {
      const { id } = opened.compilation.program;
      const rootFiles = [...this.config.roots, file];
      extra.addFoldersAbove(file);
      const snapshot = opened.compilation.snapshot.update({
        fileSystem: { kind: "layer", files: { [file]: text } },
        ensurePrograms: [id],
        reconfigurePrograms: onDisk
          ? []
          : [{ id, rootFiles, compilerOptions: this.config.options, options: this.programOptions }],
      });
      this.lastOverlay?.dispose();
      this.lastOverlay = snapshot;
      const compilation = new Compilation(this.checker.api, snapshot, id);
      const files = sourceFilesOf(compilation).filter((name) => name !== file);
      for (const name of files) if (!extra.get("source", name)) this.noteSource(extra, name, readAt);
      noteReferences(extra, file, text);
      const source = compilation.program.getSourceFile(file);
      if (!source) throw new Error(`The checker did not load ${file}.`);
      return { compilation, source, graph: this.graphOf(compilation, files), extra };
    });
    this.seenInOverlays.absorb(extra);
    return view;
  }

  close(): void {
    this.retire();
    this.nextSweep = 0;
    this.lastOpened?.dispose();
    this.lastOpened = undefined;
  }

  /** Forgets all that was read. */
  reload(): void {
    const seen = new Observations();
    this.config = this.checker.observing(seen, (readAt) => {
      const config = readConfig(this.checker.api, this.configFile);
      noteConfig(seen, config, readAt);
      return config;
    });
    this.config.options.strictNullChecks = this.strictNullChecks;
    this.configFiles = this.config.files;
    this.roots = new Set(this.config.roots);
    this.retire();
    this.seen = seen;
    this.seenInOverlays = new Observations();
    this.manifests = new Manifests();
  }

  private retire(): void {
    if (!this.opened) return;
    this.changes++; // What is read next may differ, and nothing will tell.
    this.lastOpened = this.opened.compilation.snapshot;
    this.lastOverlay?.dispose();
    this.opened = this.lastOverlay = undefined;
  }

  private planSweep(start: number, cost: number): void {
    this.nextSweep = start + cost * SWEEP_SHARE;
    this.earlySweep = start + cost * SWEEP_SHARE * 0.75;
  }

  private changed(files?: string[]): Fact[] {
    return [...this.seen.changed(files), ...this.seenInOverlays.changed(files)];
  }

  private catchUp(facts: Fact[]): boolean {
    if (facts.length === 0) return false;
    this.changes++;
    const { opened, hollow, outlines, seen } = this;
    const isEdit = (fact: Fact): boolean => {
      const { kind, path: file } = fact;
      if (kind !== "source" || fact !== seen.get(kind, file) || !opened?.files.has(file) || !statOf(file))
        return false;
      if (!hollow.texts.has(file)) return true;
      return outlines.read(file).hollow === hollow.texts.get(file) && outlines.of(file).effect === "none";
    };
    if (!opened || !facts.every(isEdit)) {
      this.reload();
      return true;
    }
    this.checker.observing(seen, (readAt) => {
      const changed = facts.map(({ path: file }) => file).filter((file) => !hollow.texts.has(file));
      if (changed.length > 0) {
        const { snapshot, program } = opened.compilation;
        const next = snapshot.update({ fileNotifications: { changed }, ensurePrograms: [program.id] });
        this.adopt(next, program.id, readAt);
        snapshot.dispose();
      }
      for (const { path: file, value } of facts) {
        this.noteSource(seen, file, readAt);
        if (!value || value !== seen.get("source", file)?.value) hollow.forgetImports();
      }
    });
    return true;
  }

  /** Counts the modules that are about to be read. */
  private use(opened: Opened, modules: number): Opened {
    opened.modulesRead += modules;
    if (opened.modulesRead <= VIEW_LIFETIME) return opened;
    const { compilation, files } = opened;
    this.checker.api.clearSourceFileCache();
    const fresh = new Compilation(this.checker.api, compilation.snapshot.update({}), compilation.program.id);
    compilation.snapshot.dispose();
    return (this.opened = {
      compilation: fresh,
      graph: this.graphOf(fresh, [...files]),
      files,
      modulesRead: 0,
    });
  }

  private open(asker: string, text: string): Opened {
    const { checker, config, hollow, seen } = this;
    const { api } = checker;
    hollow.choose(config, asker, text);
    const opened = checker.observing(seen, (readAt) => {
      const referenced = readReferenced(api, config);
      this.configFiles = [config, ...referenced].flatMap(({ files }) => files);
      for (const other of referenced) noteConfig(seen, other, readAt);
      for (const file of new Map(config.roots.map((root) => [path.dirname(root), root])).values())
        seen.addFoldersAbove(file);
      const { moduleResolver: previous } = this.programOptions;
      this.programOptions = {
        projectReferences: config.references.map((file) => ({ path: file })),
        moduleResolver: resolverFor(api, config, referenced),
      };
      const snapshot = api.createSnapshot({
        fileSystem:
          hollow.texts.size > 0 ? { kind: "layer", files: Object.fromEntries(hollow.texts) } : undefined,
        createPrograms: [
          { rootFiles: config.roots, compilerOptions: config.options, options: this.programOptions },
        ],
      });
      this.lastOpened?.dispose();
      this.lastOpened = undefined;
      previous?.dispose();
      return this.adopt(snapshot, snapshot.operation.createdPrograms[0].id, readAt);
    });
    this.planSweep(now(), this.size * STAT_COST);
    return opened;
  }

  private adopt(snapshot: ts.Snapshot, id: ts.SyntheticProjectId, readAt: number): Opened {
    const compilation = new Compilation(this.checker.api, snapshot, id);
    const files = sourceFilesOf(compilation);
    for (const file of files) if (!this.seen.get("source", file)) this.noteSource(this.seen, file, readAt);
    return (this.opened = {
      compilation,
      graph: this.graphOf(compilation, files),
      files: new Set(files),
      modulesRead: 0,
    });
  }

  private noteSource(seen: Observations, file: string, readAt: number): void {
    if (!this.hollow.texts.has(file)) return noteWholeSource(seen, this.outlines, file, readAt);
    const { identity, hollow } = this.outlines.of(file);
    seen.setSource(file, identity, hollow);
  }

  private graphOf(compilation: Compilation, files: string[]): Dependencies {
    const effectOf = (file: string): Effect => (isInPackage(file) ? "none" : this.outlines.of(file).effect);
    return new Dependencies(compilation, files, this.roots, effectOf);
  }
}

function sourceFilesOf(compilation: Compilation): string[] {
  return compilation.program.getSourceFileNames().filter((file) => !isStandardLibrary(file));
}
