import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import {
  type Span,
  type TypeAnswer,
  type TypeQuery,
  type TypeRequest,
  type TypeResponse,
  wantsShape,
} from "../../model/query";
import { isSymbolKeyed, objectFacts, unionParts } from "../types/kinds/classify";
import { type Reach, reachOf } from "../dependencies";
import { routeOfAlias } from "../dependencies/imports";
import { DATA, type Demand, FIELDS, KEYS } from "../types/source/demand";
import { aliasAt, declaredTypeOf, type Resolution, resolving, typeAt } from "../types/source/name-lookup";
import { TypeProblem } from "../problem";
import type { Project, View } from "./project";
import { typeArgumentAt } from "./type-arguments";
import { readRecord } from "../types/records/read-record";
import { ShapeReader } from "../types/shapes/read-shape";
import { Trace } from "../types/trace/source-trace";
import type { Asking, Compilation } from "../compilation";

export interface Answered extends TypeResponse {
  /** Those of the dependencies that are in the program. */
  sources: string[];
  extra: View["extra"];
  /** As `Trace.hasLogic`, for any of the types. */
  hasLogic: boolean;
}

/** A query, with its types as the checker has parsed them. */
interface Question {
  want: TypeQuery["want"];
  node: ast.TypeNode;
  customs: ast.TypeNode[];
}

/** One module's queries, put to the project as it now stands. */
export interface Module extends View {
  file: string;
  questions: Question[];
}

export function moduleOf(project: Project, file: string, { text, queries }: TypeRequest): Module {
  // The checker drops a byte-order mark; Babel counts it.
  const offset = text.startsWith("\uFEFF") ? 1 : 0;
  const view = project.compilationWith(file, text.slice(offset));
  return withQueries(view, file, queries, offset);
}

export function withQueries(view: View, file: string, queries: TypeQuery[], offset = 0): Module {
  const nodeAt = ({ start, end }: Span): ast.TypeNode =>
    typeArgumentAt(view.source, start - offset, end - offset);
  const questions = queries.map((query) => ({
    want: query.want,
    node: nodeAt(query),
    customs: (query.customs ?? []).map(nodeAt),
  }));
  return { ...view, file, questions };
}

/** The part of a module's answer that can share its round trips with other modules'. It leaves little to ask. */
export function* survey({ compilation, questions }: Module): Asking<Reach> {
  yield* compilation.each(questions.map(({ node }) => likelyQuestions(compilation, node)));
  return yield* reachOf(
    compilation,
    questions.flatMap(({ want, node, customs }): [ast.Node, Demand][] => [
      [node, demandOf(compilation, node, want)],
      ...customs.map((custom): [ast.Node, Demand] => [custom, "all"]),
    ]),
  );
}

export function answer(project: Project, module: Module, surveyed?: Reach): Answered {
  const { compilation, source, graph, file, questions } = module;
  const reach = surveyed ?? (compilation.together([survey(module)])[0] as Reach);
  const declaring = new Set<string>();
  const shapes = new ShapeReader(compilation, declaring);
  let hasLogic = false;
  const answers = questions.map(({ want, node, customs }): TypeAnswer => {
    const trace = new Trace(compilation, declaring);
    try {
      const isShape = wantsShape(want);
      for (const one of [node, ...customs]) trace.follow(one, isShape ? DATA : KEYS);
      hasLogic ||= trace.hasLogic;
      if (isShape) return { shape: shapes.read(node, trace, want, customs) };
      trace.checkModifiers(node);
      return { record: readRecord(compilation, node, trace, want === "details", declaring) };
    } catch (error) {
      if (error instanceof TypeProblem) return { problem: error.message };
      throw error;
    }
  });
  const found = graph.of(source.fileName, reach, declaring);
  const dependencies = [...new Set([...found, ...project.manifests.around(file, found)])];
  return { answers, dependencies, sources: found, extra: module.extra, hasLogic };
}

/** How much of a type can change the answer. */
function demandOf(compilation: Compilation, node: ast.TypeNode, want: TypeQuery["want"]): Demand {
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
  function* aboutName(name: ast.Node): Asking<Resolution> {
    const alias = yield* aliasAt(compilation, name);
    const route = alias ? [compilation.asking(routeOfAlias, alias)] : [];
    const [resolution] = yield* ts.all(resolving(compilation, name), compilation.each(route));
    return resolution;
  }
  const [type, { symbol }] = yield* ts.all(aboutType(), aboutName(node.typeName));
  const namesInterface = symbol && symbol.flags & ts.SymbolFlags.Interface;
  if (namesInterface && type.isClassOrInterface()) compilation.learn(declaredTypeOf, symbol, type);
}
