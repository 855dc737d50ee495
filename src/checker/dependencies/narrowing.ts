// The type of a value rests on more than its declaration: on the call that a callback is passed to, on the tests and
// assertions that narrow it, and on what is assigned to it. Going by words is crude, but it only ever adds.
import * as ast from "typescript/ast";
import { remember } from "../../remember";
import type { Compilation } from "../compilation";
import { partsOf } from "../types/source/syntax";

/** The source, besides its declaration, that can bear on the type of a variable, a parameter or a function. */
export function surroundingsOf(compilation: Compilation, declaration: ast.Node): ast.Node[] {
  const { name } = partsOf(declaration);
  return [...enclosing(declaration), ...(name ? statementsUsing(compilation, name) : [])];
}

/** The top-level statements around `name` that use it, and so can narrow it or add to it. */
export function statementsUsing(compilation: Compilation, name: ast.Node): ast.Node[] {
  let block = name.parent;
  while (!ast.isSourceFile(block) && !ast.isModuleBlock(block)) block = block.parent;
  const { statements, byName } = compilation.once(runningStatements, block);
  if (statements.length === 0 || !ast.isIdentifier(name)) return [];
  return remember(byName, name.text, () => {
    const names = new Set([name.text]);
    const found: ast.Node[] = [];
    for (const { statement, words } of statements) {
      if (![...words].some((word) => names.has(word))) continue;
      if (!ast.isVariableStatement(statement)) found.push(statement);
      // A const can hold a test, as in `const isCat = pet.kind === "cat"`.
      else
        for (const one of statement.declarationList.declarations)
          for (const word of wordsIn(one.name)) names.add(word);
    }
    return found;
  });
}

/** The source that can narrow `name` where `typeof name` stands within a function. */
export function narrowersOf(query: ast.Node, name: ast.Identifier): ast.Node[] {
  const around = enclosing(query);
  const statement = around.at(-1);
  return statement && (name.text === "this" || wordsIn(statement).has(name.text)) ? around : [];
}

/** The words in `node`, but for the `name` of `<typeof name>`, which is no use of the value. */
function wordsIn(node: ast.Node): Set<string> {
  const text = node.getSourceFile().text.slice(node.pos, node.end);
  return new Set(text.replaceAll(/<typeof [\w$.]+>/g, " ").match(/[\p{ID_Continue}$]+/gu));
}

/** The statements of a block that run, and its variables. If it only declares, there are none. */
function runningStatements(
  _compilation: Compilation,
  block: ast.SourceFile | ast.ModuleBlock,
): { statements: { statement: ast.Node; words: Set<string> }[]; byName: Map<string, ast.Node[]> } {
  const all = [...block.statements].filter(isStatement);
  const running = all.every(ast.isVariableStatement) ? [] : all;
  return {
    statements: running.map((statement) => ({ statement, words: wordsIn(statement) })),
    byName: new Map(),
  };
}

/** The bodies and initializers around `node`, and then its top-level statement. None, if it is in no function or block. */
function enclosing(node: ast.Node): ast.Node[] {
  const around: ast.Node[] = [];
  let isLocal = false;
  for (; !ast.isSourceFile(node.parent) && !ast.isModuleBlock(node.parent); node = node.parent) {
    const { parent } = node;
    const { body, initializer, parameters } = partsOf(parent);
    if (node === body || node === initializer) around.push(node);
    isLocal ||=
      (parameters && body) !== undefined || (isStatement(parent) && !ast.isVariableStatement(parent));
  }
  return isLocal ? [...around, node] : [];
}

const isStatement = (node: ast.Node): boolean =>
  ast.isBlock(node) ||
  (node.kind >= ast.SyntaxKind.FirstStatement && node.kind <= ast.SyntaxKind.LastStatement);
