import path from "node:path";
import * as ast from "typescript/ast";
import { remember } from "../../remember";
import { isInPackage, isStandardLibrary, normalize, textOf } from "../paths";
import { fileAt } from "../types/name-lookup";
import type { Compilation } from "../compilation";

/** A package changes as a whole, so past this many of its files its package.json stands for the rest. */
const PACKAGE_FILE_LIMIT = 200;

const wordsOf = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

/** Finds the files that a type may rest on. It errs towards too many. */
export class ImportGraph {
  private readonly ambientByFile: Map<string, Reach>;
  private ambient: Set<string> | undefined;

  /** @param base A graph of the same files on disk, whose findings carry over. */
  constructor(
    private readonly compilation: Compilation,
    private readonly files: string[],
    base?: ImportGraph,
  ) {
    this.ambientByFile = base?.ambientByFile ?? new Map<string, Reach>();
  }

  /** @param imports From `importsBehind`. @param declaring The files whose declarations were read. */
  dependenciesOf(
    source: ast.SourceFile,
    imports: ast.StringLiteral[],
    declaring: Iterable<string>,
  ): Set<string> {
    const roots = [...resolveAll(this.compilation, imports), ...declaring];
    const found = this.closure(
      roots.filter((file) => file !== source.fileName && !isStandardLibrary(file)),
      PACKAGE_FILE_LIMIT,
    );
    const having = (reach: Reach): string[] =>
      this.files.filter(
        (file) => !isInPackage(file) && remember(this.ambientByFile, file, () => reachOf(file)) === reach,
      );
    this.ambient ??= new Set([...this.closure(having("declares"), 0), ...having("loads")]);
    for (const file of this.ambient) found.add(file);
    found.delete(source.fileName);
    return found;
  }

  private closure(roots: string[], packageBudget: number): Set<string> {
    const found = new Set(roots);
    for (const file of found) {
      if (isInPackage(file) && packageBudget-- <= 0) continue;
      for (const imported of this.compilation.once(importsOf, file)) found.add(imported);
    }
    return found;
  }
}

/**
 * How a file can add to types that do not import it. It "declares" if it is a script or has augmentations,
 * and "loads" if it imports a package for its effects, which may be augmentations.
 */
type Reach = "declares" | "loads" | "none";

function reachOf(file: string): Reach {
  if (file.endsWith(".json")) return "none";
  const text = textOf(file);
  const isModule = /^\uFEFF?(import|export)\b/m.test(text);
  if (!isModule || /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b/.test(text)) return "declares";
  return /\bimport\s*["'](?!\.|(server|client)-only)[^"']*(?<!\.(c|sc|le)ss)["']|\/\/\/\s*<reference/.test(
    text,
  )
    ? "loads"
    : "none";
}

function importsOf(compilation: Compilation, file: string): string[] {
  const source = compilation.program.getSourceFile(file);
  if (!source) return [];
  const referenced = source.referencedFiles.map(({ fileName }) =>
    normalize(path.resolve(path.dirname(file), fileName)),
  );
  return [...resolveAll(compilation, specifiersIn(source)), ...referenced];
}

function resolveAll(compilation: Compilation, specifiers: ast.StringLiteral[]): string[] {
  return compilation
    .together(specifiers.map((specifier) => compilation.asking(fileAt, specifier)))
    .filter((file) => file !== undefined);
}

function specifiersIn(source: ast.SourceFile): ast.StringLiteral[] {
  return source.imports.filter(ast.isStringLiteral).filter(({ text }) => text !== "record.macro");
}

/**
 * The module specifiers in `source` that `types` can reach. Going by words is crude, but it only ever adds,
 * and it keeps a component's expansion from depending on every component that it imports.
 */
export function importsBehind(source: ast.SourceFile, types: ast.Node[]): ast.StringLiteral[] {
  const textAt = (node: ast.Node): string => source.text.slice(node.pos, node.end);
  const declaring = new Map<string, ast.Node[]>();
  const reached = new Set(types.map(scopeOf));
  for (const statement of source.statements) {
    if (ast.isModuleDeclaration(statement)) reached.add(statement);
    for (const name of namesDeclaredBy(statement)) {
      for (const word of wordsOf(textAt(name))) remember(declaring, word, () => []).push(statement);
    }
  }
  for (const node of reached) {
    if (ast.isImportDeclaration(node)) continue;
    for (const word of new Set(wordsOf(textAt(node))))
      declaring.get(word)?.forEach((statement) => reached.add(statement));
  }
  const ranges = [...reached];
  return specifiersIn(source).filter((specifier) =>
    ranges.some(({ pos, end }) => pos <= specifier.pos && specifier.end <= end),
  );
}

/** The type itself; or, where local declarations are in scope, the whole top-level statement. */
function scopeOf(type: ast.Node): ast.Node {
  let hasLocals = false;
  let node = type;
  for (; !ast.isSourceFile(node.parent); node = node.parent) {
    hasLocals ||= "body" in node.parent && node.parent.body === node;
    hasLocals ||= ast.isBlock(node.parent) || ast.isParameterDeclaration(node) || ast.isCaseBlock(node);
  }
  return hasLocals ? node : type;
}

function namesDeclaredBy(statement: ast.Node): ast.Node[] {
  if (ast.isImportDeclaration(statement)) return statement.importClause ? [statement.importClause] : [];
  if (ast.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name);
  const { name } = statement as { name?: ast.Node };
  return name ? [name] : [];
}
