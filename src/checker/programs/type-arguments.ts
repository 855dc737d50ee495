import * as ast from "typescript/ast";
import { TypeProblem } from "../shared/problem";

/** The call whose first type argument covers the text from `start` to `end`. */
export function callAround(
  source: ast.SourceFile,
  start: number,
  end: number,
): ast.CallExpression | undefined {
  const covers = (node: ast.Node): boolean => node.pos <= start && end <= node.end;
  for (let node: ast.Node | undefined = source; node; node = childCovering(node, start, covers)) {
    if (!ast.isCallExpression(node)) continue;
    const type = node.typeArguments?.[0];
    if (type && covers(type)) return node;
  }
  return undefined;
}

export function typeArgumentAt(source: ast.SourceFile, start: number, end: number): ast.TypeNode {
  const type = callAround(source, start, end)?.typeArguments?.[0];
  if (type) return type;
  throw new TypeProblem(
    "TypeScript does not see a type argument here. Give the file the extension that fits its syntax " +
      "(.tsx for JSX), and run record.macro before anything that rewrites it.",
  );
}

function childCovering(
  node: ast.Node,
  start: number,
  covers: (node: ast.Node) => boolean,
): ast.Node | undefined {
  // Lists are halved rather than scanned, so that a module with thousands of calls stays linear.
  const search = (list: readonly ast.Node[]): ast.Node | undefined => {
    let low = 0;
    for (let high = list.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if ((list[middle]?.end ?? 0) <= start) low = middle + 1;
      else high = middle;
    }
    const child = list[low];
    return child && covers(child) ? child : undefined;
  };
  return node.forEachChild((child) => (covers(child) ? child : undefined), search);
}
