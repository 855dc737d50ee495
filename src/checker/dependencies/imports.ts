// The files that a file imports. Its outline gives the names, and the checker says where it resolved them to.
import path from "node:path";
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Outline } from "../disk/outline";
import type { Batchable, Compilation } from "../shared/compilation";
import { isInPackage, normalize, TYPESCRIPT_FILE } from "../shared/paths";
import { literalText } from "../types/source/syntax";

const MODES = [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS, ts.ModuleKind.None];

export type ImportsByFile = Map<string, string[]>;

/**
 * `starts` and all that they lead to, each with the file that led to it.
 * @param importsOf Is given a level of files at a time, so that they can share round trips.
 */
export function closureOf(
  starts: Iterable<string>,
  importsOf: (files: string[]) => ImportsByFile,
): Map<string, string | undefined> {
  const importers = new Map<string, string | undefined>([...starts].map((file) => [file, undefined]));
  for (let level = [...importers.keys()]; level.length > 0;) {
    const next: string[] = [];
    for (const [importer, imports] of importsOf(level)) {
      for (const file of imports) {
        if (importers.has(file)) continue;
        importers.set(file, importer);
        next.push(file);
      }
    }
    level = next;
  }
  return importers;
}

/** The file that `importer` gets for `name`, which the checker has resolved to `target`. */
export function* importedFile(
  compilation: Compilation,
  importer: string,
  name: string,
  target: string | undefined,
): Batchable<string | undefined> {
  if (target && compilation.files.has(target)) return target;
  if (!target || (isInPackage(target) && !TYPESCRIPT_FILE.test(target))) return undefined;
  // Another file stands in for it: a referenced project's source for its output, or the same name in another case.
  const source = yield* compilation.program.getSourceFile.gen(importer);
  const specifier = [...(source?.imports ?? []), ...(source?.moduleAugmentations ?? [])].find(
    (node) => literalText(node) === name,
  );
  const module = specifier && (yield* compilation.checker.getSymbolAtLocation.gen(specifier));
  return compilation.declarationsOf(module).find(ast.isSourceFile)?.fileName;
}

/** A compilation, and the outlines of its files. */
export interface OutlinedProgram {
  compilation: Compilation;
  outlineOf(file: string): Outline;
}

/** The imports of one program. They go by outline, so an edit costs only those of the edited file. */
export class Imports {
  private readonly all = new WeakMap<Outline, string[]>();
  private readonly outward = new WeakMap<Outline, string[]>();

  /** @param jsxSources The packages whose runtime a file with JSX imports without naming it. */
  constructor(private readonly jsxSources: string[]) {}

  of(program: OutlinedProgram, files: string[]): ImportsByFile {
    return this.resolveEach(program, files, this.all, () => true);
  }

  /** Those that may lead out of `node_modules`, which are few of a package's. */
  outOfPackages(program: OutlinedProgram, files: string[]): ImportsByFile {
    const mayLeave = (name: string, file: string): boolean =>
      !/^\.\.?\//.test(name) || !isInPackage(normalize(path.join(file, "..", name)));
    return this.resolveEach(program, files, this.outward, mayLeave);
  }

  private resolveEach(
    program: OutlinedProgram,
    files: string[],
    known: WeakMap<Outline, string[]>,
    counts: (name: string, file: string) => boolean,
  ): ImportsByFile {
    const { compilation } = program;
    const pending = new Map<Outline, string[]>();
    const lookUps = files.flatMap((file) => {
      const outline = program.outlineOf(file);
      if (known.has(outline)) return [];
      const found = outline.references.filter((target) => compilation.files.has(target));
      pending.set(outline, found);
      // Nearly every module that asks imports this package, whose types change only with its code.
      return [...outline.specifiers, ...this.impliedBy(file, outline)]
        .filter((name) => name !== "record.macro" && counts(name, file))
        .map((name) => resolveInto(found, compilation, file, name, outline.stub !== undefined));
    });
    if (lookUps.length > 0) compilation.together([compilation.each(lookUps)]);
    for (const [outline, found] of pending) known.set(outline, found);
    return new Map(files.map((file) => [file, known.get(program.outlineOf(file)) ?? []]));
  }

  private impliedBy(file: string, { jsxSources }: Outline): string[] {
    const sources = /\.(tsx|[cm]?jsx?)$/.test(file) ? [...this.jsxSources, ...jsxSources] : [];
    return sources.flatMap((source) => [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`]);
  }
}

/** Text that only looks like an import resolves to nothing. A plain module imports a name in one way only. */
function* resolveInto(
  found: string[],
  compilation: Compilation,
  file: string,
  name: string,
  isPlain: boolean,
): Batchable<void> {
  for (const mode of MODES) {
    const resolved = yield* compilation.program.getResolvedModule.gen(file, name, mode);
    const target = yield* importedFile(compilation, file, name, resolved?.resolvedFileName);
    if (target) found.push(target);
    if (target && isPlain) return;
  }
}
