// Presents each script block of a Vue or Svelte file as a module.
import { types as t } from "@babel/core";
import { staticKey } from "../../syntax";
import { EXPORTS } from "../../uses/follow";
import { MENTION, PACKAGE } from "../../detect";
import { partsOf } from "./blocks";
import type { Span } from "./original";
import { parse } from "./parse";

/** One module's worth of a file. Offsets in both texts are those of the file. */
export interface Script extends Span {
  /** What is parsed and expanded. */
  text: string;
  /** What types are read from. */
  context: string;
  extension: string;
}

const blank = (text: string): string => text.replaceAll(/[^\r\n]/g, " ");

/** `code` with spaces in place of all but `spans`, so that offsets and lines hold. */
function only(code: string, spans: Span[]): string {
  let text = "";
  for (const { start, end } of spans) text += blank(code.slice(text.length, start)) + code.slice(start, end);
  return text + blank(code.slice(text.length));
}

const isOurImport = (node: t.Node): node is t.ImportDeclaration =>
  node.type === "ImportDeclaration" && node.source.value === PACKAGE;

const pattern = (name: string, after: string): RegExp =>
  new RegExp(String.raw`(?<![\w$]|[^.]\.)${name.replaceAll("$", "\\$")}${after}`);

/** The import is about to go, so a call in the markup would fail only when it ran. */
function refuseCallsIn(markup: string, imports: t.ImportDeclaration[], filename: string): void {
  for (const specifier of imports.flatMap(({ specifiers }) => specifiers)) {
    const { name } = specifier.local;
    const exported = specifier.type === "ImportSpecifier" ? staticKey(specifier.imported, false) : undefined;
    if (exported !== undefined && !EXPORTS.includes(exported)) continue;
    const hasMembers = exported === undefined || exported === "Nullable";
    const call = pattern(name, hasMembers ? String.raw`\.\w+\s*[(<]` : String.raw`(\s*\(|<.*>\s*\()`).exec(
      markup,
    );
    if (!call) continue;
    const line = markup.slice(0, call.index).split("\n").length;
    const message = `${filename}:${line}: record.macro: \`${name}\` is expanded only in a <script> block, not in the markup. Call it in the script, and use the result here.`;
    throw Object.assign(new Error(message), { name: "MacroError" });
  }
}

/**
 * A block sees the other block's types and imports, and the markup sees its names. So each is followed by an
 * export of the names that are used outside it, which keeps a descriptor from being inlined away.
 */
export function scriptsOf(code: string, filename: string): Script[] {
  const { scripts: spans, expressions } = partsOf(code, filename);
  const context = only(code, spans);
  if (!MENTION.test(context)) return [];
  const blocks = spans.map((block) => {
    const text = only(code, [block]);
    const { body } = parse(text, filename, block.extension).ast.program;
    const declared = (node: t.Node): string[] => Object.keys(t.getOuterBindingIdentifiers(node));
    const constants = body.filter((node) => node.type === "VariableDeclaration").flatMap(declared);
    return { ...block, text, imports: body.filter(isOurImport), names: body.flatMap(declared), constants };
  });
  const allImports = blocks.flatMap(({ imports }) => imports);
  refuseCallsIn(only(code, expressions), allImports, filename);

  return blocks.map(({ start, end, extension, text, imports, names, constants }) => {
    const outside = code.slice(0, start) + code.slice(end);
    const shared = [...new Set(constants)].filter((name) =>
      pattern(name, String.raw`(?![\w$])`).test(outside),
    );
    const borrowed = allImports
      .filter((node) => !imports.includes(node) && node.importKind !== "type")
      .flatMap(({ specifiers }) => specifiers)
      .filter(
        (specifier) =>
          !names.includes(specifier.local.name) && (specifier as t.ImportSpecifier).importKind !== "type",
      )
      .map((specifier) => {
        const written = code.slice(specifier.start ?? 0, specifier.end ?? 0);
        return `import ${specifier.type === "ImportSpecifier" ? `{ ${written} }` : written} from "${PACKAGE}";`;
      });
    const after = `\nexport { ${shared.map((name) => `${name} as "${name} "`).join(", ")} };\n${borrowed.join("\n")}`;
    return { start, end, text: text + after, context, extension };
  });
}
