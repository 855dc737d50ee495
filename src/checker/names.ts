// What the names in the source refer to.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { remember } from "../remember";
import { normalize } from "./files";
import type { Asking, View } from "./view";

export interface Resolution {
  /** Missing when the name does not resolve. */
  symbol?: ts.Symbol;
  /** The import that brought the name in. */
  alias?: ts.Symbol;
}

/** What a name refers to, through any imports. */
export function resolve(view: View, name: ast.Node): Resolution {
  return view.ask(lookUp, firstLike(view, name));
}

export function resolving(view: View, name: ast.Node): Asking<Resolution> {
  return view.asking(lookUp, firstLike(view, name));
}

function* lookUp(view: View, name: ast.Node): Asking<Resolution> {
  const { checker } = view;
  const found = yield* checker.getSymbolAtLocation.gen(name);
  if (!found || found.checkFlags & ts.CheckFlags.Unresolved) return {};
  const alias = found.flags & ts.SymbolFlags.Alias ? found : undefined;
  const symbol = alias ? yield* checker.getAliasedSymbol.gen(alias) : found;
  return (yield* checker.isUnknownSymbol.gen(symbol)) ? { alias } : { symbol, alias };
}

const typeNamesIn = (_view: View, _source: ast.SourceFile): Map<string, ast.Node> => new Map();

/** A type name with no scope between it and its file means the same all through the file. */
function firstLike(view: View, name: ast.Node): ast.Node {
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
  return remember(view.once(typeNamesIn, node), name.text, () => name);
}

export function* typeAt(view: View, node: ast.TypeNode): Asking<ts.Type> {
  return yield* view.checker.getTypeFromTypeNode.gen(node);
}

/** The file that a module specifier leads to. */
export function* fileAt(view: View, specifier: ast.StringLiteral): Asking<string | undefined> {
  const resolved = yield* view.program.getResolvedModuleFromModuleSpecifier.gen(specifier);
  return resolved?.resolvedFileName ? normalize(resolved.resolvedFileName) : undefined;
}

export function* declaredTypeOf(view: View, symbol: ts.Symbol): Asking<ts.Type> {
  return yield* view.checker.getDeclaredTypeOfSymbol.gen(symbol);
}

/** The base types of a class or an interface. */
export function basesOf(view: View, symbol: ts.Symbol): readonly ts.Type[] {
  return view.ask(declaredTypeOf, symbol).getBaseTypes() ?? [];
}
