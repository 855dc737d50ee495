import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import { assertBasesKept, assertSound, canSteer, unresolved } from "./unresolved";
import { remember } from "../../remember";
import { isInPackage } from "../paths";
import { keySources, literalText, membersByName, nameOf, partsOf } from "./syntax";
import { inStableOrder } from "./field-order";
import { resolve } from "./name-lookup";
import { TypeProblem } from "../problem";
import type { Compilation } from "../compilation";

const { SyntaxKind } = ast;

/**
 * How much of a type matters. `[]` is its own keys; `["a"]` adds the keys of its member `a`; `"*"` in a
 * path stands for any member.
 */
export type Demand = readonly string[] | "all";
export const KEYS: Demand = [];

const PATH_LIMIT = 4;

const deeper = (key: string, demand: Demand): Demand =>
  demand === "all" || demand.length >= PATH_LIMIT ? "all" : [key, ...demand];

/**
 * Follows a type through the source that spells it, as far as it bears on the demand. It computes no types.
 * It finds what the checker's answer does not show: a name that does not resolve (`interface A extends
 * Missing` reads as a sound type), the files involved, and the order in which keys were written.
 */
export class Trace {
  /** Whether it met a conditional type, an index or a call, which strictNullChecks can turn another way. */
  hasLogic = false;
  private readonly spelled: (ast.Node | readonly ast.Node[])[] = [];
  private readonly visited = new Map<ast.Node, Set<string>>();
  private readonly parameters = new Map<ast.Node, { args: Set<ast.Node>; demands: Demand[] }>();

  /** @param files Gains each file whose declarations are followed. Without it, nothing is reported. */
  constructor(
    private readonly compilation: Compilation,
    private readonly files?: Set<string>,
    private readonly outer?: Trace,
  ) {}

  /** Keys and literal values, in the order that the source spells them. */
  written(): string[] {
    const texts = this.spelled.flatMap((entry) => {
      if (!("kind" in entry)) return entry.map(nameOf);
      if (ast.isEnumMember(entry))
        return [String(this.compilation.checker.getConstantValue(entry)), nameOf(entry)];
      return literalText(entry) ?? (entry as ast.TemplateHead).text;
    });
    return texts.filter((text) => text !== undefined);
  }

  /** What `nodes` spell, with the type arguments met so far: first what they name outright, then what is further in. */
  writtenIn(nodes: ast.Node[]): string[] {
    const trace = new Trace(this.compilation, undefined, this);
    for (const demand of [KEYS, "all"] as const) for (const node of nodes) trace.follow(node, demand);
    return trace.written();
  }

  /** Whether the trace reached a type parameter of a function or a class around `node`. */
  isOpenAt(node: ast.Node): boolean {
    for (let outer = node; !ast.isSourceFile(outer); outer = outer.parent) {
      if (partsOf(outer.parent).typeParameters?.some((parameter) => this.visited.has(parameter))) return true;
    }
    return false;
  }

  follow(node: ast.Node | undefined, demand: Demand): void {
    if (!node) return;
    const seen = remember(this.visited, node, () => new Set<string>());
    const key = JSON.stringify(demand);
    if (seen.has(key) || seen.has('"all"')) return;
    seen.add(key);
    this.hasLogic ||=
      ast.isConditionalTypeNode(node) || ast.isIndexedAccessTypeNode(node) || ast.isCallExpression(node);
    try {
      if (!this.followType(node, demand) && !this.followDeclaration(node, demand))
        this.followExpression(node, demand);
    } catch (error) {
      seen.delete(key); // `followCall` may let this pass, and another route may not.
      throw error;
    }
  }

  followSymbol(symbol: ts.Symbol, demand: Demand, typeArguments: readonly ast.Node[] = []): void {
    const declarations = inStableOrder(this.compilation.declarationsOf(symbol));
    if (this.files) {
      for (const declaration of declarations) this.files.add(declaration.getSourceFile().fileName);
      this.compilation.once(assertSound, symbol);
    }
    for (const declaration of declarations) {
      partsOf(declaration).typeParameters?.forEach((parameter, index) => {
        this.bind(parameter, typeArguments[index] ?? (parameter as ast.TypeParameterDeclaration).defaultType);
      });
      // All of a package's types would be far too much, and they are not the user's to mend.
      const isForeign = demand === "all" && isInPackage(declaration.getSourceFile().fileName);
      this.follow(declaration, isForeign && !ast.isTypeParameterDeclaration(declaration) ? KEYS : demand);
    }
    if (demand === "all") for (const argument of typeArguments) this.follow(argument, demand);
    // Last, because a base that does not resolve has a better error.
    if (this.files) this.compilation.once(assertBasesKept, symbol);
  }

