// Follows names from declaration to declaration. The checker resolves each one, a level in a round trip.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { remember } from "../../remember";
import type { Asking, Compilation } from "../compilation";
import { isInPackage, isStandardLibrary } from "../paths";
import { type Demand, demandKey, isDeep, KEYS } from "../types/source/demand";
import { resolving } from "../types/source/name-lookup";
import { demandsOnArgument } from "../types/trace/type-arguments";
import { type Route, routeOfAlias, routeOfExport } from "./imports";
import { type Mention, mentionsIn } from "./mentions";
import { surroundingsOf } from "./narrowing";

/** What a piece of source rests on. */
export interface Reach {
  /** The files of the declarations that it names, and of the imports on the way. */
  files: Set<string>;
  /** Files that are not followed by name, so that all they import counts: a package's, the standard library's, JavaScript. */
  wholeFiles: Set<string>;
}

/** A piece of source under one demand, with what it names directly. */
interface Vertex {
  node: ast.Node;
  demand: Demand;
  edges?: Edges;
}

interface Edges extends Reach {
  next: Vertex[];
  readsThis: boolean;
}

const verticesAt = (): Map<string, Vertex> => new Map();

function vertexOf(compilation: Compilation, node: ast.Node, demand: Demand): Vertex {
  return remember(
    compilation.once<ast.Node, Map<string, Vertex>>(verticesAt, node),
    demandKey(demand),
    () => ({ node, demand }),
  );
}

export function* reachOf(compilation: Compilation, roots: [ast.Node, Demand][]): Asking<Reach> {
  const reach: Reach = { files: new Set(), wholeFiles: new Set() };
  const seen = new Set<Vertex>();
  let next: Vertex[] = [];
  const add = (vertex: Vertex): void => {
    if (!seen.has(vertex)) next.push(vertex);
    seen.add(vertex);
  };
  for (const [node, demand] of roots) add(vertexOf(compilation, node, demand));
  while (next.length > 0) {
    const level = next;
    next = [];
    yield* compilation.each(level.filter(({ edges }) => !edges).map((vertex) => expand(compilation, vertex)));
    for (const vertex of level) {
      const edges = vertex.edges as Edges;
      for (const file of edges.files) reach.files.add(file);
      for (const file of edges.wholeFiles) reach.wholeFiles.add(file);
      edges.next.forEach(add);
      if (edges.readsThis) for (const [node] of roots) add(vertexOf(compilation, node, "all"));
    }
  }
  return reach;
}

function* expand(compilation: Compilation, vertex: Vertex): Asking<void> {
  const { mentions, context, readsThis } = mentionsIn(compilation, vertex.node, vertex.demand);
  const linker = new Linker(compilation, { files: new Set(), wholeFiles: new Set(), next: [], readsThis });
  for (const node of context) linker.link(node, "all");
  yield* compilation.each(mentions.map((mention) => linker.follow(mention)));
  vertex.edges = linker.edges;
}

/** Gathers the edges of one vertex. */
class Linker {
  constructor(
    private readonly compilation: Compilation,
    readonly edges: Edges,
  ) {}

  link(node: ast.Node, demand: Demand | undefined): void {
    if (demand) this.edges.next.push(vertexOf(this.compilation, node, demand));
  }

  *follow({ names, isType, demand, typeArguments }: Mention): Asking<void> {
    const { compilation } = this;
    const [first, ...rest] = names;
    let symbols = first ? yield* this.lookUp(first) : [];
    for (const name of rest) {
      const modules = symbols.filter(({ flags }) => flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Enum));
      // A property of a value is declared somewhere in that value's type.
      if (!isType) for (const symbol of symbols) this.linkDeclarations(symbol, "all", isNoModule);
      symbols = [];
      for (const module of modules) {
        const route = yield* routeOfExport(compilation, module, (name as ast.Identifier).text);
        this.addRoute(route);
        symbols.push(...(yield* this.throughAliases(route.target)));
      }
    }
    for (const symbol of symbols) this.linkDeclarations(symbol, demand, isType ? declaresType : () => true);

