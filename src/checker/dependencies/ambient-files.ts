// The project's files that can add to a type without being imported by it.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Asking, Compilation } from "../compilation";
import { isInPackage, textOf } from "../paths";
import { fileAt, resolving } from "../types/source/name-lookup";
import { partsOf } from "../types/source/syntax";

/** A declaration of the project's that adds to a package or to the standard library. */
export interface Augmentation {
  node: ast.Node;
  isGlobal: boolean;
  /** The files of what it adds to. For a module that only the project declares, there are none. */
  targets: string[];
}

export function* augmentationsIn(compilation: Compilation, file: string): Asking<Augmentation[]> {
  const source = yield* compilation.program.getSourceFile.gen(file);
  if (!source) return [];
  const found: Augmentation[] = [];

  function* foreignFiles(name: ast.Node | undefined): Asking<string[]> {
    const { symbol } = name ? yield* resolving(compilation, name) : {};
    return (symbol?.declarations ?? []).map(({ path }): string => path).filter(isInPackage);
  }
  function* consider(node: ast.Node, module?: ast.ModuleDeclaration): Asking<void> {
    const merged = yield* foreignFiles(partsOf(node).name);
    if (!module && merged.length > 0) found.push({ node, isGlobal: true, targets: merged });
    if (module && !(module.name as ast.StringLiteral).text.startsWith("."))
      found.push({ node, isGlobal: false, targets: [...merged, ...(yield* foreignFiles(module.name))] });
  }

  const conversations = [...source.statements].flatMap((statement) => {
    const block = ast.isModuleDeclaration(statement) ? statement.body : undefined;
    const inner = block && ast.isModuleBlock(block) ? [...block.statements] : [];
    if (ast.isModuleDeclaration(statement) && ast.isStringLiteral(statement.name))
      return inner.map((node) => consider(node, statement));
    if (ast.isModuleDeclaration(statement) && statement.name.text === "global")
      return inner.map((node) => consider(node));
    return source.externalModuleIndicator ? [] : [consider(statement)];
  });
  yield* ts.all(...conversations);
  return found;
}

/** The project's own modules that `file` augments. */
export function* modulesAugmentedIn(compilation: Compilation, file: string): Asking<string[]> {
  const source = yield* compilation.program.getSourceFile.gen(file);
  const names = (source?.moduleAugmentations ?? []).filter(ast.isStringLiteral);
  const files = yield* ts.all(...names.map((name) => compilation.asking(fileAt, name)));
  return files.flatMap((found) => (found && !isInPackage(found) ? found : []));
}

/** Whether a module may export what another declares. */
export function mayPassOn(file: string): boolean {
  return /\bexport\s*(?:(?:type\s*)?(?:[*=]|\{(?!\s*\}))|import\b|default\s+[\w$.]+\s*(?:;|$))/m.test(
    textOf(file),
  );
}