  private followName(name: ast.Node, demand: Demand, typeArguments?: readonly ast.Node[]): void {
    const { symbol, alias } = resolve(this.compilation, name);
    const isUntyped =
      alias &&
      this.compilation.declarationsOf(symbol).some((node) => ast.isModuleDeclaration(node) && !node.body);
    if (symbol && !isUntyped) this.followSymbol(symbol, demand, typeArguments);
    else if (this.files) throw unresolved(this.compilation, name);
  }

  // A parameter pools the arguments of all its uses. That can only add to what is followed.
  private bind(parameter: ast.Node, argument: ast.Node | undefined): void {
    const { args, demands } = this.parameter(parameter);
    if (!argument || args.has(argument)) return;
    args.add(argument);
    for (const demand of demands.slice()) this.follow(argument, demand);
  }

  private parameter(node: ast.Node): { args: Set<ast.Node>; demands: Demand[] } {
    return remember(this.parameters, node, () => ({ args: new Set(), demands: [] }));
  }

  private followType(node: ast.Node, demand: Demand): boolean {
    if (ast.isTypeReferenceNode(node)) {
      if (node.typeName.getText() !== "const") this.followName(node.typeName, demand, node.typeArguments);
    } else if (ast.isExpressionWithTypeArguments(node)) {
      if (ast.isCallExpression(node.expression)) this.follow(node.expression, "all");
      else this.followName(node.expression, demand, node.typeArguments);
    } else if (ast.isTypeQueryNode(node)) this.followName(node.exprName, demand, node.typeArguments);
    else if (ast.isImportTypeNode(node)) this.followName(node.qualifier ?? node, demand, node.typeArguments);
    else if (ast.isIndexedAccessTypeNode(node)) {
      this.follow(node.objectType, deeper(literalText(node.indexType) ?? "*", demand));
      if (!ast.isLiteralTypeNode(node.indexType)) this.follow(node.indexType, KEYS);
    } else if (ast.isTypeOperatorNode(node)) {
      this.follow(node.type, node.operator === SyntaxKind.KeyOfKeyword ? KEYS : demand);
    } else if (ast.isMappedTypeNode(node)) {
      this.follow(node.typeParameter.constraint, KEYS);
      this.follow(node.nameType, KEYS);
      this.followMember(node.type, demand);
    } else if (ast.isConditionalTypeNode(node)) {
      for (const tested of [node.checkType, node.extendsType]) this.follow(tested, "all");
      for (const branch of [node.trueType, node.falseType]) this.follow(branch, demand);
    } else if (ast.isArrayTypeNode(node)) this.followMember(node.elementType, demand);
    else if (ast.isTupleTypeNode(node))
      for (const element of node.elements) this.followMember(element, demand);
    else if (ast.isTemplateLiteralTypeNode(node)) {
      // The fixed text counts too, so that the literals are not looked for inside it.
      this.spelled.push(node.head);
      for (const span of node.templateSpans) {
        this.follow(span.type, demand);
        this.spelled.push(span.literal);
      }
    } else if (ast.isNamedTupleMember(node) || ast.isTypePredicateNode(node)) this.follow(node.type, demand);
    else if (ast.isTypeLiteralNode(node)) this.followMembers(node.members, demand);
    else return false;
    return true;
  }

