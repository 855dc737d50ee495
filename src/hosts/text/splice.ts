// Puts edits into a text, and makes the source map.
import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Span } from "./original";
import type { SourceMap } from "./source-map";

/** A run of output. `origin` is the offset in the source that it stands for, or that it is a copy from. */
export interface Piece {
  text: string;
  origin?: number;
  isCopy?: boolean;
}

export interface Edit extends Span {
  pieces: Piece[];
  isExpression?: boolean;
}

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;
/** A line break, or else what may be the start of a token. */
const STOP = /(\r\n|[\n\r\u2028\u2029])|[\w$]+|\S/g;
/** Two characters that would run together into one token. */
const JOINS = /^([\p{ID_Continue}$/][\p{ID_Continue}$]|\+\+|--|\/[/*]|<!)$/u;

export const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

export const inParentheses = (pieces: Piece[]): Piece[] => [
  { text: "(", origin: pieces[0]?.origin },
  ...pieces,
  { text: ")", origin: pieces[0]?.origin },
];

/** The text of `span`, with `edits` in it. They may come in any order, but must not overlap. */
export function splice(code: string, span: Span, edits: Edit[]): Piece[] {
  const pieces: Piece[] = [];
  const append = (next: Piece[]): void => {
    const parts = next.filter(({ text }) => text !== "");
    if (JOINS.test(`${pieces.at(-1)?.text.at(-1) ?? ""}${parts[0]?.text[0] ?? ""}`))
      pieces.push({ text: " " });
    for (const part of parts) pieces.push(part);
  };
  let offset = span.start;
  const copyUpTo = (end: number): void =>
    append([{ text: code.slice(offset, end), origin: offset, isCopy: true }]);
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    copyUpTo(edit.start);
    append(edit.pieces);
    offset = edit.end;
  }
  copyUpTo(span.end);
  return pieces;
}

export function sourceMapOf(pieces: Piece[], code: string, source: string): SourceMap {
  const lineStarts = [0, ...Array.from(code.matchAll(LINE_BREAK), (found) => found.index + found[0].length)];
  const lineOf = (offset: number): number => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((lineStarts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  };

  const map = new GenMapping();
  setSourceContent(map, source, code);
  let [line, lineStart, written] = [0, 0, 0];
  for (const { text, origin, isCopy } of pieces) {
    for (const { index, 1: lineBreak } of text.matchAll(STOP)) {
      const column = written + index - lineStart;
      if (lineBreak) [line, lineStart] = [line + 1, written + index + lineBreak.length];
      else if (origin === undefined) maybeAddSegment(map, line, column);
      else {
        const offset = isCopy ? origin + index : origin;
        const sourceLine = lineOf(offset);
        maybeAddSegment(map, line, column, source, sourceLine, offset - (lineStarts[sourceLine] as number));
      }
    }
    written += text.length;
  }
  const { version, mappings } = toEncodedMap(map);
  return { version, sources: [source], sourcesContent: [code], names: [], mappings };
}
