import path from "node:path";
import type { SourceFile } from "typescript/ast";
import type * as ts from "typescript/sync";
import { type ProjectConfig, readConfig, readReferenced } from "./tsconfig";
import { Dependencies } from "../dependencies";
import { isStandardLibrary, statOf } from "../paths";
import { resolverFor } from "./module-resolver";
import { Compilation } from "../compilation";
import { now } from "./file-stamps";
import { Watch } from "./watched-paths";

/** Up to this many watched paths, all are checked before every expansion. */
const SMALL_PROJECT = 400;
/** A larger project spends at most one part in this many of its time on checking everything. */
const SWEEP_SHARE = 20;

/** After this many modules a compilation is started afresh, or it would hold on to the syntax tree of every one. */
const VIEW_LIFETIME = 500;

/** A module in the program. */
export interface View {
  compilation: Compilation;
  source: SourceFile;
  graph: Dependencies;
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
  watch!: Watch;
  /** Its own tsconfigs; once the program is open, those of the projects that it refers to as well. */
  configFiles: string[] = [];
  /** How often it has been found to differ from the disk. */
  changes = 0;
  /** When everything is due to be checked again, and from when that may be done ahead of time. */
  nextSweep = 0;
  earlySweep = 0;
  private programOptions: ts.CreateProgramOptions = {};
  private roots!: Set<string>;
  private opened: Opened | undefined;
  /** Kept until the next is made, so that the checker keeps the files that both parse. */
  private lastOverlay: Compilation | undefined;
  private readonly askedInBuild = new Set<string>();

  constructor(
    private readonly api: ts.API,
    readonly configFile: string | undefined,
    private readonly strictNullChecks: boolean,
  ) {
    this.reload();
  }

  /** Whether it is open, and too large to be checked whole before each expansion. */
  get isLarge(): boolean {
    return this.opened !== undefined && this.watch.size > SMALL_PROJECT;
  }

  get files(): string[] {
    return [...(this.opened?.files ?? [])].filter((file) => this.roots.has(file));
  }

  includes(file: string): boolean {
    return this.roots.has(file);
  }

  /**
   * Catches up with the disk before `file` is read. In the middle of a large build this is skipped, and
   * the caller passes what the answer rests on to `refresh`. A file asked for twice means a rebuild.
   */
  sweepIfDue(file: string): void {
    const isRebuild = this.askedInBuild.has(file);
    if (isRebuild) this.askedInBuild.clear();
    if (isRebuild || this.watch.size <= SMALL_PROJECT || now() >= this.nextSweep) this.sweep();
    this.noteAsked(file);
  }

  noteAsked(file: string): void {
    this.askedInBuild.add(file);
  }

  sweep(): void {
    const start = now();
    const changed = this.watch.changed();
    this.planSweep(start, now() - start);
    this.catchUp(changed);
  }

  private planSweep(start: number, cost: number): void {
    this.nextSweep = start + cost * SWEEP_SHARE;
    this.earlySweep = start + cost * SWEEP_SHARE * 0.75;
  }

  /** Catches up with changes to `paths` (by default, to everything), and says whether there were any. */
  refresh(paths?: Iterable<string>): boolean {
    return this.catchUp(this.watch.changed(paths));
  }

  private catchUp(changed: string[]): boolean {
    if (changed.length === 0) return false;
    this.changes++;
    const { opened } = this;
    const isEdit = (file: string): boolean => opened?.files.has(file) === true && statOf(file) !== undefined;
    if (!opened || !changed.every(isEdit)) {
      this.reload();
      return true;
    }
    const readAt = Date.now();
    const { snapshot, program } = opened.compilation;
    const next = snapshot.update({ fileNotifications: { changed }, ensurePrograms: [program.id] });
    for (const file of changed) this.watch.addFile(file, readAt);
    this.adopt(next, program.id, readAt);
    snapshot.dispose();
    return true;
  }

  /** Modules as they are on disk, all in one compilation. */
  viewsOf(files: string[]): View[] {
    const opened = this.openFor(files.length);
    const { program } = opened.compilation;
    const sources = opened.compilation.together(files.map((file) => program.getSourceFile.gen(file)));
    return sources.flatMap((source) => (source ? { ...opened, source } : []));
  }

