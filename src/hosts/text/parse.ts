import * as babel from "@babel/core";

type Syntax = NonNullable<babel.ParserOptions["plugins"]>;

/** No config of the project's applies: the text goes on to the tool that has one. */
export const NO_CONFIG = { babelrc: false, configFile: false, browserslistConfigFile: false } as const;

const PROPOSALS: Syntax = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "explicitResourceManagement",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

/** The syntaxes that a file may be in, most likely first. No one setting parses both kinds of decorator. */
function syntaxesOf(code: string, extension: string): Syntax[] {
  // Flow reads `f<T>(x)` differently, and only in a file that says `@flow`.
  const scripts: Syntax[] = /@flow\b/.test(code) ? [["flow", "jsx"], ["jsx"]] : [["jsx"], ["flow", "jsx"]];
  const languages: Syntax[] = /^\.[cm]?jsx?$/.test(extension)
    ? scripts
    : /^\.[cm]?ts$/.test(extension)
      ? [["typescript"]]
      : extension === ".tsx"
        ? [["typescript", "jsx"]]
        : [["typescript"], ["typescript", "jsx"], ["flow", "jsx"]];
  return languages.flatMap((language) =>
    (["decorators-legacy", "decorators"] as const).map((decorators): Syntax => [
      ...language,
      decorators,
      ...PROPOSALS,
    ]),
  );
}

/** Parses `code` in the first syntax that fits, and says which that was. */
export function parse(
  code: string,
  filename: string | undefined,
  extension: string,
): { ast: babel.types.File; parserOpts: babel.ParserOptions } {
  let firstError: unknown;
  for (const plugins of syntaxesOf(code, extension)) {
    const parserOpts = {
      plugins,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      createImportExpressions: /\bimport\s*\.\s*(defer|source)\b/.test(code),
    };
    try {
      const ast = babel.parseSync(code, { ...NO_CONFIG, filename, sourceType: "unambiguous", parserOpts });
      return { ast: ast as babel.types.File, parserOpts };
    } catch (error) {
      if ((error as { code?: string }).code !== "BABEL_PARSE_ERROR") throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}
