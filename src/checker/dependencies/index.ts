// Finds the files that can change an answer. Too few would leave a stale expansion, so doubt always adds.
import { isInPackage, isStandardLibrary } from "../shared/paths";
import { closureOf, type Imports, type OutlinedProgram } from "./imports";

/** A package changes as a whole, so past this many of its files its package.json stands for the rest. */
const PACKAGE_FILE_LIMIT = 200;

export class Dependencies {
  /** The project's files that can add to a type which does not import them. */
  private readonly globalFiles: string[];
  /** Those that import a package for its effects, which may be to add to a type. */
  private readonly loadingFiles: string[];
  /** What the global files import, and the project's files that packages import. Every answer rests on them. */
  readonly shared: string[];
  private importers: Map<string, string | undefined> | undefined;

  /** @param roots The files that are in the program whatever imports them. */
  constructor(
    private readonly program: OutlinedProgram,
    private readonly imports: Imports,
    private readonly roots: Set<string>,
  ) {
    const files = [...program.compilation.files];
    const own = files.filter((file) => !isInPackage(file));
    this.globalFiles = own.filter((file) => program.outlineOf(file).effect === "declares");
    this.loadingFiles = own.filter((file) => program.outlineOf(file).effect === "loads");
    const importedByPackages = [...imports.outOfPackages(program, files.filter(isInPackage)).values()].flat();
    const starts = [...this.globalFiles, ...importedByPackages.filter((file) => !isInPackage(file))];
    this.shared = [...this.closure(starts, 0).keys()];
  }

  /** `files`, and `wholeFiles` with all that they import. */
  of(module: string, files: Iterable<string>, wholeFiles: Iterable<string>): string[] {
    const found = new Set([...files, ...this.closure(wholeFiles, PACKAGE_FILE_LIMIT).keys()]);
    const all = new Set([
      ...found,
      ...this.loadersAmong(module, found),
      ...this.globalFiles,
      ...this.loadingFiles,
    ]);
    return [...all].filter((file) => file !== module && !isStandardLibrary(file));
  }

  private closure(starts: Iterable<string>, packageFiles: number): Map<string, string | undefined> {
    const isFollowed = (file: string): boolean => !isInPackage(file) || packageFiles-- > 0;
    return closureOf(starts, (level) => this.imports.of(this.program, level.filter(isFollowed)));
  }

  /** A global file that the tsconfig does not include counts only while imports lead to it. This gives those files. */
  private loadersAmong(module: string, found: Set<string>): string[] {
    const imported = this.globalFiles.filter((file) => found.has(file) && !this.roots.has(file));
    if (imported.length === 0) return [];
    const listed = [module, ...found].filter((file) => !isInPackage(file));
    const near = new Set([module, ...this.imports.of(this.program, listed).values()].flat());
    const chain: string[] = [];
    for (const target of imported.filter((file) => !near.has(file))) {
      const starts = [...this.roots, module].filter((file) => this.program.compilation.files.has(file));
      const importers = (this.importers ??= this.closure(starts, 0));
      for (let file = importers.get(target); file; file = importers.get(file)) chain.push(file);
    }
    return chain;
  }
}
