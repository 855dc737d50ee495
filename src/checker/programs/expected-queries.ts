// Guesses, from the checker's own tree, what a module will ask. A wrong guess only wastes an answer.
import * as ast from "typescript/ast";
import type { Span, TypeQuery } from "../../model/query";
import { callAround } from "./type-arguments";

const WANTS = new Map<string, TypeQuery["want"]>([
  ["record", "record"],
  ["codec", "json"],
  ["schema", "schema"],
  ["equals", "equality"],
]);

export function expectedQueries(source: ast.SourceFile): TypeQuery[] {
  const macros = importedMacros(source);
  const queries: (TypeQuery & { callEnd: number })[] = [];
  for (const { 1: name = "", 0: opening, index } of source.text.matchAll(/([\w$]+)\s*</g)) {
    const macro = macros.get(name);
    const call = macro && callAround(source, index + opening.length, index + opening.length);
    const type = call ? call.typeArguments?.[0] : undefined;
    if (!call || type?.pos !== index + opening.length) continue;
    const span: Span = { start: type.getStart(), end: type.end };
    const want = WANTS.get(macro);
    const last = queries.at(-1);
    if (want)
      queries.push({
        ...span,
        want: refined(want, call),
        callEnd: call.end,
      });
    else if (macro === "custom" && last && call.end <= last.callEnd) (last.customs ??= []).push(span);
  }
  return queries.map(({ callEnd: _callEnd, ...query }) => query);
}

function refined(want: TypeQuery["want"], call: ast.CallExpression): TypeQuery["want"] {
  if (want === "schema" && /\bjsonSchema\s*:\s*true/.test(call.getText())) return "documented";
  return want === "record" && needsFields(call) ? "details" : want;
}

/** The package's exports, by the names that the module calls them. */
function importedMacros(source: ast.SourceFile): Map<string, string> {
  const macros = new Map<string, string>();
  for (const { parent, text } of source.imports.filter(ast.isStringLiteral)) {
    const bindings =
      text === "record.macro" && ast.isImportDeclaration(parent) && parent.importClause?.namedBindings;
    if (!bindings) continue;
    if (ast.isNamespaceImport(bindings))
      for (const name of [...WANTS.keys(), "custom"]) macros.set(name, name);
    else
      for (const { name, propertyName = name } of bindings.elements) macros.set(name.text, propertyName.text);
  }
  return macros;
}

/** Whether `fields` is used, or the descriptor leaves the module whole. */
function needsFields({ parent }: ast.CallExpression): boolean {
  if (ast.isPropertyAccessExpression(parent)) return parent.name.text === "fields";
  if (!ast.isVariableDeclaration(parent)) return true;
  const { text } = parent.getSourceFile();
  if (!ast.isIdentifier(parent.name)) return /\bfields\b/.test(text.slice(parent.name.pos, parent.name.end));
  const { modifiers } = parent.parent.parent as ast.VariableStatement;
  if (modifiers?.some(({ kind }) => kind === ast.SyntaxKind.ExportKeyword)) return true;
  const name = parent.name.text;
  return [...text.matchAll(/\.fields\b|\bexport\s+default\s+[\w$]+|\bexport\s*\{[^}]*/g)].some(
    ({ 0: use, index }) =>
      use === ".fields" ? text.endsWith(name, index) : use.split(/[^\w$]+/).includes(name),
  );
}
