import path from "node:path";
import type { SourceFile } from "typescript/ast";
import type * as ts from "typescript/sync";
import { Dependencies } from "../dependencies";
import { Imports } from "../dependencies/imports";
import { Manifests } from "../dependencies/manifests";
import { currentBuild } from "../disk/builds";
import { type Fact, factOf, type FactSet, factSetOf } from "../disk/facts";
import { Observations } from "../disk/observations";
import { type Outline, outlineOf } from "../disk/outline";
import { Outlines } from "../disk/outlines";
import { stampOf } from "../disk/stamps";
import { Compilation } from "../shared/compilation";
import { statOf } from "../shared/paths";
import type { CheckerProcess } from "./checker-process";
import { resolverFor } from "./module-resolver";
import { Prefetcher } from "./prefetch";
import { Stubs } from "./stubs";
import { type ProjectConfig, readConfig, readReferenced } from "./tsconfig";

/** After this many modules a compilation is started afresh, or it would hold on to the syntax tree of every one. */
const COMPILATION_LIFETIME = 1000;

/** The program at one moment. */
interface Opened {
  compilation: Compilation;
  dependencies: Dependencies;
  /** The facts of `dependencies.shared`, unless one is in doubt. */
  sharedFacts: FactSet | undefined;
}

/** A module in the program. */
export interface View extends Opened {
  source: SourceFile;
  /** What the program rests on only because the module is not as on disk, or not in the tsconfig. */
  extraFacts: Fact[];
}

/** One tsconfig's program, kept in step with the disk. */
export class Project {
  config!: ProjectConfig;
  seen!: Observations;
  manifests!: Manifests;
  readonly stubs: Stubs;
  /** Its own tsconfigs; once the program is open, those of the projects that it refers to as well. */
  configFiles: string[] = [];
  /** The build in which it was last known to match the disk. */
  checkedIn = currentBuild();
  /** All the `extraFacts` since the program was opened. */
  private seenInOverlays!: Observations;
  private readonly outlines = new Outlines();
  private imports!: Imports;
  private prefetcher!: Prefetcher;
  private programOptions: ts.CreateProgramOptions = {};
  private roots!: Set<string>;
  private opened: Opened | undefined;
  private modulesRead = 0;
  /** Each is kept until the next is made, so that the checker keeps the files that both parse. */
  private lastOverlay: ts.Snapshot | undefined;
  private lastOpened: ts.Snapshot | undefined;

  /** @param allowance As for `Stubs`. */
  constructor(
    private readonly checker: CheckerProcess,
    readonly configFile: string | undefined,
    readonly strictNullChecks: boolean,
    allowance: number,
  ) {
    this.stubs = new Stubs(checker.api, this.outlines, allowance);
    this.reload();
  }

  get isOpen(): boolean {
    return this.opened !== undefined;
  }

  includes(file: string): boolean {
    return this.roots.has(file);
  }

  /** That each of `files` has the content that the checker read. One that it never read has no fact. */
  factsOf(files: string[]): Fact[] {
    return files.flatMap((file) => {
      const factIn = (seen: Observations): Fact | undefined =>
        seen.get("source", file) ?? seen.get("file", file);
      const read = factIn(this.seen) ?? factIn(this.seenInOverlays);
      return read ? factOf("file", file, read.identity) : [];
    });
  }

  /** Catches up with the disk, once in each build. */
  check(): void {
    if (this.checkedIn === currentBuild()) return;
    const changed = [...this.seen.changed(), ...this.seenInOverlays.changed()];
    const { opened } = this;
    if (opened && changed.every((fact) => this.isEdit(opened, fact))) this.applyEdits(opened, changed);
    else if (changed.length > 0) this.reload();
    this.checkedIn = currentBuild();
  }

  /** The program as it is when `file` holds `text`. */
  viewOf(file: string, text: string): View {
    if (this.opened && ++this.modulesRead > COMPILATION_LIFETIME) this.renew(this.opened);
    const opened = this.opened ?? this.open(file, text);
    this.prefetcher.before(file, opened.compilation);
    const onDisk = opened.compilation.files.has(file)
      ? opened.compilation.program.getSourceFile(file)
      : undefined;
    if (onDisk?.text === text) return { ...opened, source: onDisk, extraFacts: [] };

    // The overlay is for this file alone: what it declares must not reach the next one.
    const extra = new Observations(this.seen);
    const outline = outlineOf(file, text);
    const compilation = this.checker.observing(extra, (readAt) => {
      const { id } = opened.compilation.program;
      const rootFiles = [...this.config.roots, file];
      extra.addFoldersAbove(file);
      noteReferences(extra, outline);
      const snapshot = opened.compilation.snapshot.update({
        fileSystem: { kind: "layer", files: { [file]: text } },
        ensurePrograms: [id],
        reconfigurePrograms: onDisk
          ? []
          : [{ id, rootFiles, compilerOptions: this.config.options, options: this.programOptions }],
      });
      this.lastOverlay?.dispose();
      this.lastOverlay = snapshot;
      return this.load(snapshot, id, extra, readAt, file);
    });
    this.seenInOverlays.absorb(extra);
    const source = compilation.program.getSourceFile(file);
    if (!source) throw new Error(`The checker did not load ${file}.`);
    return { ...this.describe(compilation, { file, outline }), source, extraFacts: extra.list() };
  }

  close(): void {
    this.retire();
    this.lastOpened?.dispose();
  }

