import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Span, TypeAnswer, TypeQuery, TypeRequest, TypeResponse } from "../../model/query";
import { objectFacts, unionParts } from "../types/classify";
import { type Reach, reachOf } from "../dependencies";
import { type Demand, FIELDS, KEYS } from "../types/demand";
import { isInPackage } from "../paths";
import { declaredTypeOf, resolving, typeAt } from "../types/name-lookup";
import { TypeProblem, UnresolvedImport } from "../problem";
import type { Project } from "./project";
import { readRecord } from "../types/read-record";
import { ShapeReader } from "../types/read-shape";
import { Trace } from "../types/source-trace";
import type { Asking, Compilation } from "../compilation";

export interface Answered extends TypeResponse {
  missesImport: boolean;
  /** As `Trace.hasLogic`, for any of the types. */
  hasLogic: boolean;
}

/** Answers one module's queries from the project as it now stands. */
export function answer(project: Project, file: string, request: TypeRequest): Answered {
  // The checker drops a byte-order mark; Babel counts it.
  const offset = request.text.startsWith("\uFEFF") ? 1 : 0;
  const { compilation, source, graph } = project.compilationWith(file, request.text.slice(offset));
  const declaring = new Set<string>();
  const shapes = new ShapeReader(compilation, declaring);
  const nodeAt = ({ start, end }: Span): ast.TypeNode => typeArgumentAt(source, start - offset, end - offset);
  const nodes = request.queries.map(nodeAt);
  compilation.together(nodes.map((node) => likelyQuestions(compilation, node)));
  const [reach] = compilation.together([
    reachOf(
      compilation,
      request.queries.flatMap(({ want, customs = [] }, index): [ast.Node, Demand][] => [
        [nodes[index] as ast.TypeNode, demandOf(compilation, nodes[index] as ast.TypeNode, want)],
        ...customs.map((span): [ast.Node, Demand] => [nodeAt(span), "all"]),
      ]),
    ),
  ]) as [Reach];

  let missesImport = false;
  let hasLogic = false;
  const answers = nodes.map((node, index): TypeAnswer => {
    const { want, customs = [] } = request.queries[index] as TypeQuery;
    const trace = new Trace(compilation, declaring);
    try {
      const isShape = want === "json" || want === "equality";
      const customNodes = customs.map(nodeAt);
      for (const one of [node, ...customNodes]) trace.follow(one, isShape ? "all" : KEYS);
      hasLogic ||= trace.hasLogic;
      if (isShape) return { shape: shapes.read(node, trace, want, customNodes) };
      trace.checkModifiers(node);
      return { record: readRecord(compilation, node, trace, want === "details", declaring) };
    } catch (error) {
      missesImport ||= error instanceof UnresolvedImport;
      if (error instanceof TypeProblem) return { problem: error.message };
      throw error;
    }
  });
  const { watch } = project;
  const found = graph.of(source.fileName, reach, declaring);
  const manifests = found.length > 0 ? [file, ...found].flatMap((name) => watch.manifestOf(name) ?? []) : [];
  const lockfiles = found.some(isInPackage) ? watch.lockfilesOf(file) : [];
  return {
    answers,
    dependencies: [...new Set([...found, ...manifests, ...lockfiles])],
    missesImport,
    hasLogic,
  };
}

/** How much of a type can change the answer. */
function demandOf(compilation: Compilation, node: ast.TypeNode, want: TypeQuery["want"]): Demand {
  if (want === "json" || want === "equality") return "all";
  const type = compilation.ask(typeAt, node);
  if (want === "details") {
    // The order of the choices of a field that has no declaration is looked for all through the type.
    const isMadeUp = (part: ts.Type): boolean =>
      part.getProperties().some(({ declarations }) => declarations.length === 0);
    return unionParts(type).some(isMadeUp) ? "all" : FIELDS;
  }
  // A union's tags are the types of fields, and so is whether an optional field admits `undefined`.
  return type.isUnionType() || compilation.program.getCompilerOptions().exactOptionalPropertyTypes
    ? FIELDS
    : KEYS;
}

/** What reading a type nearly always asks. Put together, these take two round trips and not ten. */
function* likelyQuestions(compilation: Compilation, node: ast.TypeNode): Asking<void> {
  function* aboutType(): Asking<ts.Type> {
    const type = yield* compilation.asking(typeAt, node);
    if (type.isObjectType()) yield* ts.all(compilation.asking(objectFacts, type), type.getBaseTypes.gen());
    return type;
  }
  if (!ast.isTypeReferenceNode(node)) {
    yield* aboutType();
    return;
  }
  const [type, { symbol }] = yield* ts.all(aboutType(), resolving(compilation, node.typeName));
  const namesInterface = symbol && symbol.flags & ts.SymbolFlags.Interface;
  if (namesInterface && type.isClassOrInterface()) compilation.learn(declaredTypeOf, symbol, type);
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
