// The walk behind a `Trace` and behind dependencies: from a type to the source that bears on it, depth first and in
// written order.
import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import { remember } from "../../../remember";
import type { Compilation } from "../../shared/compilation";
import { isInPackage } from "../../shared/paths";
import { TypeProblem } from "../../shared/problem";
import {
  deeper,
  type Selection,
  selectionKey,
  isData,
  isDeep,
  KEYS,
  ofMember,
  PATH_LIMIT,
  WRITTEN_PATH_LIMIT,
} from "../source/selection";
import { inStableOrder } from "../source/declaration-order";
import { isBuiltIn } from "../kinds/classify";
import { selectionsOnArgument, indexesAt, keyByKey } from "./type-arguments";
import { modifierSourceOf } from "./modifiers";
import { resolve } from "../source/name-lookup";
import {
  childrenOf,
  contextOf,
  isConstType,
  isJsx,
  keySources,
  literalText,
  membersFor,
  partsOf,
  pickedFrom,
} from "../source/syntax";
import { assertBasesKept, assertSound, canAffectResult, unresolved } from "./unresolved";

const { SyntaxKind } = ast;

/** A walk yields each node that it wants followed before it goes on, so no type is too deep for the stack. */
export type Walk<Result = void> = Generator<
  [node: ast.Node | undefined, selection: Selection | undefined],
  Result,
  void
>;

interface Role {
  /** For a walk that checks: it gains each file whose declarations are followed. Any other walk only spells. */
  files?: Set<string>;
  /** An earlier walk, whose type arguments hold here too. */
  outer?: SourceWalk;
}

const declarationsInOrder = (compilation: Compilation, symbol: ts.Symbol): ast.Node[] =>
  inStableOrder(compilation.declarationsOf(symbol));

export class SourceWalk {
  hasLogic = false;
  /** Members, literals and the fixed parts of templates, as they were first met. */
  readonly spelled = new Set<ast.Node>();
  private readonly visited = new Map<ast.Node, Set<string>>();
  private readonly parameters = new Map<ast.Node, { args: Set<ast.Node>; selections: Selection[] }>();
  /** A check also goes where modifiers come from. What is written there has no say in the order of keys. */
  private readonly checks: boolean;

  constructor(
    protected readonly compilation: Compilation,
    private readonly role: Role,
  ) {
    this.checks = role.files !== undefined;
  }

  hasVisited(node: ast.Node): boolean {
    return this.visited.has(node);
  }