  /** Says whether any of `files` is a stub. If so, the program is opened again when next needed, with them whole. */
  closeIfStubs(files: string[]): boolean {
    const stubs = files.filter((file) => this.stubs.texts.has(file));
    if (stubs.length === 0) return false;
    this.stubs.noteMiss(stubs);
    this.reload();
    return true;
  }

  /** Forgets all that was read. */
  private reload(): void {
    const seen = new Observations();
    this.config = this.checker.observing(seen, (readAt) => {
      const config = readConfig(this.checker, this.configFile);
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
    this.lastOpened = this.opened.compilation.snapshot;
    this.lastOverlay?.dispose();
    this.opened = this.lastOverlay = undefined;
  }

  /** Whether the open program can take a change in, and need not be opened again. */
  private isEdit({ compilation: { files } }: Opened, fact: Fact): boolean {
    const { kind, path: file } = fact;
    if (kind !== "source" || fact !== this.seen.get(kind, file) || !files.has(file) || !statOf(file))
      return false;
    const [before, now, stub] = [
      this.outlines.of(file),
      this.outlines.read(file),
      this.stubs.texts.get(file),
    ];
    return stub ? now.stub === stub && now.effect === "none" : now.effect === before.effect;
  }

  private applyEdits(opened: Opened, edits: Fact[]): void {
    const { snapshot, program } = opened.compilation;
    const files = edits.map((fact) => fact.path);
    const changed = files.filter((file) => !this.stubs.texts.has(file));
    const next = this.checker.observing(this.seen, (readAt) => {
      const updated =
        changed.length > 0 &&
        snapshot.update({ fileNotifications: { changed }, ensurePrograms: [program.id] });
      for (const file of files) this.noteSource(this.seen, file, readAt);
      return updated && this.load(updated, program.id, this.seen, readAt);
    });
    if (!next) return;
    snapshot.dispose();
    this.adopt(next);
  }

  private renew({ compilation }: Opened): void {
    const { api, snapshot, program } = compilation;
    api.clearSourceFileCache();
    this.adopt(new Compilation(api, snapshot.update({}), program.id));
    snapshot.dispose();
  }

  private open(module: string, text: string): Opened {
    const { checker, config, stubs, seen } = this;
    const { api } = checker;
    stubs.choose(config, module, outlineOf(module, text));
    const mayAsk = (file: string): boolean => !stubs.texts.has(file) && this.outlines.of(file).mayAsk;
    this.prefetcher = new Prefetcher(config.roots.filter(mayAsk));
    const compilation = checker.observing(seen, (readAt) => {
      const referenced = readReferenced(checker, config);
      const configs = [config, ...referenced];
      this.configFiles = configs.flatMap((one) => one.files);
      this.imports = new Imports([
        ...new Set(configs.map(({ options }) => options.jsxImportSource ?? "react")),
      ]);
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
          stubs.texts.size > 0 ? { kind: "layer", files: Object.fromEntries(stubs.texts) } : undefined,
        createPrograms: [
          { rootFiles: config.roots, compilerOptions: config.options, options: this.programOptions },
        ],
      });
      this.lastOpened?.dispose();
      this.lastOpened = undefined;
      previous?.dispose();
      return this.load(snapshot, snapshot.operation.createdPrograms[0].id, seen, readAt);
    });
    return this.adopt(compilation);
  }

  /** Notes in `seen` the files that a snapshot has newly read, which `overlaid` is not. */
  private load(
    snapshot: ts.Snapshot,
    id: ts.SyntheticProjectId,
    seen: Observations,
    readAt: number,
    overlaid?: string,
  ): Compilation {
    const compilation = new Compilation(this.checker.api, snapshot, id);
    for (const file of compilation.files)
      if (file !== overlaid && !seen.get("source", file)) this.noteSource(seen, file, readAt);
    return compilation;
  }

  /** @param readAt A time from before the checker read the file. */
  private noteSource(seen: Observations, file: string, readAt: number): void {
    const isStub = this.stubs.texts.has(file);
    const outline = isStub ? this.outlines.of(file) : this.outlines.read(file);
    seen.setSource(file, isStub ? outline.identity : stampOf(file, readAt), outline.stub);
    seen.addFolder("folder", path.dirname(file));
    noteReferences(seen, outline);
  }

  private adopt(compilation: Compilation): Opened {
    this.modulesRead = 0;
    this.prefetcher.reset();
    return (this.opened = this.describe(compilation));
  }

  private describe(compilation: Compilation, overlay?: { file: string; outline: Outline }): Opened {
    const outlineIn = (file: string): Outline =>
      file === overlay?.file ? overlay.outline : this.outlines.of(file);
    const dependencies = new Dependencies({ compilation, outlineOf: outlineIn }, this.imports, this.roots);
    return { compilation, dependencies, sharedFacts: factSetOf(this.factsOf(dependencies.shared)) };
  }
}

/** To be called when the checker has read `config`, and before it opens a program. */
function noteConfig(seen: Observations, config: ProjectConfig, readAt: number): void {
  for (const file of [...config.files, ...config.consulted]) seen.addFile(file, readAt);
  if (config.options.allowJs) for (const folder of seen.pathsOf("tree")) seen.addFolder("folder", folder);
}

/** The checker reads the file of a `/// <reference path>` without looking for its folder first. */
function noteReferences(seen: Observations, { references }: Outline): void {
  for (const target of references) seen.addFolder("folder", path.dirname(target));
}
