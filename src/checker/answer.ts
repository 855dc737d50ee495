import * as ast from "typescript/ast";
import type { TypeAnswer, TypeQuery, TypeRequest, TypeResponse } from "../model/query";
import { TypeProblem } from "./problem";
import type { Project } from "./project";
import { readRecord } from "./record";
import { ShapeReader } from "./shape";

/** Answers one module's queries from the project as it now stands. */
export function answer(project: Project, file: string, request: TypeRequest): TypeResponse {
  // The checker drops a byte-order mark; Babel counts it.
  const offset = request.text.startsWith("\uFEFF") ? 1 : 0;
  const { view, source, graph } = project.view(file, request.text.slice(offset));
  const declaring = new Set<string>();
  const shapes = new ShapeReader(view, declaring);
  const nodes: ast.Node[] = [];

  const answerOne = ({ start, end, want }: TypeQuery): TypeAnswer => {
    try {
      const node = typeArgumentAt(source, start - offset, end - offset);
      nodes.push(node);
      if (want === "shape") return { shape: shapes.read(node) };
      return { record: readRecord(view, node, want === "details", declaring) };
    } catch (error) {
      if (error instanceof TypeProblem) return { problem: error.message };
      throw error;
    }
  };

  const answers = request.queries.map(answerOne);
  const dependencies = graph.dependenciesOf(source, nodes, declaring);
  const ownManifest = project.manifestOf(file);
  const manifests = [...dependencies].flatMap((dependency) => project.manifestOf(dependency) ?? []);
  for (const manifest of manifests) if (manifest !== ownManifest) dependencies.add(manifest);
  return { answers, dependencies: [...dependencies] };
}

function typeArgumentAt(source: ast.SourceFile, start: number, end: number): ast.TypeNode {
  const covers = (node: ast.Node): boolean => node.pos <= start && end <= node.end;
  for (let node: ast.Node | undefined = source; node; node = childCovering(node, start, covers)) {
    const type = ast.isCallExpression(node) ? node.typeArguments?.[0] : undefined;
    if (type && covers(type) && !ast.isCallExpression(type)) return type;
  }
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
