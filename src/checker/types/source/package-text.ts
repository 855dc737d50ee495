// What the text of a package's file shows. Its syntax tree can be megabytes, and takes far longer to fetch.
import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import type { Compilation } from "../../shared/compilation";
import { isInPackage, textOf } from "../../shared/paths";

/** The interfaces of a file that may have bases. With a computed key in it, any could name something that is missing. */
function mayNameOthers(_compilation: Compilation, file: string): Set<string> | undefined {
  const text = textOf(file);
  if (!text || /^\s*(readonly\s+)?\[[\w$.]+\]/m.test(text)) return undefined;
  return new Set([...text.matchAll(/\binterface\s+([\w$]+)\b(?!\s*\{)/g)].map(([, name = ""]) => name));
}

/** The file that declares `type`, if it is an object in a package that is written out whole, with no base. */
export function fileOfPlainObject(compilation: Compilation, type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  const [declaration, another] = symbol?.declarations ?? [];
  if (!symbol || !declaration || another) return undefined;
  const { path, kind } = declaration;
  const isObject = kind === ast.SyntaxKind.InterfaceDeclaration || kind === ast.SyntaxKind.TypeLiteral;
  // Where the file system ignores case, so does the path of a declaration, which is then not the file's name.
  if (!isObject || !isInPackage(path) || path === path.toLowerCase()) return undefined;
  return compilation.once(mayNameOthers, path)?.has(symbol.name) === false ? path : undefined;
}
