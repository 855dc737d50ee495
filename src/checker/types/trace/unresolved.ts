import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { isInPackage } from "../../shared/paths";
import { firstNameOf, partsOf } from "../source/syntax";
import { locate, plugAndPlayRemedy, TypeProblem } from "../../shared/problem";
import { basesOf, resolve } from "../source/name-lookup";
import type { Compilation } from "../../shared/compilation";

/** The error for a name that does not resolve, naming the import behind it if there is one. */
export function unresolved(compilation: Compilation, name: ast.Node): TypeProblem {
  const [imported] = compilation.declarationsOf(resolve(compilation, firstNameOf(name)).alias);
  const specifier = specifierAround(imported ?? name);
  const subject = `This type rests on \`${name.getText()}\` (${locate(name)})`;
  const { fileName } = name.getSourceFile();
  if (!specifier) {
    const remedy = plugAndPlayRemedy(fileName);
    return new TypeProblem(
      `${subject}, which is not declared. Declare or import it.${remedy ? ` Or is it a package's global? ${remedy}` : ""}`,
    );
  }

  const from = specifier.getText();
  if (resolve(compilation, specifier).symbol) {
    const remedy = passesOnPackage(compilation, specifier) ? plugAndPlayRemedy(fileName) : undefined;
    return new TypeProblem(
      `${subject}, but ${from} has no such type, or itself imports it from something missing. ${remedy ?? "Correct the import."}`,
    );
  }
  const remedy = isBare(specifier) ? plugAndPlayRemedy(fileName) : undefined;
  return new TypeProblem(
    `${subject}, but no types were found for ${from}. ` +
      (remedy ??
        "Correct the path, install the package or its types, or map it under `paths` in the tsconfig."),
  );
}

const isBare = (specifier: ast.Node): boolean => !/^["'`][./]/.test(specifier.getText());

/** Whether the module at `specifier` imports a package that was not found. */
function passesOnPackage(compilation: Compilation, specifier: ast.Node): boolean {
  return compilation
    .declarationsOf(resolve(compilation, specifier).symbol)
    .flatMap((module) => [...module.getSourceFile().imports])
    .some(
      (inner) =>
        isBare(inner) &&
        inner.getText().slice(1, -1) !== "record.macro" &&
        !resolve(compilation, inner).symbol,
    );
}

function specifierAround(start: ast.Node): ast.Node | undefined {
  for (let node = start; !ast.isSourceFile(node); node = node.parent) {
    if (ast.isImportDeclaration(node)) return node.moduleSpecifier;
    if (ast.isImportTypeNode(node) && ast.isLiteralTypeNode(node.argument)) return node.argument.literal;
  }
  return undefined;
}

/** Refuses a declaration that the checker reads only in part. */
export function assertSound(compilation: Compilation, symbol: ts.Symbol): void {
  for (const declaration of compilation.declarationsOf(symbol)) {
    const source = declaration.getSourceFile();
    if (isInPackage(source.fileName)) continue;
    const [error] = compilation.once(syntaxErrors, source);
    if (error) {
      throw new TypeProblem(
        `This type rests on a file with a syntax error (${locate(source, error.pos)}): ${error.text} Fix that first.`,
      );
    }
  }
}

// TypeScript 7 parses `module N {}` and `assert { type }` rightly, and only reports that they are retired.
const RETIRED_SYNTAX = new Set([1540, 2880]);

function syntaxErrors(compilation: Compilation, source: ast.SourceFile): readonly ts.Diagnostic[] {
  return compilation.program
    .getSyntacticDiagnostics(source.fileName)
    .filter(({ code }) => !RETIRED_SYNTAX.has(code));
}

/** Whether an argument can bear on the type of its call. A message or a validator in a schema cannot. */
export function canAffectResult(compilation: Compilation, call: ast.Node, argument: ast.Node): boolean {
  const declaration = compilation.checker.getResolvedSignature(call).declaration;
  const signature = declaration && compilation.nodeOf(declaration);
  if (signature && !partsOf(signature).typeParameters && !ast.isNewExpression(call)) return false;
  const { parameters, type } = partsOf(argument);
  const [own] =
    parameters && !type ? compilation.checker.getTypeAtLocation(argument).getCallSignatures() : [];
  // A callback that gives an object is the usual way to compute a type. One that gives `any` decides no keys.
  return (
    !own ||
    (compilation.checker.getReturnTypeOfSignature(own).flags &
      (ts.TypeFlags.Any | ts.TypeFlags.Primitive)) ===
      0
  );
}

/** Refuses an interface whose base the checker dropped: a union, a primitive, `any`, or the interface itself. */
export function assertBasesKept(compilation: Compilation, symbol: ts.Symbol): void {
  if (!(symbol.flags & ts.SymbolFlags.Interface) || symbol.flags & ts.SymbolFlags.Class) return;
  const written = compilation
    .declarationsOf(symbol)
    .filter(ast.isInterfaceDeclaration)
    .flatMap((declaration) => (declaration.heritageClauses ?? []).flatMap((clause) => [...clause.types]));
  if (written.every((base) => isInPackage(base.getSourceFile().fileName))) return;
  const kept = basesOf(compilation, symbol);
  if (kept.length >= written.length) return;
  const types = compilation.checker.getTypeAtLocation(written);
  const dropped = written.find((_base, index) => !kept.some((base) => base === types[index])) ?? written[0];
  if (!dropped) return;
  throw new TypeProblem(
    `\`${symbol.name}\` cannot extend \`${dropped.getText()}\` (${locate(dropped)}), so its fields are in doubt. ` +
      "Extend an object type that does not lead back to it.",
  );
}