    const [symbol] = symbols.slice(-1);
    const standard = symbol?.declarations.some(({ path }) => isStandardLibrary(path)) ? symbol.name : "";
    for (const [index, argument] of typeArguments.entries())
      for (const one of yield* demandsOnArgument(compilation, standard, argument, index, demand))
        this.link(argument, one);
  }

  private *lookUp(name: ast.Node): Asking<ts.Symbol[]> {
    const { compilation } = this;
    if (ast.isShorthandPropertyAssignment(name.parent) && name.parent.name === name)
      return yield* this.throughAliases(
        yield* compilation.checker.getShorthandAssignmentValueSymbol.gen(name.parent),
      );
    const { symbol, alias } = yield* resolving(compilation, name);
    const symbols = yield* this.throughAliases(alias ?? symbol);
    return symbol && !symbols.includes(symbol) ? [...symbols, symbol] : symbols;
  }

  /** `symbol` and each that it is an alias of. One name can be an import and a declaration at once. */
  private *throughAliases(start: ts.Symbol | undefined): Asking<ts.Symbol[]> {
    const symbols = new Set(start ? [start] : []);
    for (const symbol of symbols) {
      if (!(symbol.flags & ts.SymbolFlags.Alias)) continue;
      const route = yield* this.compilation.asking(routeOfAlias, symbol);
      this.addRoute(route);
      // `import A = B.C` and `export default B.C` name more than their target.
      this.linkDeclarations(symbol, KEYS, (node) => !declaresType(node) && !declaresValue(node));
      if (route.target) symbols.add(route.target);
    }
    return [...symbols];
  }

  private addRoute({ files, wholeFiles }: Route): void {
    for (const file of files) this.edges.files.add(file);
    for (const file of wholeFiles) this.edges.wholeFiles.add(file);
  }

  private linkDeclarations(symbol: ts.Symbol, demand: Demand, counts: (node: ast.Node) => boolean): void {
    const { compilation, edges } = this;
    for (const handle of symbol.declarations) {
      if (isStandardLibrary(handle.path)) {
        edges.wholeFiles.add(handle.path);
        continue;
      }
      const node = compilation.nodeOf(handle);
      if (!node) continue;
      const source = node.getSourceFile();
      const { fileName } = source;
      edges.files.add(fileName);
      if (!counts(node) || isImport(node)) continue;
      const isByName =
        /\.[cm]?tsx?$/.test(fileName) && node !== source && !(isWide(demand) && isInPackage(fileName));
      if (!isByName) edges.wholeFiles.add(fileName);
      else if (ast.isEnumMember(node)) this.link(node.parent, "all");
      else if (ast.isBindingElement(node)) this.link(patternOwner(node), "all");
      else this.link(node, demand);
      if (!isByName || !declaresValue(node)) continue;
      for (const around of compilation.once(surroundingsOf, node)) this.link(around, "all");
    }
  }
}

/** Going by name through all the fields of a package's type costs much, and spares no file of the user's. */
const isWide = (demand: Demand): boolean => isDeep(demand) || demand.includes("*");

function patternOwner(element: ast.Node): ast.Node {
  return ast.isBindingElement(element) ? patternOwner(element.parent.parent) : element;
}

const declaresValue = (node: ast.Node): boolean =>
  ast.isVariableDeclaration(node) ||
  ast.isBindingElement(node) ||
  ast.isParameterDeclaration(node) ||
  ast.isFunctionDeclaration(node);

const isNoModule = (node: ast.Node): boolean => !ast.isSourceFile(node) && !ast.isModuleDeclaration(node);

const isAliasOfPath = (node: ast.Node): boolean =>
  ast.isExportAssignment(node) || ast.isImportEqualsDeclaration(node);

const declaresType = (node: ast.Node): boolean =>
  isNoModule(node) && !declaresValue(node) && !isAliasOfPath(node);

const isImport = (node: ast.Node): boolean =>
  ast.isImportSpecifier(node) ||
  ast.isImportClause(node) ||
  ast.isNamespaceImport(node) ||
  ast.isExportSpecifier(node) ||
  ast.isNamespaceExport(node);
