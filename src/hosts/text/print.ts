// Prints a node that the expansion made. The user's code inside it is left to `copy`.
import { randomUUID } from "node:crypto";
import { types as t } from "@babel/core";
import generate from "@babel/generator";
import { childKeysOf, childrenAt, type Child, type Original } from "./original";
import { LOOKS_LIKE_STATEMENT, needsParentheses } from "./parentheses";
import { inParentheses, type Piece, textOf } from "./splice";

/** The printer sees a numbered name in place of each copied node. No user's text can hold it. */
const STAND_IN = `_${randomUUID().replaceAll("-", "")}_`;
const STAND_INS = new RegExp(`${STAND_IN}(\\d+)`);

/** Matches printed code after which a statement or a block could start. */
const BEFORE_STATEMENT = /(=>|[{};)]|\b(else|default))\s*$/;

export interface Surroundings {
  /** What a line break is written as, with its indent. */
  newline: string;
  /** The offset that a node with no location stands for. */
  origin?: number;
}

/** Whether the printer of the node around it needs to know no more of `node` than where it goes. */
function standsAlone(node: t.Node): boolean {
  if (node.type === "Identifier" || node.type.startsWith("JSX"))
    return t.isJSXElement(node) || t.isJSXFragment(node);
  return t.isExpression(node) || t.isStatement(node) || t.isObjectMember(node) || t.isTSType(node);
}

export function print(
  root: t.Node,
  surroundings: Surroundings,
  original: Original,
  copy: (node: t.Node) => Piece[],
): Piece[] {
  const copies: { pieces: Piece[]; isExpression: boolean }[] = [];
  let { newline } = surroundings;

  const prepare = (node: t.Node, inherited: number | undefined, parent?: t.Node, key = ""): t.Node => {
    const origin = original.has(node) ? original.of(node).start : (node.loc?.start.index ?? inherited);
    // The printer's map then holds offsets as the columns of one long line.
    const position = { line: 1, column: origin };
    const loc = origin === undefined ? null : ({ start: position, end: position } as t.SourceLocation);
    const isWrapped = parent !== undefined && needsParentheses(node, parent, key);

    if (parent && standsAlone(node) && original.keepsText(node)) {
      const pieces = isWrapped ? inParentheses(copy(node)) : copy(node);
      const index = copies.push({ pieces, isExpression: t.isExpression(node) }) - 1;
      return { ...t.identifier(STAND_IN + index), loc };
    }

    // An indent would change the text of a template.
    if (node.type === "TemplateElement" && node.value.raw.includes("\n")) newline = "\n";
    const clone: Record<string, unknown> = { ...node, loc };
    for (const side of t.COMMENT_KEYS) clone[side] = node[side]?.filter((one) => !original.hasComment(one));
    for (const childKey of childKeysOf(node)) {
      const children = childrenAt(node, childKey);
      const prepareChild = (child: Child): Child => child && prepare(child, origin, node, childKey);
      clone[childKey] = Array.isArray(children) ? children.map(prepareChild) : prepareChild(children);
    }
    // Babel's printer leaves these out of `(x as number)++`.
    return isWrapped && parent.type === "UpdateExpression"
      ? t.parenthesizedExpression(clone as unknown as t.Expression)
      : (clone as unknown as t.Node);
  };

  const printed = generate(prepare(root, surroundings.origin), {
    sourceMaps: true,
    sourceFileName: "-",
    compact: false,
  });
  const { mappings } = (printed as unknown as { decodedMap: { mappings: number[][][] } }).decodedMap;

  const pieces: Piece[] = [];
  let before = t.isStatement(root) ? ";" : "";
  const add = (text: string, origin: number | undefined): void =>
    text.split(STAND_INS).forEach((part, index) => {
      const copied = index % 2 === 1 ? copies[Number(part)] : undefined;
      if (!copied) {
        if (part !== "") pieces.push({ text: part, origin });
        if (part.trim() !== "") before = part;
        return;
      }
      const isMisread =
        copied.isExpression &&
        BEFORE_STATEMENT.test(before) &&
        LOOKS_LIKE_STATEMENT.test(textOf(copied.pieces));
      for (const piece of isMisread ? inParentheses(copied.pieces) : copied.pieces) pieces.push(piece);
      before = copied.isExpression ? "" : ";";
    });

  let { origin } = surroundings;
  printed.code.split("\n").forEach((line, index) => {
    if (index > 0) pieces.push({ text: newline });
    let done = 0;
    for (const [column = 0, , sourceLine, offset] of mappings[index] ?? []) {
      add(line.slice(done, column), origin);
      done = column;
      if (!sourceLine) origin = offset;
    }
    add(line.slice(done), origin);
  });
  return pieces;
}
