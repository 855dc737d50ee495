// Compares the expanded tree with the parsed one, and gives the edits that turn the one text into the other.
// It knows nothing of what the emitters do: a node that they left alone keeps its text, wherever it now stands.
import { types as t } from "@babel/core";
import { type Child, childKeysOf, childrenAt, holdsStatements, type Original } from "./original";
import { LOOKS_LIKE_STATEMENT, needsParentheses, opensLikeStatement } from "./parentheses";
import { print } from "./print";
import { type Edit, inParentheses, type Piece, splice, textOf } from "./splice";

/** Matches a statement that would continue the one before it, if that has no semicolon. */
const CONTINUES = /^[([`+\-/<]/;

export class Editor {
  private readonly lineBreak: string;

  constructor(private readonly original: Original) {
    this.lineBreak = /\r?\n/.exec(original.code)?.[0] ?? "\n";
  }

  /** The edits inside a node that keeps its text. */
  editsIn(node: t.Node, edits: Edit[] = []): Edit[] {
    const parsed = this.original.of(node);
    for (const key of childKeysOf(node)) {
      const [was, is] = [childrenAt(parsed, key), childrenAt(node, key)];
      if (!was || !is) continue;
      if (holdsStatements(node, key)) this.editStatements(node, was as t.Node[], is as t.Node[], edits);
      else if (!Array.isArray(was)) this.editChild(node, key, was, is as t.Node, edits);
      else
        was.forEach((old, at) => old && this.editChild(node, key, old, (is as Child[])[at] as t.Node, edits));
    }
    return edits;
  }

  private editChild(parent: t.Node, key: string, old: t.Node, node: t.Node, edits: Edit[]): void {
    const parsed = this.original.of(old);
    const isEnclosed = parsed.extra?.parenthesized === true;
    const firstEdit = edits.length;
    if (node === old && this.original.keepsText(node)) this.editsIn(node, edits);
    else if (parent.type === "ArrowFunctionExpression" && node.type === "BlockStatement" && isEnclosed) {
      // The parentheses of `() => (value)` cannot stay around a block.
      const start = parsed.extra?.parenStart as number;
      edits.push({ start, end: this.original.of(parent).end, pieces: this.render(node, start) });
    } else {
      const pieces = this.render(node, parsed.start);
      edits.push({
        start: parsed.start,
        end: parsed.end,
        pieces: !isEnclosed && needsParentheses(node, parent, key) ? inParentheses(pieces) : pieces,
        isExpression: t.isExpression(node),
      });
    }
    if (isEnclosed) return;

    // These three rules of the grammar reach below the child itself.
    const isNew = parent.type === "NewExpression" && key === "callee";
    const isLoopHead = parent.type === "ForStatement" && key === "init";
    if (!isNew && !isLoopHead && !opensLikeStatement(parent, key)) return;
    for (const edit of edits.slice(firstEdit)) {
      if (!edit.isExpression || (!isLoopHead && edit.start !== parsed.start)) continue;
      const misread = isLoopHead ? /\bin\b/ : isNew ? /^[^(].*\(/s : LOOKS_LIKE_STATEMENT;
      if (misread.test(textOf(edit.pieces))) edit.pieces = inParentheses(edit.pieces);
    }
  }

  private editStatements(parent: t.Node, was: t.Node[], is: t.Node[], edits: Edit[]): void {
    const { original } = this;
    const indexes = new Map(was.map((statement, index) => [statement, index]));
    let previous: t.Node | undefined = (parent as t.Program).directives?.at(-1);
    let added: t.Node[] = [];
    let nextIndex = 0;

    /** Deals with all between two statements that stay. Says whether anything changed there. */
    const closeGap = (position: number): boolean => {
      const removed = was.slice(nextIndex, position);
      const hasChanged = added.length + removed.length > 0;
      if (added.length > 0) edits.push(this.insertion(added, previous, removed.shift(), was[position]));
      for (const statement of removed) edits.push(this.removal(statement));
      previous = added.length > 0 ? undefined : previous;
      [added, nextIndex] = [[], position + 1];
      return hasChanged;
    };

    for (const statement of is) {
      const position = indexes.get(statement) ?? -1;
      if (position < nextIndex) {
        added.push(statement);
        continue;
      }
      const followsChange = closeGap(position);
      const { start, end } = original.of(statement);
      const firstEdit = edits.length;
      if (original.keepsText(statement)) this.editsIn(statement, edits);
      else edits.push({ start, end, pieces: this.render(statement, start) });
      const opening = edits.slice(firstEdit).find((edit) => edit.start === start);
      const text = opening ? textOf(opening.pieces) : followsChange ? original.code.charAt(start) : "";
      if (this.wouldContinue(previous, text)) edits.push({ start, end: start, pieces: [{ text: ";" }] });
      previous = statement;
    }
    closeGap(was.length);
  }

  /** Puts `statements` in place of `replaced`, or else after `previous`, or else before `next`. */
  private insertion(statements: t.Node[], previous?: t.Node, replaced?: t.Node, next?: t.Node): Edit {
    const { original } = this;
    const follows = !replaced && t.isStatement(previous);
    const anchor = original.of((replaced ?? (follows ? previous : next)) as t.Node);
    const separator = { text: this.lineBreak + original.indentAt(anchor.start) };
    const pieces = statements.flatMap((statement, index) => [
      ...(index > 0 ? [separator] : []),
      ...this.render(statement, anchor.start),
    ]);
    if (this.wouldContinue(previous, pieces[0]?.text ?? "")) pieces.unshift({ text: ";" });

    if (replaced) return { start: anchor.start, end: anchor.end, pieces };
    if (!follows) return { start: anchor.start, end: anchor.start, pieces: [...pieces, separator] };
    const end = anchor.end + original.match(/[ \t]*\/\/.*/y, anchor.end).length;
    return { start: end, end, pieces: [separator, ...pieces] };
  }

  /** Takes the statement's line too, if it has one to itself. */
  private removal(statement: t.Node): Edit {
    const { original } = this;
    const { start, end } = original.of(statement);
    const lineStart = original.lineStartOf(start);
    const rest = original.match(/[ \t]*\r?\n/y, end);
    return rest && lineStart + original.indentAt(start).length === start
      ? { start: lineStart, end: end + rest.length, pieces: [] }
      : { start, end: end + original.match(/[ \t]*/y, end).length, pieces: [] };
  }

  private wouldContinue(previous: t.Node | undefined, text: string): boolean {
    return (
      previous !== undefined &&
      CONTINUES.test(text) &&
      this.original.code[this.original.of(previous).end - 1] !== ";"
    );
  }

  /** The text of `node`, for a place at `offset`. */
  private render(node: t.Node, offset: number): Piece[] {
    const { original } = this;
    if (original.keepsText(node)) return this.copy(node);
    const position = {
      newline: this.lineBreak + original.indentAt(offset),
      origin: t.isStatement(node) ? undefined : offset,
    };
    return print(node, position, original, (inner) => this.copy(inner));
  }

  /** The text of a node that has moved. */
  private copy(node: t.Node): Piece[] {
    const { start, end, leadingComments } = this.original.of(node);
    const pieces = splice(this.original.code, { start, end }, this.editsIn(node));
    if (node.type === "TypeCastExpression") return inParentheses(pieces);
    if (t.isStatement(node))
      return node.type === "BlockStatement" || pieces.at(-1)?.text.endsWith(";")
        ? pieces
        : [...pieces, { text: ";" }];
    // Other comments stay behind, but a bundler reads this kind.
    const annotation = leadingComments?.find(({ value }) => /^ *[@#]__\w+__ *$/.test(value));
    return annotation ? [{ text: `/*${annotation.value}*/ `, origin: start }, ...pieces] : pieces;
  }
}
