import path from "node:path";
import type { SourceFile } from "typescript/ast";
import type * as ts from "typescript/sync";
import { type ProjectConfig, readConfig, readReferenced } from "./config";
import { ImportGraph } from "./dependencies";
import { isStandardLibrary, statOf } from "./files";
import { resolverFor } from "./resolver";
import { View } from "./view";
import { Watch } from "./watch";

/** Up to this many watched paths, all are checked before every expansion. */
const SMALL_PROJECT = 400;
/** A larger project spends at most one part in this many of its time on checking everything. */
const SWEEP_SHARE = 20;

/** After this many modules a view is started afresh, or it would hold on to the syntax tree of every one. */
const VIEW_LIFETIME = 500;

interface Opened {
  view: View;
  graph: ImportGraph;
  files: Set<string>;
  modulesRead: number;
}

/** One tsconfig's program, kept in step with the disk. */
export class Project {
  config!: ProjectConfig;
  watch!: Watch;
  /** Its own tsconfigs; once the program is open, those of the projects that it refers to as well. */
  configFiles: string[] = [];
  private programOptions: ts.CreateProgramOptions = {};
  private roots!: Set<string>;
  private opened: Opened | undefined;
  /** Kept until the next is made, so that the checker keeps the files that both parse. */
  private lastOverlay: View | undefined;
  private readonly askedSinceSweep = new Set<string>();
  private nextSweep = 0;

  constructor(
    private readonly api: ts.API,
    readonly configFile: string | undefined,
    private readonly strictNullChecks: boolean,
  ) {
    this.reload();
  }

  includes(file: string): boolean {
    return this.roots.has(file);
  }

  /**
   * Catches up with the disk before `file` is read. In the middle of a large build this is skipped, and
   * the caller passes what the answer rests on to `refresh`. A file asked for twice means a rebuild.
   */
  sweepIfDue(file: string): void {
    const start = performance.now();
    if (this.watch.size <= SMALL_PROJECT || start >= this.nextSweep || this.askedSinceSweep.has(file)) {
      this.refresh();
      this.askedSinceSweep.clear();
      this.nextSweep = start + (performance.now() - start) * SWEEP_SHARE;
    }
    this.askedSinceSweep.add(file);
  }

  /** Catches up with changes to `paths` (by default, to everything), and says whether there were any. */
  refresh(paths?: Iterable<string>): boolean {
    const changed = this.watch.changed(paths);
    if (changed.length === 0) return false;
    const { opened } = this;
    const isEdit = (file: string): boolean => opened?.files.has(file) === true && statOf(file) !== undefined;
    if (!opened || !changed.every(isEdit)) {
      this.reload();
      return true;
    }
    const readAt = Date.now();
    const { snapshot, program } = opened.view;
    const next = snapshot.update({ fileNotifications: { changed }, ensurePrograms: [program.id] });
    for (const file of changed) this.watch.addFile(file, readAt);
    this.adopt(next, program.id, readAt);
    snapshot.dispose();
    return true;
  }

  /** The program as it is when `file` holds `text`. */
  view(file: string, text: string): { view: View; source: SourceFile; graph: ImportGraph } {
    let opened = this.opened ?? this.open();
    if (++opened.modulesRead > VIEW_LIFETIME) opened = this.renew(opened);
    const onDisk = opened.files.has(file) ? opened.view.program.getSourceFile(file) : undefined;
    if (onDisk?.text === text) return { ...opened, source: onDisk };

    // The overlay is for this file alone: what it declares must not reach the next one.
    const readAt = Date.now();
    const { id } = opened.view.program;
    const rootFiles = [...this.config.roots, file];
    const snapshot = opened.view.snapshot.update({
      fileSystem: { kind: "layer", files: { [file]: text } },
      ensurePrograms: [id],
      reconfigurePrograms: onDisk
        ? []
        : [{ id, rootFiles, compilerOptions: this.config.options, options: this.programOptions }],
    });
    this.lastOverlay?.snapshot.dispose();
    const view = (this.lastOverlay = new View(this.api, snapshot, id));
    const files = sourceFilesOf(view).filter((name) => name !== file);
    this.watch.addSources(files, readAt);
    this.watch.addSurroundings(path.dirname(file), readAt);
    const source = view.program.getSourceFile(file);
    if (!source) throw new Error(`The checker did not load ${file}.`);
    return { view, source, graph: new ImportGraph(view, files, opened.graph) };
  }

  close(): void {
    this.opened?.view.snapshot.dispose();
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
    this.nextSweep = performance.now() + this.watch.size * 0.01 * SWEEP_SHARE; // A stat takes about 0.01 ms.
    return opened;
  }

  private renew({ view, graph, files }: Opened): Opened {
    this.api.clearSourceFileCache();
    const fresh = new View(this.api, view.snapshot.update({}), view.program.id);
    view.snapshot.dispose();
    return (this.opened = {
      view: fresh,
      graph: new ImportGraph(fresh, [...files], graph),
      files,
      modulesRead: 0,
    });
  }

  private adopt(snapshot: ts.Snapshot, id: ts.SyntheticProjectId, readAt: number): Opened {
    const view = new View(this.api, snapshot, id);
    const files = sourceFilesOf(view);
    this.watch.addSources(files, readAt);
    return (this.opened = {
      view,
      graph: new ImportGraph(view, files),
      files: new Set(files),
      modulesRead: 0,
    });
  }
}

function sourceFilesOf(view: View): string[] {
  return view.program.getSourceFileNames().filter((file) => !isStandardLibrary(file));
}
