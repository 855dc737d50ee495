// The expansion for hosts that take text and give text.
import fs from "node:fs";
import path from "node:path";
import * as babel from "@babel/core";
import type { RuntimeLocator } from "../../emit/module/linker";
import { type Expansion, expandProgram } from "../../expand";
import type { Settings } from "../../options";
import { COMPONENT_FILE, PACKAGE } from "../../detect";
import { type Script, scriptsOf } from "./components";
import { Editor } from "./edits";
import { Original } from "./original";
import { NO_CONFIG, parse } from "./parse";
import type { SourceMap } from "./source-map";
import { type Edit, sourceMapOf, splice, textOf } from "./splice";

export interface TextExpansion extends Expansion {
  code: string;
  map: SourceMap | null;
}

interface Extras {
  /** The map of an earlier step. */
  inputMap?: object;
  locateRuntime?: RuntimeLocator;
}

/** Expands source text with this package's own Babel. All else in it stays as it is, byte for byte. */
export function expandSource(
  code: string,
  filename: string | undefined,
  settings: Settings,
  { inputMap, locateRuntime }: Extras = {},
): TextExpansion {
  if (!code.includes(PACKAGE))
    return { dependencies: [], records: [], converters: [], emitted: new Map(), code, map: null };
  // A host may hand over one script block alone, under the name of its component.
  const isComponent = COMPONENT_FILE.test(filename ?? "") && /^\s*[<{]|<\/script\s*>/.test(code);
  const scripts = isComponent
    ? scriptsOf(code, filename as string)
    : [{ start: 0, end: code.length, text: code, context: code, extension: path.extname(filename ?? "") }];
  const results: ReturnType<typeof expandScript>[] = [];
  for (const script of scripts) {
    const earlier = results.flatMap(({ edits }) => edits);
    results.push(expandScript(avoiding(earlier, script), filename, settings, locateRuntime));
  }

  const edits = results.flatMap((result) => result.edits);
  const pieces = splice(code, { start: 0, end: code.length }, edits);
  const map = sourceMapOf(pieces, code, filename ?? "unknown");
  return {
    dependencies: [...new Set(results.flatMap(({ dependencies }) => dependencies))],
    records: results.flatMap(({ records }) => records),
    converters: results.flatMap(({ converters }) => converters),
    emitted: new Map(results.flatMap(({ emitted }) => [...emitted])),
    code: textOf(pieces),
    map: inputMap ? merge(map, inputMap) : map,
  };
}

/** A component's blocks end up in one module. To mention the names that one has declared keeps the next off them. */
function avoiding(edits: Edit[], script: Script): Script {
  const names = new Set(edits.flatMap(({ pieces }) => textOf(pieces).match(/(?<![\w$])_[\w$]*/g) ?? []));
  return names.size === 0 ? script : { ...script, text: `${script.text}\nvoid [${[...names].join()}];` };
}

function expandScript(
  script: Script,
  filename: string | undefined,
  settings: Settings,
  locateRuntime: RuntimeLocator | undefined,
): Expansion & { edits: Edit[] } {
  const { text, context, extension } = script;
  const { ast, parserOpts } = parse(text, filename, extension);
  const original = new Original(text, ast);
  let expansion: Expansion | undefined;
  const plugin: babel.PluginObj = {
    pre: (file) => void (expansion = expandProgram(babel, file, settings, PACKAGE, locateRuntime)),
    visitor: {},
  };
  // The checker would take `Counter.svelte` for its namesake `Counter.svelte.ts`, which it may import.
  const hasNamesake = COMPONENT_FILE.test(filename ?? "") && fs.existsSync(`${filename}.ts`);
  babel.transformFromAstSync(ast, context, {
    ...NO_CONFIG,
    filename: hasNamesake ? `${filename} (script)` : filename,
    parserOpts,
    plugins: [plugin],
    cloneInputAst: false,
    inputSourceMap: false as never,
    code: false,
  });
  return { ...(expansion as Expansion), edits: confine(new Editor(original).editsIn(ast.program), script) };
}

/**
 * Around a component's script the parser saw only white space, which an edit may take with it, and after the file
 * some statements that stand for the markup.
 */
function confine(edits: Edit[], { start, end, context }: Script): Edit[] {
  const inside = (offset: number): number => Math.min(Math.max(offset, start), end);
  return edits
    .filter((edit) => edit.start <= context.length)
    .map((edit) => ({ ...edit, start: inside(edit.start), end: inside(edit.end) }));
}

function merge(map: SourceMap, inputMap: object): SourceMap {
  // TypeScript 7 cannot parse this package's declarations.
  const remapping = require("@jridgewell/remapping") as (maps: object[], load: () => null) => SourceMap;
  const { version, sources, sourcesContent, names, mappings } = remapping([map, inputMap], () => null);
  return { version, sources, sourcesContent, names, mappings };
}

/** The size of `nodes` without white space or comments. */
export function bytesOf(nodes: babel.types.Node[]): number {
  const { types: t } = babel;
  const statements = nodes.map((node) =>
    t.isExpression(node) ? t.expressionStatement(node) : (node as babel.types.Statement),
  );
  const options = { babelrc: false, configFile: false, minified: true, comments: false } as const;
  return Buffer.byteLength(
    babel.transformFromAstSync(t.file(t.program(statements)), "", options)?.code ?? "",
  );
}
