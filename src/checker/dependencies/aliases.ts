// The files that an imported name passes through on the way to its declaration.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Batchable, Compilation } from "../shared/compilation";
import { isOwnTypeScript } from "../shared/paths";
import { importedFile } from "./imports";

/** One step from an imported or re-exported name towards its declaration. */
export interface AliasStep {
  /** The modules that could export the name. */
  files: string[];
  /** Those that export in a way that is not followed by name. */
  wholeFiles: string[];
  target: ts.Symbol | undefined;
}

/** The specifier of the import or export that `node` is a part of. */
function specifierOf(node: ast.Node): ast.StringLiteral | undefined {
  while (!ast.isImportDeclaration(node) && !ast.isExportDeclaration(node)) node = node.parent;
  return node.moduleSpecifier && ast.isStringLiteral(node.moduleSpecifier) ? node.moduleSpecifier : undefined;
}

export const isImportOrExport = (node: ast.Node): boolean =>
  ast.isImportSpecifier(node) ||
  ast.isImportClause(node) ||
  ast.isNamespaceImport(node) ||
  ast.isExportSpecifier(node) ||
  ast.isNamespaceExport(node);

export function* stepOf(compilation: Compilation, alias: ts.Symbol): Batchable<AliasStep> {
  const imports = compilation.declarationsOf(alias).filter(isImportOrExport);
  const [target, pending] = yield* ts.all(
    compilation.checker.getImmediateAliasedSymbol.gen(alias),
    filesOf(compilation, imports),
  );
  const homes = compilation
    .declarationsOf(target)
    .filter(isTopLevel)
    .map((node): string => node.getSourceFile().fileName);
  // The first `export *` that has a name wins, so each module before the winner could take the name over.
  const files = new Set<string>();
  const wholeFiles: string[] = [];
  for (let file = pending.pop(); file; file = pending.pop()) {
    if (files.has(file)) continue;
    files.add(file);
    const stars = yield* compilation.askInBatch(starsOf, file);
    if (!stars) wholeFiles.push(file);
    if (homes.includes(file)) break;
    pending.push(...(stars ?? []).toReversed());
  }
  return { files: [...files], wholeFiles, target };
}

/** The modules of a file's `export *`, unless it may export in other ways than by name. */
function* starsOf(compilation: Compilation, file: string): Batchable<string[] | undefined> {
  const source = isOwnTypeScript(file) ? compilation.program.getSourceFile(file) : undefined;
  if (!source || source.statements.some((node) => ast.isExportAssignment(node) && node.isExportEquals))
    return undefined;
  const stars = source.statements.filter((node) => ast.isExportDeclaration(node) && !node.exportClause);
  return yield* filesOf(compilation, stars);
}

function* filesOf(compilation: Compilation, imports: ast.Node[]): Batchable<string[]> {
  const specifiers = imports.flatMap((node) => specifierOf(node) ?? []);
  const files = yield* ts.all(...specifiers.map((specifier) => compilation.askInBatch(fileAt, specifier)));
  return files.filter((file) => file !== undefined);
}

function* fileAt(compilation: Compilation, specifier: ast.StringLiteral): Batchable<string | undefined> {
  const resolved = yield* compilation.program.getResolvedModuleFromModuleSpecifier.gen(specifier);
  const { fileName } = specifier.getSourceFile();
  return yield* importedFile(compilation, fileName, specifier.text, resolved?.resolvedFileName);
}

function isTopLevel(declaration: ast.Node): boolean {
  for (let node = declaration; !ast.isSourceFile(node); node = node.parent)
    if (ast.isModuleBlock(node)) return false;
  return !ast.isSourceFile(declaration);
}