  run(root: ast.Node, rootSelection: Selection): void {
    const stack: { walk: Walk; seen: Set<string>; key: string }[] = [];
    const enter = (node: ast.Node | undefined, selection: Selection | undefined): void => {
      if (!node || !selection) return;
      const seen = remember(this.visited, node, () => new Set<string>());
      const key = selectionKey(selection);
      // "all" stops at a package's keys, so for a check it does not stand for a path.
      if (seen.has(key) || (seen.has("all") && (!this.checks || key === ""))) return;
      seen.add(key);
      stack.push({ walk: this.follow(node, selection), seen, key });
    };
    enter(root, rootSelection);
    let failure: { error: unknown } | undefined;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      try {
        const step = failure ? top.walk.throw(failure.error) : top.walk.next();
        failure = undefined;
        if (step.done) stack.pop();
        else enter(...step.value);
      } catch (error) {
        top.seen.delete(top.key); // `followCall` may let this pass, and another route may not.
        stack.pop();
        failure = { error };
      }
    }
    if (failure) throw failure.error;
  }

  protected *follow(node: ast.Node, selection: Selection): Walk {
    this.hasLogic ||=
      ast.isConditionalTypeNode(node) || ast.isIndexedAccessTypeNode(node) || ast.isCallExpression(node);
    if (!(yield* this.followType(node, selection)) && !(yield* this.followDeclaration(node, selection)))
      yield* this.followExpression(node, selection);
  }

  private *followSymbol(
    symbol: ts.Symbol,
    selection: Selection,
    typeArguments: readonly ast.Node[] = [],
  ): Walk {
    const declarations = this.compilation.once(declarationsInOrder, symbol);
    for (const declaration of declarations) this.role.files?.add(declaration.getSourceFile().fileName);
    if (this.checks) this.compilation.once(assertSound, symbol);
    // All of a package's types would be far too much, and they are not the user's to mend.
    const isForeign = (declaration: ast.Node): boolean =>
      isDeep(selection) &&
      !ast.isTypeParameterDeclaration(declaration) &&
      isInPackage(declaration.getSourceFile().fileName);
    for (const declaration of declarations) {
      let index = 0;
      for (const parameter of partsOf(declaration).typeParameters ?? []) {
        const { defaultType } = parameter as ast.TypeParameterDeclaration;
        yield* this.bind(parameter, typeArguments[index++] ?? defaultType);
      }
      const [argument] = typeArguments;
      if (isForeign(declaration)) yield [declaration, KEYS];
      else if (argument && pickedFrom(partsOf(declaration).type))
        yield* this.followKeys(declaration, argument.parent, selection);
      else yield [declaration, selection];
    }
    if (selection === "all" || declarations.some(isForeign))
      yield* this.followArguments(symbol, typeArguments, selection);
    // Last, because a base that does not resolve has a better error.
    if (this.checks) this.compilation.once(assertBasesKept, symbol);
  }

  /** Follows `node` for just the keys that the mapped type at `mapped` has. */
  private *followKeys(node: ast.Node, mapped: ast.Node, selection: Selection): Walk {
    const [selections = []] = this.compilation.together([keyByKey(this.compilation, mapped, selection)]);
    for (const one of selections) yield [node, one];
  }

  protected *followArguments(
    symbol: ts.Symbol,
    typeArguments: readonly ast.Node[],
    selection: Selection,
  ): Walk {
    const { compilation } = this;
    const generic = isBuiltIn(compilation, symbol) ? symbol.name : "";
    for (const [index, argument] of typeArguments.entries()) {
      const [selections = []] = compilation.together([
        selectionsOnArgument(compilation, generic, argument, index, selection),
      ]);
      for (const one of selections) yield [argument, one];
    }
  }

  private *followName(name: ast.Node, selection: Selection, typeArguments?: readonly ast.Node[]): Walk {
    const { symbol, alias } = resolve(this.compilation, name);
    const isUntyped =
      alias &&
      this.compilation.declarationsOf(symbol).some((node) => ast.isModuleDeclaration(node) && !node.body);
    if (symbol && !isUntyped) yield* this.followSymbol(symbol, selection, typeArguments);
    else if (this.checks) throw unresolved(this.compilation, name);
  }

  // A parameter pools the arguments of all its uses. That can only add to what is followed.
  private *bind(parameter: ast.Node, argument: ast.Node | undefined): Walk {
    const { args, selections } = this.parameter(parameter);
    if (!argument || args.has(argument)) return;
    args.add(argument);
    for (const selection of selections.slice()) yield [argument, selection];
  }

  private parameter(node: ast.Node): { args: Set<ast.Node>; selections: Selection[] } {
    return remember(this.parameters, node, () => ({ args: new Set(), selections: [] }));
  }

  private *followType(node: ast.Node, selection: Selection): Walk<boolean> {
    if (ast.isTypeReferenceNode(node)) {
      if (!isConstType(node)) yield* this.followName(node.typeName, selection, node.typeArguments);
    } else if (ast.isExpressionWithTypeArguments(node)) {
      if (ast.isCallExpression(node.expression)) yield [node.expression, "all"];
      else yield* this.followName(node.expression, selection, node.typeArguments);
    } else if (ast.isTypeQueryNode(node))
      yield* this.followName(node.exprName, selection, node.typeArguments);
    else if (ast.isImportTypeNode(node))
      yield* this.followName(node.qualifier ?? node, selection, node.typeArguments);
    else if (ast.isIndexedAccessTypeNode(node)) {
      const key = literalText(node.indexType);
      const limit = this.checks && key !== undefined ? WRITTEN_PATH_LIMIT : PATH_LIMIT;
      const keys =
        key === undefined && isData(selection) ? this.compilation.ask(indexesAt, node.indexType) : undefined;
      for (const one of keys ?? [key ?? "*"]) yield [node.objectType, deeper(one, selection, limit)];
      if (!ast.isLiteralTypeNode(node.indexType)) yield [node.indexType, KEYS];
    } else if (ast.isTypeOperatorNode(node)) {
      yield [node.type, node.operator === SyntaxKind.KeyOfKeyword ? KEYS : selection];
    } else if (ast.isMappedTypeNode(node)) {
      yield [node.typeParameter.constraint, KEYS];
      if (this.checks) yield [this.compilation.once(modifierSourceOf, node), KEYS];
      yield [node.nameType, KEYS];
      const source = isDeep(selection) && pickedFrom(node);
      if (source) yield* this.followKeys(source, node, selection);
      else yield [node.type, ofMember(selection)];
    } else if (ast.isConditionalTypeNode(node)) {
      for (const tested of [node.checkType, node.extendsType]) yield [tested, "all"];
      for (const branch of [node.trueType, node.falseType]) yield [branch, selection];
    } else if (ast.isArrayTypeNode(node)) yield [node.elementType, ofMember(selection)];
    else if (ast.isTupleTypeNode(node)) {
      for (const element of node.elements) {
        yield [element, ofMember(selection)];
        if (this.checks && ast.isRestTypeNode(element)) yield [element, selection];
      }
    } else if (ast.isTemplateLiteralTypeNode(node)) {
      // The fixed text counts too, so that the literals are not looked for inside it.
      this.spelled.add(node.head);
      for (const span of node.templateSpans) {
        yield [span.type, selection];
        this.spelled.add(span.literal);
      }
    } else if (ast.isNamedTupleMember(node) || ast.isTypePredicateNode(node)) yield [node.type, selection];
    else if (ast.isTypeLiteralNode(node)) yield* this.followMembers(node.members, selection);
    else return false;
    return true;
  }

  private *followDeclaration(node: ast.Node, selection: Selection): Walk<boolean> {
    const { name, type, initializer, body, parameters, heritageClauses } = partsOf(node);
    if (ast.isTypeParameterDeclaration(node)) {
      if (selection !== "all" && selection.length > PATH_LIMIT) {
        yield [node, "all"];
        return true;
      }
      const { args, selections } = this.parameter(node);
      selections.push(selection);
      const known = args.size > 0 ? args : this.role.outer?.parameters.get(node)?.args;
      for (const argument of known?.size ? [...known] : [node.constraint]) yield [argument, selection];
    } else if (
      ast.isInterfaceDeclaration(node) ||
      ast.isClassDeclaration(node) ||
      ast.isClassExpression(node)
    ) {
      for (const clause of heritageClauses ?? []) {
        if (clause.token === SyntaxKind.ExtendsKeyword)
          for (const base of clause.types) yield [base, selection];
      }
      yield* this.followMembers(node.members, selection);
    } else if (ast.isEnumDeclaration(node)) for (const member of node.members) yield [member, selection];
    else if (ast.isEnumMember(node)) {
      this.spelled.add(node);
      yield [initializer, selection];
    } else if (ast.isShorthandPropertyAssignment(node)) {
      const value = this.compilation.checker.getShorthandAssignmentValueSymbol(node);
      if (value?.declarations.length) yield* this.followSymbol(value, selection);
    } else if (ast.isImportSpecifier(node) || ast.isImportClause(node) || ast.isNamespaceImport(node)) {
      if (name) yield* this.followName(name, selection);
    } else if (ast.isBindingElement(node)) yield [node.parent.parent, "all"];
    else if (ast.isGetAccessorDeclaration(node)) yield* this.followResult(type, body, selection);
    else if (
      (this.checks || isDeep(selection)) &&
      ast.isIndexSignatureDeclaration(node) &&
      selection !== "all"
    )
      yield [type, selection];
    else if (parameters) {
      if (selection !== "all") return true;
      for (const parameter of parameters) yield [parameter, selection];
      yield* this.followResult(type, body, selection);
    } else if (name && (type ?? initializer)) yield [type ?? initializer, selection];
    else if (this.checks && (ast.isParameterDeclaration(node) || ast.isVariableDeclaration(node))) {
      for (const context of contextOf(node)) yield [context, "all"];
    } else
      return (
        ast.isModuleDeclaration(node) ||
        ast.isSourceFile(node) ||
        (name !== undefined && !ast.isExpression(node))
      );
    return true;
  }

  private *followExpression(node: ast.Node, selection: Selection): Walk {
    if (literalText(node) !== undefined) this.spelled.add(node);
    else if (ast.isIdentifier(node)) yield* this.followName(node, selection);
    else if (ast.isObjectLiteralExpression(node)) yield* this.followMembers(node.properties, selection);
    else if (ast.isArrayLiteralExpression(node))
      for (const element of node.elements) yield [element, ofMember(selection)];
    else if (ast.isPropertyAccessExpression(node)) {
      yield [node.expression, KEYS];
      const { symbol } = resolve(this.compilation, node.name);
      if (symbol) yield* this.followSymbol(symbol, selection);
    } else if (ast.isSatisfiesExpression(node)) yield [node.expression, selection];
    else if (ast.isAsExpression(node) || ast.isTypeAssertion(node)) {
      yield [isConstType(node.type) ? node.expression : node.type, selection];
    } else if (ast.isCallExpression(node) || ast.isNewExpression(node)) yield* this.followCall(node);
    else if (!isJsx(node)) for (const child of childrenOf(node)) yield [child, selection];
  }

  private *followCall(call: ast.CallExpression | ast.NewExpression): Walk {
    for (const part of [call.expression, ...(call.typeArguments ?? [])]) yield [part, "all"];
    for (const argument of call.arguments ?? []) {
      try {
        yield [argument, "all"];
      } catch (error) {
        if (!(error instanceof TypeProblem) || canAffectResult(this.compilation, call, argument)) throw error;
      }
    }
  }

  private *followMembers(members: readonly ast.Node[], selection: Selection): Walk {
    const sources = this.compilation.once(keySources, members);
    for (const member of this.checks ? sources.keys() : members) {
      const source = sources.get(member);
      if (source && (this.checks || !ast.isIndexSignatureDeclaration(member)))
        yield [source, ast.isSpreadAssignment(source) ? selection : KEYS];
      this.spelled.add(member);
    }
    const inner = ofMember(selection);
    if (inner) for (const member of membersFor(this.compilation, members, selection)) yield [member, inner];
  }

  /** A function's declared result, or else what it returns. */
  private *followResult(type: ast.Node | undefined, body: ast.Node | undefined, selection: Selection): Walk {
    if (type || !body || !ast.isBlock(body)) {
      yield [type ?? body, selection];
      return;
    }
    const pending: ast.Node[] = [body];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (ast.isReturnStatement(node)) yield [node.expression, selection];
      else if (!ast.isExpression(node) && !partsOf(node).parameters)
        for (const child of childrenOf(node).reverse()) pending.push(child);
    }
  }
}
