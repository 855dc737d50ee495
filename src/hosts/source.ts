import * as babel from "@babel/core";
import { type Expansion, expandProgram } from "../expand";
import type { Settings } from "../options";
import type { ExpandResult } from "./api";
import { PACKAGE } from "./common";

type Syntax = NonNullable<babel.ParserOptions["plugins"]>;

/** The syntaxes that a file may be in, most likely first. No one setting parses both kinds of decorator. */
function syntaxesOf(filename: string | undefined): Syntax[] {
  const name = filename ?? "";
  const languages: Syntax[] = /\.[cm]?jsx?$/.test(name)
    ? [["jsx"]]
    : /\.[cm]?ts$/.test(name)
      ? [["typescript"]]
      : name.endsWith(".tsx")
        ? [["typescript", "jsx"]]
        : [["typescript"], ["typescript", "jsx"]];
  return languages.flatMap((language) =>
    (["decorators-legacy", "decorators"] as const).map((decorators): Syntax => [
      ...language,
      decorators,
      "decoratorAutoAccessors",
      "deprecatedImportAssert",
      "explicitResourceManagement",
    ]),
  );
}

/** Expands source text with this package's own Babel, and changes nothing else in it. */
export function expandSource(
  code: string,
  filename: string | undefined,
  settings: Settings,
  inputMap?: object,
): Expansion & ExpandResult {
  let expansion: Expansion = { dependencies: [], records: [], emitted: [] };
  if (!code.includes(PACKAGE)) return { ...expansion, code, map: null };
  const plugin: babel.PluginObj = {
    pre: (file) => void (expansion = expandProgram(babel, file, settings, PACKAGE)),
    visitor: {},
  };

  let firstError: unknown;
  for (const plugins of syntaxesOf(filename)) {
    try {
      const result = babel.transformSync(code, {
        filename,
        sourceFileName: filename,
        babelrc: false,
        configFile: false,
        browserslistConfigFile: false,
        sourceType: "unambiguous",
        sourceMaps: true,
        inputSourceMap: inputMap as babel.TransformOptions["inputSourceMap"],
        compact: false,
        parserOpts: { plugins, allowReturnOutsideFunction: true },
        generatorOpts: { importAttributesKeyword: "with" },
        plugins: [plugin],
      });
      return { ...expansion, code: result?.code ?? "", map: result?.map ?? null };
    } catch (error) {
      if ((error as { code?: string }).code !== "BABEL_PARSE_ERROR") throw error;
      firstError ??= error;
    }
  }
  throw firstError;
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
