// The files that imports pass through.
import path from "node:path";
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Asking, Compilation } from "../compilation";
import { isInPackage, normalize, textOf } from "../paths";
import { fileAt, resolving } from "../types/source/name-lookup";

/** A package changes as a whole, so past this many of its files its package.json stands for the rest. */
export const PACKAGE_FILE_LIMIT = 200;

export interface Route {
  /** The files that decide where a name leads. */
  files: string[];
  /** Files that export in a way that is not followed by name, so that all they import counts. */
  wholeFiles: string[];
  target: ts.Symbol | undefined;
}

/** One step from an imported or re-exported name towards its declaration. */
export function* routeOfAlias(compilation: Compilation, alias: ts.Symbol): Asking<Route> {
  const imports = compilation.declarationsOf(alias).flatMap((declaration) => {
    const specifier = specifierOf(declaration);
    return specifier ? [{ declaration, specifier }] : [];
  });
  const [target, files] = yield* ts.all(
    compilation.checker.getImmediateAliasedSymbol.gen(alias),
    ts.all(...imports.map(({ specifier }) => compilation.asking(fileAt, specifier))),
  );
  const route: Route = { files: [], wholeFiles: [], target };
  for (const [index, { declaration, specifier }] of imports.entries()) {
    const file = files[index];
    const { symbol: module } = file ? {} : yield* resolving(compilation, specifier);
    for (const ambient of module ? compilation.declarationsOf(module) : [])
      if (reexports(ambient)) route.wholeFiles.push(ambient.getSourceFile().fileName);
    const isNamed = ast.isImportSpecifier(declaration) || ast.isExportSpecifier(declaration);
    if (file) yield* addModule(compilation, route, file, isNamed);
  }
  return route;
}

/** The step from a module to its export `name`, as in `models.User`. */
export function* routeOfExport(compilation: Compilation, module: ts.Symbol, name: string): Asking<Route> {
  const target = yield* compilation.checker.getMemberInModuleExports.gen(module, name);
  const route: Route = { files: [], wholeFiles: [], target };
  for (const declaration of compilation.declarationsOf(module)) {
    const { fileName } = declaration.getSourceFile();
    if (ast.isSourceFile(declaration)) yield* addModule(compilation, route, fileName, true);
    else (reexports(declaration) ? route.wholeFiles : route.files).push(fileName);
  }
  return route;
}

/** The first `export *` that has a name wins, so each module before the winner could take the name over. */
function* addModule(compilation: Compilation, route: Route, file: string, isNamed: boolean): Asking<void> {
  const declarations = route.target ? compilation.declarationsOf(route.target) : [];
  const homes = declarations.filter(isTopLevel).map((node): string => node.getSourceFile().fileName);
  const seen = new Set<string>();
  const pending = [file];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    route.files.push(next);
    const { stars, assigns } = yield* compilation.asking(exportsOf, next);
    if (assigns) route.wholeFiles.push(next);
    if (!isNamed || homes.includes(next)) return;
    // A package's own order is its own business, and a barrel of icons has thousands of files.
    if (isInPackage(next) && seen.size > PACKAGE_FILE_LIMIT) return;
    pending.push(...stars.toReversed());
  }
}

function* exportsOf(compilation: Compilation, file: string): Asking<{ stars: string[]; assigns: boolean }> {
  const mayPassOn = !isInPackage(file) || /\bexport\s*(type\s*)?[*=]/.test(textOf(file));
  const source = mayPassOn ? compilation.program.getSourceFile(file) : undefined;
  const statements = [...(source?.statements ?? [])];
  const specifiers = statements.flatMap((node) =>
    ast.isExportDeclaration(node) && !node.exportClause ? (specifierOf(node) ?? []) : [],
  );
  return {
    stars: yield* filesAt(compilation, specifiers),
    assigns: statements.some((node) => ast.isExportAssignment(node) && node.isExportEquals),
  };
}

function isTopLevel(declaration: ast.Node): boolean {
  for (let node = declaration; !ast.isSourceFile(node); node = node.parent)
    if (ast.isModuleBlock(node)) return false;
  return !ast.isSourceFile(declaration);
}

