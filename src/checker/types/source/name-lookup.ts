// What the names in the source refer to.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { remember } from "../../../remember";
import type { Batchable, Compilation } from "../../shared/compilation";

export interface Resolution {
  /** Missing when the name does not resolve. */
  symbol?: ts.Symbol;
  /** The import that brought the name in. */
  alias?: ts.Symbol;
}

/** What a name refers to, through any imports. */
export function resolve(compilation: Compilation, name: ast.Node): Resolution {
  return compilation.ask(lookUp, firstLike(compilation, name));
}

export function resolving(compilation: Compilation, name: ast.Node): Batchable<Resolution> {
  return compilation.askInBatch(lookUp, firstLike(compilation, name));
}

/** The import that brings a name in, if one does. It is known a round trip before `resolving` is done. */
export function* aliasAt(compilation: Compilation, name: ast.Node): Batchable<ts.Symbol | undefined> {
  const found = yield* compilation.askInBatch(symbolAt, firstLike(compilation, name));
  return found && found.flags & ts.SymbolFlags.Alias ? found : undefined;
}

function* symbolAt(compilation: Compilation, name: ast.Node): Batchable<ts.Symbol | undefined> {
  return yield* compilation.checker.getSymbolAtLocation.gen(name);
}

function* lookUp(compilation: Compilation, name: ast.Node): Batchable<Resolution> {
  const { checker } = compilation;
  const found = yield* compilation.askInBatch(symbolAt, name);
  if (!found || found.checkFlags & ts.CheckFlags.Unresolved) return {};
  const alias = found.flags & ts.SymbolFlags.Alias ? found : undefined;
  const symbol = alias ? yield* checker.getAliasedSymbol.gen(alias) : found;
  return (yield* checker.isUnknownSymbol.gen(symbol)) ? { alias } : { symbol, alias };
}

const typeNamesIn = (_compilation: Compilation, _source: ast.SourceFile): Map<string, ast.Node> => new Map();

/** A type name with no scope between it and its file means the same all through the file. */
function firstLike(compilation: Compilation, name: ast.Node): ast.Node {
  const { parent } = name;
  const isBase =
    ast.isExpressionWithTypeArguments(parent) && ast.isInterfaceDeclaration(parent.parent.parent);
  if (!ast.isIdentifier(name) || !(isBase || ast.isTypeReferenceNode(parent))) return name;
  let node: ast.Node = parent;
  for (; !ast.isSourceFile(node); node = node.parent) {
    const { typeParameters, statements, body } = node as Partial<ast.FunctionDeclaration & ast.Block>;
    const bindsInPlace =
      ast.isMappedTypeNode(node) || ast.isConditionalTypeNode(node) || ast.isClassExpression(node);
    if (typeParameters || statements || body || bindsInPlace) return name;
  }
  return remember(compilation.once(typeNamesIn, node), name.text, () => name);
}

export function* typeAt(compilation: Compilation, node: ast.TypeNode): Batchable<ts.Type> {
  return yield* compilation.checker.getTypeFromTypeNode.gen(node);
}

export function* declaredTypeOf(compilation: Compilation, symbol: ts.Symbol): Batchable<ts.Type> {
  return yield* compilation.checker.getDeclaredTypeOfSymbol.gen(symbol);
}

/** The base types of a class or an interface. */
export function basesOf(compilation: Compilation, symbol: ts.Symbol): readonly ts.Type[] {
  return compilation.ask(declaredTypeOf, symbol).getBaseTypes() ?? [];
}

/** The type that `node` refers to, if it is a name such as `User<T>` or `import("./a").User`. */
export function symbolNamedBy(compilation: Compilation, node: ast.Node): ts.Symbol | undefined {
  const name = ast.isTypeReferenceNode(node)
    ? node.typeName
    : ast.isImportTypeNode(node)
      ? node.qualifier
      : undefined;
  return name && resolve(compilation, name).symbol;
}
