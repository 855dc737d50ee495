// The tree as it was parsed. The expansion changes nodes in place, so this is what it is compared with.
import { types as t } from "@babel/core";

export interface Span {
  start: number;
  end: number;
}

/** A node's own properties, before the expansion. */
export type Parsed = t.Node & Span;
export type Child = t.Node | null | undefined;

/** Properties that do not show in a node's own text. */
const INCIDENTAL = /^(_|(start|end|loc|range|extra|\w+Comments)$)/;

const propertyOf = (node: t.Node, key: string): unknown => (node as unknown as Record<string, unknown>)[key];
export const childrenAt = (node: t.Node, key: string): Child | Child[] =>
  propertyOf(node, key) as Child | Child[];
export const childKeysOf = (node: t.Node): string[] => t.VISITOR_KEYS[node.type] ?? [];

export function holdsStatements(node: t.Node, key: string): boolean {
  return key === "body"
    ? t.isBlock(node) || t.isStaticBlock(node)
    : key === "consequent" && t.isSwitchCase(node);
}

export class Original {
  private readonly nodes = new Map<t.Node, Parsed>();
  private readonly comments: Set<t.Comment>;

  constructor(
    readonly code: string,
    file: t.File,
  ) {
    this.comments = new Set(file.comments);
    t.traverseFast(file.program, (node) => {
      const copy: Record<string, unknown> = { ...node };
      for (const key of childKeysOf(node)) {
        const children = copy[key];
        if (Array.isArray(children)) copy[key] = children.slice();
      }
      this.nodes.set(node, copy as unknown as Parsed);
    });
  }

  has(node: t.Node): boolean {
    return this.nodes.has(node);
  }

  /** `node` has to be one that was parsed. */
  of(node: t.Node): Parsed {
    return this.nodes.get(node) as Parsed;
  }

  hasComment(comment: t.Comment): boolean {
    return this.comments.has(comment);
  }

  /** Whether the node's text still holds, once the children that changed are replaced in it. */
  keepsText(node: t.Node): boolean {
    const parsed = this.nodes.get(node);
    if (!parsed || parsed.type !== node.type) return false;
    const childKeys = childKeysOf(node);
    for (const key in node) {
      const [was, is] = [propertyOf(parsed, key), propertyOf(node, key)];
      if (was === is) continue;
      if (childKeys.includes(key) ? !hasSameSlots(node, key, was, is) : !INCIDENTAL.test(key)) return false;
    }
    // In `{ a }` and `export { a }`, two children share one piece of text.
    const [first, second] = sharersOfText(parsed);
    return (
      !first ||
      !second ||
      (sharersOfText(node)[0] === first &&
        sharersOfText(node)[1] === second &&
        this.keepsText(first) &&
        this.keepsText(second))
    );
  }

  /** The white space that the line of `offset` starts with. */
  indentAt(offset: number): string {
    return this.match(/[ \t]*/y, this.lineStartOf(offset));
  }

  lineStartOf(offset: number): number {
    const start = offset === 0 ? 0 : this.code.lastIndexOf("\n", offset - 1) + 1;
    return start === 0 && this.code.startsWith("\uFEFF") ? 1 : start;
  }

  /** What a sticky pattern finds at `offset`. */
  match(pattern: RegExp, offset: number): string {
    pattern.lastIndex = offset;
    return pattern.exec(this.code)?.[0] ?? "";
  }
}

function hasSameSlots(node: t.Node, key: string, was: unknown, is: unknown): boolean {
  if (!Array.isArray(was) || !Array.isArray(is)) return !was === !is;
  if (holdsStatements(node, key)) return was.length > 0 || is.length === 0;
  return was.length === is.length && was.every((child, index) => !child === !is[index]);
}

function sharersOfText(node: t.Node): t.Node[] {
  if (node.type === "ObjectProperty" && node.shorthand) return [node.key, node.value];
  if (node.type === "ExportSpecifier") return [node.local, node.exported];
  return node.type === "ImportSpecifier" ? [node.local, node.imported] : [];
}