/** Whether `node` is a `declare module "…"` that passes on what other modules export. */
function reexports(node: ast.Node): boolean {
  if (!ast.isModuleDeclaration(node) || !ast.isStringLiteral(node.name)) return false;
  const statements = node.body && ast.isModuleBlock(node.body) ? [...node.body.statements] : [];
  return statements.some((one) => ast.isExportDeclaration(one) || ast.isExportAssignment(one));
}

function specifierOf(declaration: ast.Node): ast.StringLiteral | undefined {
  for (let node = declaration; !ast.isSourceFile(node); node = node.parent) {
    const { moduleSpecifier, moduleReference } = node as Partial<
      ast.ImportDeclaration & ast.ImportEqualsDeclaration
    >;
    const specifier =
      moduleSpecifier ?? (moduleReference as ast.ExternalModuleReference | undefined)?.expression;
    if (specifier) return ast.isStringLiteral(specifier) ? specifier : undefined;
  }
  return undefined;
}

function* filesAt(compilation: Compilation, specifiers: ast.StringLiteral[]): Asking<string[]> {
  const files = yield* ts.all(...specifiers.map((specifier) => compilation.asking(fileAt, specifier)));
  return files.filter((file) => file !== undefined);
}

export function* importsOf(compilation: Compilation, file: string): Asking<string[]> {
  if (isInPackage(file)) return yield* importsInText(compilation, file);
  const source = yield* compilation.program.getSourceFile.gen(file);
  if (!source) return [];
  const specifiers = source.imports.filter(ast.isStringLiteral).filter(({ text }) => text !== "record.macro");
  const referenced = source.referencedFiles.map(({ fileName }) =>
    normalize(path.resolve(path.dirname(file), fileName)),
  );
  return [...(yield* filesAt(compilation, specifiers)), ...referenced];
}

const SPECIFIER = /\b(?:from|import|require|module)\s*\(?\s*["']([^"'\n]+)["']/g;
const REFERENCE = /^\s*\/\/\/\s*<reference\s+path\s*=\s*["']([^"'\n]+)/gm;

const matches = (text: string, pattern: RegExp): string[] => [
  ...new Set([...text.matchAll(pattern)].map(([, name = ""]) => name)),
];

/** Whatever in `text` looks like the name of a module. */
export const specifiersIn = (text: string): string[] => matches(text, SPECIFIER);

/** The files that `text` seems to name with `/// <reference path>`. */
export const referencesIn = (file: string, text: string): string[] =>
  matches(text, REFERENCE).map((name) => normalize(path.resolve(path.dirname(file), name)));

/** A package's trees can be megabytes each. Text that only looks like an import is not in the program, and resolves to nothing. */
function* importsInText(compilation: Compilation, file: string): Asking<string[]> {
  const text = textOf(file);
  const found = new Set(referencesIn(file, text));
  function* resolveImport(name: string): Asking<void> {
    for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS, ts.ModuleKind.None]) {
      const resolved = yield* compilation.program.getResolvedModule.gen(file, name, mode);
      if (resolved?.resolvedFileName) return void found.add(normalize(resolved.resolvedFileName));
    }
  }
  yield* compilation.each(specifiersIn(text).map(resolveImport));
  return [...found];
}

/**
 * `roots` and all that they import, each with the file that led to it.
 * @param opens Whether the imports of a file are followed.
 */
export function closureOf(
  compilation: Compilation,
  roots: Iterable<string>,
  opens: (file: string) => boolean,
): Map<string, string | undefined> {
  const importers = new Map<string, string | undefined>([...roots].map((file) => [file, undefined]));
  for (let level = [...importers.keys()].filter(opens); level.length > 0;) {
    const next: string[] = [];
    compilation.askEach(importsOf, level).forEach((imports, index) => {
      for (const file of imports) {
        if (importers.has(file)) continue;
        importers.set(file, level[index]);
        if (opens(file)) next.push(file);
      }
    });
    level = next;
  }
  return importers;
}
