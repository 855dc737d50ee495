// Follows a type by name for as long as its source is known syntax, and gathers the files on the way.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Compilation } from "../shared/compilation";
import { isOwnTypeScript, isStandardLibrary } from "../shared/paths";
import { declaredTypeOf, resolve } from "../types/source/name-lookup";
import { isKeys, type Selection } from "../types/source/selection";
import { firstNameOf, partsOf } from "../types/source/syntax";
import { SourceWalk, type Walk } from "../types/trace/source-walk";
import { isImportOrExport, stepOf } from "./aliases";
import { declaresType, declaresValue, isSelective, isUsedByCode, leadsIn, referenceIn } from "./known-syntax";

const fileOf = (node: ast.Node): string => node.getSourceFile().fileName;

export class DependencyWalk extends SourceWalk {
  /** Files that could not be followed by name, so that all they import counts. */
  readonly wholeFiles = new Set<string>();

  /** @param files Gains each file that is passed through. */
  constructor(
    compilation: Compilation,
    readonly files: Set<string>,
  ) {
    super(compilation, { files });
  }

  protected override *follow(node: ast.Node, selection: Selection): Walk {
    const { compilation } = this;
    const reference = referenceIn(node);
    if (reference) return yield* this.followReference(node, reference, selection);
    if (isSelective(node, selection)) return yield* super.follow(node, selection);
    const leads = compilation.once(leadsIn, node);
    if (!leads) this.wholeFiles.add(fileOf(node));
    for (const lead of leads ?? []) yield [lead, "all"];
  }

  /** Of `a.b.c` only `a` is followed, but for all that it holds. */
  private *followReference(node: ast.Node, reference: ast.Node, wanted: Selection): Walk {
    const { compilation } = this;
    const name = firstNameOf(reference);
    const isSimple = name === reference && ast.isIdentifier(name);
    const selection = isSimple ? wanted : "all";
    const isValue = !ast.isTypeReferenceNode(node) && !ast.isHeritageClause(node.parent);
    const { symbol, alias } = resolve(compilation, name);
    if (!symbol?.declarations.length || (isValue && isUsedByCode(compilation, name)))
      this.wholeFiles.add(fileOf(node));
    for (const one of new Set([...this.aliasesFrom(alias), symbol]))
      if (one) yield* this.followDeclarations(one, selection, isSimple && !isValue);

    const typeArguments = (node as ast.TypeReferenceNode).typeArguments ?? [];
    if (symbol && selection !== "all") yield* this.followArguments(symbol, typeArguments, selection);
    else for (const argument of typeArguments) yield [argument, "all"];
  }

  /** `start` and each alias that it stands for in turn. One name can be an import and a declaration at once. */
  private aliasesFrom(start: ts.Symbol | undefined): Set<ts.Symbol> {
    const aliases = new Set(start ? [start] : []);
    for (const alias of aliases) {
      const { files, wholeFiles, target } = this.compilation.ask(stepOf, alias);
      for (const file of files) this.files.add(file);
      for (const file of wholeFiles) this.wholeFiles.add(file);
      if (target && target.flags & ts.SymbolFlags.Alias) aliases.add(target);
    }
    return aliases;
  }

  /** @param isType Whether a value of the same name is beside the point, as in `const User = record<User>()`. */
  private *followDeclarations(symbol: ts.Symbol, selection: Selection, isType: boolean): Walk {
    const { compilation } = this;
    for (const handle of symbol.declarations) {
      const node = isStandardLibrary(handle.path) ? undefined : compilation.nodeOf(handle);
      if (!node) continue;
      const file = fileOf(node);
      this.files.add(file);
      if (isImportOrExport(node) || (isType && declaresValue(node))) continue;
      const isKnown =
        declaresType(node) || (declaresValue(node) && !isUsedByCode(compilation, partsOf(node).name));
      if (!isKnown || !isOwnTypeScript(file)) this.wholeFiles.add(file);
      else yield [node, isKeys(selection) || !this.hasThisType(node, symbol) ? selection : "all"];
    }
  }

  /** Through `this`, a member of such an interface or of its bases can rest on any other member. */
  private hasThisType(node: ast.Node, symbol: ts.Symbol): boolean {
    return ast.isInterfaceDeclaration(node) && this.compilation.ask(declaredTypeOf, symbol).isTypeReference();
  }
}
