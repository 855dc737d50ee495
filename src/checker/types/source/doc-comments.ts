// Doc comments are read from the text. TypeScript passes over one that shares a line with the member before it,
// as in `{ id: number; /** @sparse */ note?: string }`, and a tag that is passed over changes the data.
import type * as ast from "typescript/ast";

/** The doc comments before a declaration, without their delimiters and the stars that start lines. */
export function docCommentsOf(declaration: ast.Node): string[] {
  const { text } = declaration.getSourceFile();
  const trivia = text.slice(declaration.pos, declaration.getStart());
  const followsCode = declaration.pos > 0 && text[declaration.pos - 1] !== "{";
  return [...trivia.matchAll(/\/\/.*|\/\*[^]*?\*\//g)].flatMap(({ 0: comment, index }) => {
    // A comment that ends the line of the member before it is about that member.
    const isTrailing =
      followsCode &&
      !trivia.slice(0, index).includes("\n") &&
      trivia.slice(index + comment.length).includes("\n");
    if (isTrailing || !comment.startsWith("/**")) return [];
    const lines = comment.slice(3, -2).split(/\r?\n/);
    const body = lines.map((line, row) => (row === 0 ? line : line.replace(/^\s*(\* ?)?/, ""))).join("\n");
    return [body.trim()];
  });
}

/** The text of a comment, up to its first tag. */
export function descriptionIn(text: string): string {
  return text.replace(/(^|\s)@[A-Za-z][^]*/, "").trim();
}
