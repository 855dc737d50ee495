import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import type { Layout } from "../../../model/record";
import { docCommentsOf } from "../source/doc-comments";
import { locate, TypeProblem } from "../../shared/problem";
import { symbolNamedBy } from "../source/name-lookup";
import type { Compilation } from "../../shared/compilation";

export interface Tags {
  layout?: Layout;
  wireName?: string;
}

// Code spans are matched only to be passed over. What follows `@as` is a word or quoted text, even `@type`.
const TAG =
  /`[^`\n]*`|(?<!\S)@(?<name>sparse|fixed|as)(?![\w-])(?:(?<=as)[ \t]+(?<argument>"(?:[^"\\\n]|\\.)*"(?!\S)|'[^'\n]*'(?!\S)|\S+))?/g;

function mayHaveTags(_compilation: Compilation, source: ast.SourceFile): boolean {
  return /@(sparse|fixed|as)\b/.test(source.text);
}

/** The `@sparse`, `@fixed` and `@as` tags on a field or a type. The first declaration that speaks decides. */
export function tagsOf(compilation: Compilation, declarations: ast.Node[]): Tags {
  const tags: Tags = {};
  for (const declaration of declarations) {
    if (!compilation.once(mayHaveTags, declaration.getSourceFile())) continue;
    const found = docCommentsOf(declaration).flatMap((text) => [...text.matchAll(TAG)]);
    const find = (name: string): RegExpExecArray | undefined =>
      found.find((tag) => tag.groups?.name === name);
    if (find("sparse") && find("fixed")) {
      throw new TypeProblem(
        `The declaration at ${locate(declaration)} is tagged both @sparse and @fixed. Keep one.`,
      );
    }
    tags.layout ??= find("sparse") ? "sparse" : find("fixed") ? "fixed" : undefined;
    const rename = find("as");
    if (rename) tags.wireName ??= wireNameIn(rename.groups?.argument ?? "", declaration);
  }
  return tags;
}

function wireNameIn(argument: string, declaration: ast.Node): string {
  try {
    if (/^".*"$/.test(argument)) return JSON.parse(argument) as string;
    if (argument) return argument.replace(/^'(.*)'$/, "$1");
  } catch {
    // Reported below.
  }
  throw new TypeProblem(
    `The @as tag at ${locate(declaration)} needs a name: write \`@as wire_name\` or \`@as "wire name"\`.`,
  );
}

/** The layout tag of a type, through the aliases by which `node` names it. `Sealed` is looked through. */
export function typeTagOf(
  compilation: Compilation,
  type: ts.Type,
  node: ast.Node | undefined,
): Layout | undefined {
  for (const seen = new Set<ast.Node>(); node && !seen.has(node);) {
    seen.add(node);
    const symbol = symbolNamedBy(compilation, node);
    const declarations = compilation.declarationsOf(symbol).filter(declaresType);
    const { layout } = tagsOf(compilation, declarations);
    if (layout) return layout;
    node =
      symbol?.name === "Sealed"
        ? (node as ast.TypeReferenceNode).typeArguments?.[0]
        : declarations.find(ast.isTypeAliasDeclaration)?.type;
  }
  const own = [type.getAliasSymbol(), type.getSymbol()].flatMap((symbol) =>
    compilation.declarationsOf(symbol),
  );
  return tagsOf(compilation, own.filter(declaresType)).layout;
}

function declaresType(node: ast.Node): boolean {
  return ast.isInterfaceDeclaration(node) || ast.isTypeAliasDeclaration(node) || ast.isClassDeclaration(node);
}
