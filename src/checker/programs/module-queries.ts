import type * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import {
  type Span,
  type TypeAnswer,
  type TypeQuery,
  type TypeRequest,
  type TypeResponse,
  wantsShape,
} from "../../model/query";
import { isSymbolKeyed, unionParts } from "../types/kinds/classify";
import { DependencyWalk } from "../dependencies/dependency-walk";
import type { Fact } from "../disk/facts";
import { DATA, type Selection, FIELDS, KEYS } from "../types/source/selection";
import { typeAt } from "../types/source/name-lookup";
import { TypeProblem } from "../shared/problem";
import { likelyQuestions } from "./prefetch";
import type { Project, View } from "./project";
import { typeArgumentAt } from "./type-arguments";
import { readRecord } from "../types/records/read-record";
import { ShapeReader } from "../types/shapes/read-shape";
import { Trace } from "../types/trace/source-trace";
import type { Compilation } from "../shared/compilation";

export interface Answered extends TypeResponse, Pick<View, "sharedFacts"> {
  /** Those of the answer's own files. */
  facts: Fact[];
  /** As `Trace.hasLogic`, for any of the types. */
  hasLogic: boolean;
}

/** A query, with its types as the checker has parsed them. */
interface ParsedQuery {
  want: TypeQuery["want"];
  node: ast.TypeNode;
  customs: ast.TypeNode[];
}

/** Answers one module's queries. If they rest on a stub, it closes the program instead, and is to be asked again. */
export function answer(project: Project, file: string, request: TypeRequest): Answered | undefined {
  if (project.isOpen && project.closeIfStubs([file])) return undefined;
  // The checker drops a byte-order mark; Babel counts it.
  const offset = request.text.startsWith("\uFEFF") ? 1 : 0;
  const view = project.viewOf(file, request.text.slice(offset));
  const { compilation, source, sharedFacts } = view;
  const nodeAt = ({ start, end }: Span): ast.TypeNode => typeArgumentAt(source, start - offset, end - offset);
  const queries = request.queries.map((query) => ({
    want: query.want,
    node: nodeAt(query),
    customs: (query.customs ?? []).map(nodeAt),
  }));
  compilation.together([compilation.each(queries.map(({ node }) => likelyQuestions(compilation, node)))]);

  const walk = new DependencyWalk(compilation, new Set());
  for (const { want, node, customs } of queries) {
    walk.run(node, selectionOf(compilation, node, want));
    for (const custom of customs) walk.run(custom, "all");
  }
  const { answers, hasLogic } = readEach(compilation, queries, walk.files, request.locatesFields);
  const own = view.dependencies.of(source.fileName, walk.files, walk.wholeFiles);
  const shared = view.dependencies.shared.filter((name) => name !== source.fileName);
  if (project.closeIfStubs([...own, ...shared])) return undefined;

  const around = [
    ...new Set([...project.manifests.around(file, [...own, ...shared]), ...project.configFiles]),
  ];
  const facts = [...project.factsOf([...own, ...around]), ...view.extraFacts];
  return { answers, dependencies: [...own, ...shared, ...around], facts, sharedFacts, hasLogic };
}

/** @param files Gains each file whose declarations are read. */
function readEach(
  compilation: Compilation,
  queries: ParsedQuery[],
  files: Set<string>,
  locatesFields = false,
): Pick<Answered, "answers" | "hasLogic"> {
  const shapes = new ShapeReader(compilation, files, locatesFields);
  let hasLogic = false;
  const answers = queries.map(({ want, node, customs }): TypeAnswer => {
    const trace = new Trace(compilation, files);
    try {
      const isShape = wantsShape(want);
      for (const one of [node, ...customs]) trace.follow(one, isShape ? DATA : KEYS);
      hasLogic ||= trace.hasLogic;
      if (isShape) return { shape: shapes.read(node, trace, want, customs) };
      trace.checkModifiers(node);
      return { record: readRecord(compilation, node, trace, want === "details", files) };
    } catch (error) {
      if (error instanceof TypeProblem) return { problem: error.message };
      throw error;
    }
  });
  return { answers, hasLogic };
}

/** How much of a type can change the answer. */
function selectionOf(compilation: Compilation, node: ast.TypeNode, want: TypeQuery["want"]): Selection {
  if (wantsShape(want)) return DATA;
  const type = compilation.ask(typeAt, node);
  if (want === "details") {
    // The order of the choices of a field that has no declaration is looked for all through the type.
    const isMadeUp = (part: ts.Type): boolean =>
      part.getProperties().some(({ declarations }) => declarations.length === 0);
    return unionParts(type).some(isMadeUp) ? "all" : FIELDS;
  }
  // The types of fields decide a union's tags, what is a brand, and whether an optional field admits `undefined`.
  const { exactOptionalPropertyTypes } = compilation.program.getCompilerOptions();
  const readsFields =
    exactOptionalPropertyTypes || type.isUnionType() || type.getProperties().some(isSymbolKeyed);
  return readsFields ? FIELDS : KEYS;
}