  private followDeclaration(node: ast.Node, demand: Demand): boolean {
    const { name, type, initializer, body, parameters, heritageClauses } = partsOf(node);
    if (ast.isTypeParameterDeclaration(node)) {
      const { args, demands } = this.parameter(node);
      demands.push(demand);
      const known = args.size > 0 ? args : this.outer?.parameters.get(node)?.args;
      for (const argument of known?.size ? [...known] : [node.constraint]) this.follow(argument, demand);
    } else if (
      ast.isInterfaceDeclaration(node) ||
      ast.isClassDeclaration(node) ||
      ast.isClassExpression(node)
    ) {
      for (const clause of heritageClauses ?? []) {
        if (clause.token === SyntaxKind.ExtendsKeyword)
          for (const base of clause.types) this.follow(base, demand);
      }
      this.followMembers(node.members, demand);
    } else if (ast.isEnumDeclaration(node)) for (const member of node.members) this.follow(member, demand);
    else if (ast.isEnumMember(node)) {
      this.spelled.push(node);
      this.follow(initializer, demand);
    } else if (ast.isShorthandPropertyAssignment(node)) {
      const value = this.compilation.checker.getShorthandAssignmentValueSymbol(node);
      if (value?.declarations.length) this.followSymbol(value, demand);
    } else if (ast.isImportSpecifier(node) || ast.isImportClause(node) || ast.isNamespaceImport(node)) {
      if (name) this.followName(name, demand);
    } else if (ast.isBindingElement(node)) this.follow(node.parent.parent, "all");
    else if (ast.isGetAccessorDeclaration(node)) this.followResult(type, body, demand);
    else if (parameters) {
      if (demand !== "all") return true;
      for (const parameter of parameters) this.follow(parameter, demand);
      this.followResult(type, body, demand);
    } else if (name && (type ?? initializer)) this.follow(type ?? initializer, demand);
    else
      return (
        ast.isModuleDeclaration(node) ||
        ast.isSourceFile(node) ||
        (name !== undefined && !ast.isExpression(node))
      );
    return true;
  }

  private followExpression(node: ast.Node, demand: Demand): void {
    if (literalText(node) !== undefined) this.spelled.push(node);
    else if (ast.isIdentifier(node)) this.followName(node, demand);
    else if (ast.isObjectLiteralExpression(node)) this.followMembers(node.properties, demand);
    else if (ast.isArrayLiteralExpression(node))
      for (const element of node.elements) this.followMember(element, demand);
    else if (ast.isPropertyAccessExpression(node)) {
      this.follow(node.expression, KEYS);
      const { symbol } = resolve(this.compilation, node.name);
      if (symbol) this.followSymbol(symbol, demand);
    } else if (ast.isSatisfiesExpression(node)) this.follow(node.expression, demand);
    else if (ast.isAsExpression(node) || ast.isTypeAssertion(node)) {
      this.follow(node.type.getText() === "const" ? node.expression : node.type, demand);
    } else if (ast.isCallExpression(node) || ast.isNewExpression(node)) this.followCall(node);
    else if (!ast.isJsxElement(node) && !ast.isJsxSelfClosingElement(node) && !ast.isJsxFragment(node)) {
      node.forEachChild((child) => this.follow(child, demand));
    }
  }

  private followCall(call: ast.CallExpression | ast.NewExpression): void {
    for (const part of [call.expression, ...(call.typeArguments ?? [])]) this.follow(part, "all");
    for (const argument of call.arguments ?? []) {
      try {
        this.follow(argument, "all");
      } catch (error) {
        if (!(error instanceof TypeProblem) || canSteer(this.compilation, call, argument)) throw error;
      }
    }
  }

  private followMembers(members: readonly ast.Node[], demand: Demand): void {
    let start = 0;
    for (const [index, source] of this.compilation.once(keySources, members)) {
      this.spelled.push([...members].slice(start, index));
      start = index;
      this.follow(source, ast.isSpreadAssignment(source) ? demand : KEYS);
    }
    this.spelled.push(start > 0 ? [...members].slice(start) : members);
    if (demand.length === 0) return;
    const [key] = demand;
    const byName =
      demand === "all" || key === "*" ? undefined : this.compilation.once(membersByName, members);
    const chosen = byName ? [...(byName.get(key) ?? []), ...(byName.get(undefined) ?? [])] : members;
    for (const member of chosen)
      if (!ast.isClassStaticBlockDeclaration(member)) this.followMember(member, demand);
  }

  private followMember(node: ast.Node | undefined, demand: Demand): void {
    if (demand === "all") this.follow(node, demand);
    else if (demand.length > 0) this.follow(node, demand.slice(1));
  }

  /** A function's declared result, or else what it returns. */
  private followResult(type: ast.Node | undefined, body: ast.Node | undefined, demand: Demand): void {
    const visit = (node: ast.Node): void => {
      if (ast.isReturnStatement(node)) this.follow(node.expression, demand);
      else if (!partsOf(node).parameters) node.forEachChild(visit);
    };
    if (!type && body && ast.isBlock(body)) visit(body);
    else this.follow(type ?? body, demand);
  }
}
