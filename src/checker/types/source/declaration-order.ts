import * as ast from "typescript/ast";
import { isInPackage, isStandardLibrary } from "../../shared/paths";

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The parts of a merged declaration: originals before augmentations, then by path, then as written. */
export function inStableOrder(declarations: ast.Node[]): ast.Node[] {
  if (declarations.length < 2) return declarations;
  const rank = (node: ast.Node): number => {
    const { fileName } = node.getSourceFile();
    const origin = isStandardLibrary(fileName) ? 0 : isInPackage(fileName) ? 1 : 2;
    return isAugmentation(node) ? origin + 3 : origin;
  };
  // Where packages are installed differs between machines; their names do not.
  const pathOf = (node: ast.Node): string => node.getSourceFile().fileName.replace(/.*\/node_modules\//, "");
  return declarations.toSorted(
    (a, b) => rank(a) - rank(b) || compareText(pathOf(a), pathOf(b)) || a.pos - b.pos,
  );
}

function isAugmentation(declaration: ast.Node): boolean {
  let top = declaration;
  while (!ast.isSourceFile(top) && !ast.isSourceFile(top.parent)) top = top.parent;
  return ast.isModuleDeclaration(top) && top.getSourceFile().moduleAugmentations.includes(top.name);
}
