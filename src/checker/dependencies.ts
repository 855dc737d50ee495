import path from "node:path";
import * as ast from "typescript/ast";
import { remember } from "../remember";
import { isInPackage, isStandardLibrary, normalize, textOf } from "./files";
import type { View } from "./view";

/** A package changes as a whole, so past this many of its files its package.json stands for the rest. */
const PACKAGE_FILE_LIMIT = 200;

const wordsOf = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

/** Finds the files that a type may rest on. It errs towards too many. */
export class ImportGraph {
  private readonly ambientByFile: Map<string, boolean>;
  private ambient: Set<string> | undefined;

  /** @param base A graph of the same files on disk, whose findings carry over. */
  constructor(
    private readonly view: View,
    private readonly files: string[],
    base?: ImportGraph,
  ) {
    this.ambientByFile = base?.ambientByFile ?? new Map<string, boolean>();
  }

  /** @param declaring The files whose declarations were read for `types`. */
  dependenciesOf(source: ast.SourceFile, types: ast.Node[], declaring: Iterable<string>): Set<string> {
    const roots = [...resolveAll(this.view, importsBehind(source, types)), ...declaring];
    const found = this.closure(
      roots.filter((file) => file !== source.fileName && !isStandardLibrary(file)),
      PACKAGE_FILE_LIMIT,
    );
    this.ambient ??= this.closure(
      this.files.filter(
        (file) => !isInPackage(file) && remember(this.ambientByFile, file, () => isAmbient(file)),
      ),
      0,
    );
    for (const file of this.ambient) found.add(file);
    found.delete(source.fileName);
    return found;
  }

  private closure(roots: string[], packageBudget: number): Set<string> {
    const found = new Set(roots);
    for (const file of found) {
      if (isInPackage(file) && packageBudget-- <= 0) continue;
      for (const imported of this.view.once(importsOf, file)) found.add(imported);
    }
    return found;
  }
}

/** Whether a file can add to types that do not import it: a script, or a module with augmentations. */
function isAmbient(file: string): boolean {
  if (file.endsWith(".json")) return false;
  const text = textOf(file);
  return (
    /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b/.test(text) ||
    !/^\uFEFF?(import|export)\b/m.test(text)
  );
}

function importsOf(view: View, file: string): string[] {
  const source = view.program.getSourceFile(file);
  if (!source) return [];
  const referenced = source.referencedFiles.map(({ fileName }) =>
    normalize(path.resolve(path.dirname(file), fileName)),
  );
  return [...resolveAll(view, source.imports), ...referenced];
}

function resolveAll(view: View, specifiers: readonly ast.Node[]): string[] {
  const questions = specifiers
    .filter(ast.isStringLiteral)
    .filter((specifier) => specifier.text !== "record.macro")
    .map((specifier) => view.program.getResolvedModuleFromModuleSpecifier.gen(specifier));
  if (questions.length === 0) return [];
  return view.api
    .batch(...questions)
    .flatMap((resolved) => (resolved?.resolvedFileName ? [normalize(resolved.resolvedFileName)] : []));
}

/**
 * The module specifiers in `source` that `types` can reach. Going by words is crude, but it only ever adds,
 * and it keeps a component's expansion from depending on every component that it imports.
 */
function importsBehind(source: ast.SourceFile, types: ast.Node[]): ast.Node[] {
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
  return source.imports.filter((specifier) =>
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
