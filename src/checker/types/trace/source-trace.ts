import * as ast from "typescript/ast";
import { remember } from "../../../remember";
import type { Compilation } from "../../shared/compilation";
import { TypeProblem } from "../../shared/problem";
import { DATA, type Selection, KEYS } from "../source/selection";
import { optionalsInDoubt, pickInDoubt } from "./modifiers";
import { typeAt } from "../source/name-lookup";
import { SourceWalk } from "./source-walk";
import { literalText, nameOf, partsOf } from "../source/syntax";

export { type Selection, KEYS } from "../source/selection";

/**
 * Follows a type through the source that spells it, as far as it bears on the selection. It computes no types.
 * It finds what the checker's answer does not show: a name that does not resolve (`interface A extends
 * Missing` reads as a sound type), the files involved, and the order in which keys were written.
 */
export class Trace {
  private readonly check: SourceWalk;
  private readonly followed: [ast.Node, Selection][] = [];
  /** Few types need their spelling, so it is walked on first need. */
  private spelling: { walk: SourceWalk; all?: string[]; byNode: Map<ast.Node, string[]> } | undefined;

  /** @param files Gains each file whose declarations are followed. */
  constructor(
    private readonly compilation: Compilation,
    files: Set<string>,
  ) {
    this.check = new SourceWalk(compilation, { files });
  }

  /** Whether it met a conditional type, an index or a call, which strictNullChecks can turn another way. */
  get hasLogic(): boolean {
    return this.check.hasLogic;
  }

  /** Throws if something that does not resolve bears on the selection. */
  follow(node: ast.Node | undefined, selection: Selection): void {
    if (!node) return;
    this.followed.push([node, selection]);
    this.spelling = undefined;
    this.check.run(node, selection);
  }

  /** Throws if the `?` of a field of the record at `node`, or what it means, rests on what does not resolve. */
  checkModifiers(node: ast.TypeNode): void {
    const type = this.compilation.ask(typeAt, node);
    const picked = this.compilation.once(pickInDoubt, type);
    if (picked) {
      throw new TypeProblem(
        `The field \`${picked.name}\` is picked from a type that does not resolve, so it may or may not be optional. ` +
          "Run `tsc` with `skipLibCheck` off to see what is missing.",
      );
    }
    const [optional] = this.compilation.once(optionalsInDoubt, type);
    if (!optional) return;
    for (const declaration of this.compilation.declarationsOf(optional)) this.check.run(declaration, KEYS);
    throw new TypeProblem(
      `The type of the field \`${optional.name}\` does not resolve, and under \`exactOptionalPropertyTypes\` ` +
        "it decides whether the key is left out. Run `tsc` to see what is missing.",
    );
  }

  /** Keys and literal values, in the order that the source spells them. */
  written(): string[] {
    const spelling = this.spelled();
    return (spelling.all ??= this.textsOf(spelling.walk));
  }

  /**
   * What `nodes` spell, with the type arguments met so far: first what they name outright, then what is further in.
   * @param wanted The texts whose order is asked for. If all are named outright, the rest is not walked.
   */
  writtenIn(nodes: ast.Node[], wanted?: readonly string[]): string[] {
    const { walk: outer, byNode } = this.spelled();
    const only = nodes.length === 1 ? nodes[0] : undefined;
    const known = only && byNode.get(only);
    if (known) return known;
    const walk = new SourceWalk(this.compilation, { outer });
    for (const node of nodes) walk.run(node, KEYS);
    if (wanted) {
      const outright = new Set(this.textsOf(walk));
      if (wanted.every((text) => outright.has(text))) return [...outright];
    }
    for (const node of nodes) walk.run(node, DATA);
    return only ? remember(byNode, only, () => this.textsOf(walk)) : this.textsOf(walk);
  }

  /** Whether the trace reached a type parameter of a function or a class around `node`. */
  isOpenAt(node: ast.Node): boolean {
    for (let outer = node; !ast.isSourceFile(outer); outer = outer.parent) {
      const { typeParameters } = partsOf(outer.parent);
      if (typeParameters?.some((parameter) => this.spelled().walk.hasVisited(parameter))) return true;
    }
    return false;
  }

  private spelled(): NonNullable<Trace["spelling"]> {
    if (!this.spelling) {
      const walk = new SourceWalk(this.compilation, {});
      for (const [node, selection] of this.followed) walk.run(node, selection);
      this.spelling = { walk, byNode: new Map() };
    }
    return this.spelling;
  }

  private textsOf({ spelled }: SourceWalk): string[] {
    const texts = [...spelled].flatMap((node) => {
      if (ast.isEnumMember(node)) return [this.compilation.once(valueOf, node), nameOf(node)];
      return nameOf(node) ?? literalText(node) ?? (node as ast.TemplateHead).text;
    });
    return texts.filter((text) => text !== undefined);
  }
}

const valueOf = ({ checker }: Compilation, member: ast.EnumMember): string =>
  String(checker.getConstantValue(member));