  /** The program as it is when `file` holds `text`. */
  compilationWith(file: string, text: string): View {
    const opened = this.openFor(1);
    const onDisk = opened.files.has(file) ? opened.compilation.program.getSourceFile(file) : undefined;
    if (onDisk?.text === text) return { ...opened, source: onDisk };

    // The overlay is for this file alone: what it declares must not reach the next one.
    const readAt = Date.now();
    const { id } = opened.compilation.program;
    const rootFiles = [...this.config.roots, file];
    const snapshot = opened.compilation.snapshot.update({
      fileSystem: { kind: "layer", files: { [file]: text } },
      ensurePrograms: [id],
      reconfigurePrograms: onDisk
        ? []
        : [{ id, rootFiles, compilerOptions: this.config.options, options: this.programOptions }],
    });
    this.lastOverlay?.snapshot.dispose();
    const compilation = (this.lastOverlay = new Compilation(this.api, snapshot, id));
    const files = sourceFilesOf(compilation).filter((name) => name !== file);
    this.watch.addSources(files, readAt);
    this.watch.addSurroundings(path.dirname(file), readAt);
    const source = compilation.program.getSourceFile(file);
    if (!source) throw new Error(`The checker did not load ${file}.`);
    return { compilation, source, graph: new Dependencies(compilation, files, this.roots, opened.graph) };
  }

  close(): void {
    if (this.opened) this.changes++; // What is read next may differ, and nothing will tell.
    this.opened?.compilation.snapshot.dispose();
    this.lastOverlay?.snapshot.dispose();
    this.opened = this.lastOverlay = undefined;
  }

  /** Forgets all that was read. */
  reload(): void {
    const readAt = Date.now();
    this.config = readConfig(this.api, this.configFile);
    this.config.options.strictNullChecks = this.strictNullChecks;
    this.configFiles = this.config.files;
    this.roots = new Set(this.config.roots);
    this.close();
    this.watch = new Watch(this.config, readAt);
  }

  private openFor(modules: number): Opened {
    const opened = this.opened ?? this.open();
    opened.modulesRead += modules;
    return opened.modulesRead > VIEW_LIFETIME ? this.renew(opened) : opened;
  }

  private open(): Opened {
    const readAt = Date.now();
    const { api, config } = this;
    const referenced = readReferenced(api, config);
    this.configFiles = [config, ...referenced].flatMap(({ files }) => files);
    for (const other of referenced) this.watch.addConfig({ ...other, folders: [] }, readAt);
    this.programOptions.moduleResolver?.dispose();
    this.programOptions = {
      projectReferences: config.references.map((file) => ({ path: file })),
      moduleResolver: resolverFor(api, config, referenced),
    };
    const snapshot = api.createSnapshot({
      createPrograms: [
        { rootFiles: config.roots, compilerOptions: config.options, options: this.programOptions },
      ],
    });
    const opened = this.adopt(snapshot, snapshot.operation.createdPrograms[0].id, readAt);
    this.planSweep(now(), this.watch.size * 0.01); // A stat takes about 0.01 ms.
    return opened;
  }

  private renew({ compilation, graph, files }: Opened): Opened {
    this.api.clearSourceFileCache();
    const fresh = new Compilation(this.api, compilation.snapshot.update({}), compilation.program.id);
    compilation.snapshot.dispose();
    return (this.opened = {
      compilation: fresh,
      graph: new Dependencies(fresh, [...files], this.roots, graph),
      files,
      modulesRead: 0,
    });
  }

  private adopt(snapshot: ts.Snapshot, id: ts.SyntheticProjectId, readAt: number): Opened {
    const compilation = new Compilation(this.api, snapshot, id);
    const files = sourceFilesOf(compilation);
    this.watch.addSources(files, readAt);
    return (this.opened = {
      compilation,
      graph: new Dependencies(compilation, files, this.roots),
      files: new Set(files),
      modulesRead: 0,
    });
  }
}

function sourceFilesOf(compilation: Compilation): string[] {
  return compilation.program.getSourceFileNames().filter((file) => !isStandardLibrary(file));
}
