// Emitters and helpers name globals such as `Object` plainly. This reaches them in a module that hides one.
import type { NodePath, types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { remember } from "../../remember";
import type { Types } from "../../syntax";
import { replaceChildren } from "./walk";

/** No variable in emitted code has such a name. */
const isGlobal = (name: string): boolean => /^([A-Z]|globalThis$)/.test(name) && name in globalThis;

export class Globals {
  private readonly hidden = new Map<string, boolean>();

  /** @param getterOf Declares a function at the top of the module that returns an expression, and gives its name. */
  constructor(
    readonly t: Types,
    private readonly program: NodePath<T.Program>,
    private readonly code: string,
    private readonly getterOf: (name: string, value: T.Expression) => string,
  ) {}

  /** Whether `name` is a global that a declaration anywhere in the module hides. */
  isHidden(name: string): boolean {
    const isBound = (): boolean => this.program.scope.hasReference(name) || this.isDeclared(name);
    return remember(this.hidden, name, () => isGlobal(name) && this.code.includes(name) && isBound());
  }

  /** Replaces each hidden global in `root`, which holds none of the user's code. */
  reachIn(root: T.Node): void {
    const visit = (node: T.Node, parent: T.Node): T.Node => {
      if (node.type === "Identifier" && this.isHidden(node.name) && this.t.isReferenced(node, parent))
        return this.reach(node.name);
      replaceChildren(this, node, (child) => visit(child, node));
      return node;
    };
    replaceChildren(this, root, (child) => visit(child, root));
  }

  reach(name: string): T.Expression {
    const { t, program } = this;
    if (!this.isHidden(name)) return t.identifier(name);
    const asMember = t.memberExpression(t.identifier("globalThis"), t.identifier(name));
    if (!this.isHidden("globalThis")) return asMember;
    const isFree = (word: string): boolean => !program.scope.hasOwnBinding(word) && !this.isDeclared(word);
    if (isFree(name) || isFree("globalThis"))
      return t.callExpression(
        t.identifier(this.getterOf(name, isFree(name) ? t.identifier(name) : asMember)),
        [],
      );
    // It only serves to tell a built-in from a class that poses as one.
    if (name === "globalThis") return t.objectExpression([]);
    throw new Refusal(
      program.scope.getBinding("globalThis")?.identifier ?? program.node,
      `The expansion needs the global \`${name}\`, and this module hides both it and \`globalThis\`. Rename one.`,
    );
  }

  /** Babel's scopes do not track these. */
  private isDeclared(word: string): boolean {
    return new RegExp(`\\b(enum|namespace|module|private|protected|public|readonly)\\s+${word}\\b`).test(
      this.code,
    );
  }
}
