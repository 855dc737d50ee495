// What a file adds to a program besides its exports, read from its text. Patterns cannot parse TypeScript, so they are
// exact only in the plain case: imports at the top, and below them nothing that even looks like one. Otherwise they
// find too much.
import path from "node:path";
import { isInPackage, normalize } from "../shared/paths";

/**
 * A file "declares" if it may be a script or have augmentations, and "loads" if it imports a package for its
 * effects, which may be augmentations.
 */
export type Effect = "declares" | "loads" | "none";

export interface Outline {
  effect: Effect;
  /**
   * A module that imports the same in the same order, and holds nothing else. To whatever names none of the
   * file's exports, the two are alike. Only a plain module of the project has one.
   */
  stub: string | undefined;
  /** The modules that it may import. */
  specifiers: string[];
  /** The files that it may name with `/// <reference path>`. */
  references: string[];
  /** What it may name with `@jsxImportSource`. */
  jsxSources: string[];
  /** Whether it mentions this package. */
  mayAsk: boolean;
  size: number;
}

const NAME = String.raw`[\w$]+`;
const LIST = String.raw`\{(?:[\w$\s,]|\/\/.*\r?\n)*\}`;
const IMPORTED = String.raw`(?:${NAME}\s*,\s*)?(?:${LIST}|\*\s*as\s+${NAME}\b)|${NAME}\b`;
const EXPORTED = String.raw`${LIST}|\*(?:\s*as\s+${NAME}\b)?`;
const CLAUSE = String.raw`(?:import\b\s*(?:type\b\s*)?(?:${IMPORTED})|export\s*(?:type\s*)?(?:${EXPORTED}))\s*from`;
const STATEMENT = String.raw`(?:${CLAUSE}|import)\s*("[^"\\\n]*"|'[^'\\\n]*')(?!\s*(?:with|assert)\b)`;
const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/`;
/** One piece of the top of a file. The groups are a comment and a quoted specifier. */
const HEADER = new RegExp(String.raw`[\s;]+|(${COMMENT})|${STATEMENT}|^#!.*|["']use [\w ]+["']`, "y");

/** Comments that load files or change what JSX imports. */
const PRAGMA = /<reference|@jsx/i;
const MAY_IMPORT =
  /import\s*(?:[("'/<]|\.\s*(?:defer|source))|from\s*["'`/]|import\s+(?:type\s+)?[^\s=/]+\s*[=/]/;
/** In JavaScript, `require` and JSDoc import too. */
const MAY_IMPORT_IN_JS = /require\s*[(/]|@import\b|import\s*\(/;
const MAY_DECLARE = /declare\s*(?:global\b|module\b|\/\*)|export\s*(?:as\b|\/)/;
/** A declaration file can leave `declare` out. */
const MAY_DECLARE_BARE = /\bglobal\s*[{/]|\bmodule\s*["'/]/;
const LOADS = /\bimport\s*["'](?!\.|(server|client)-only)[^"']*(?<!\.(c|sc|le)ss)["']|\/\/\/\s*<reference/;

/** What can stand between a keyword and its specifier. The `*` is that of a line of JSDoc. */
const GAP = String.raw`(?:[\s(*]|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*`;
const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60[^\x60\n]*\x60`;
/** It only looks ahead, so that a match in a comment cannot swallow a real one. */
const SPECIFIER = new RegExp(String.raw`\b(?:from|import|defer|require|module)(?=${GAP}(${QUOTED}))`, "g");
const REFERENCE = /\/\/\/\s*<reference\s.*?\bpath\s*=\s*("[^"\n]*"|'[^'\n]*')/gi;
const JSX_SOURCE = /@jsxImportSource\s+([^\s*]+)/gi;

export function outlineOf(file: string, text: string): Outline {
  const empty = { specifiers: [], references: [], jsxSources: [], mayAsk: false, size: text.length };
  if (file.endsWith(".json")) return { ...empty, effect: "none", stub: "{}" };
  if (isInPackage(file)) return { ...empty, ...possibleImports(file, text), effect: "none", stub: undefined };
  const { specifiers, hasPragma, end } = headerOf(text);
  const body = text.slice(end);
  const declares =
    (specifiers.length === 0 && !hasExport(body)) ||
    MAY_DECLARE.test(body) ||
    (/\.d\.([^/]+\.)?[cm]?ts$/.test(file) && MAY_DECLARE_BARE.test(body));
  const isPlain =
    !declares && !hasPragma && !MAY_IMPORT.test(body) && !(/jsx?$/.test(file) && MAY_IMPORT_IN_JS.test(text));
  const top = isPlain ? text.slice(0, end) : text;
  return {
    ...empty,
    ...(isPlain ? { specifiers: specifiers.map(unquoted) } : possibleImports(file, text)),
    effect: declares ? "declares" : LOADS.test(top) ? "loads" : "none",
    stub: isPlain ? detached(`${specifiers.map((name) => `import ${name};`).join("")}export {};`) : undefined,
    mayAsk: top.includes("record.macro"),
  };
}

function possibleImports(
  file: string,
  text: string,
): Pick<Outline, "specifiers" | "references" | "jsxSources"> {
  const matches = (pattern: RegExp): string[] => [
    ...new Set(Array.from(text.matchAll(pattern), ([, match = ""]) => match)),
  ];
  return {
    specifiers: matches(SPECIFIER).map((quoted) => unquoted(unescaped(quoted))),
    references: matches(REFERENCE).map((quoted) => normalize(path.resolve(file, "..", unquoted(quoted)))),
    jsxSources: matches(JSX_SOURCE).map(detached),
  };
}

const unquoted = (quoted: string): string => detached(quoted.slice(1, -1));

const unescaped = (text: string): string =>
  text.replaceAll(/\\(x[\da-f]{2}|u[\da-f]{4}|u\{0*[\da-f]{1,5}\}|.)/gi, (_all, code: string) =>
    code.length === 1 ? code : String.fromCodePoint(Number.parseInt(code.replaceAll(/[xu{}]/gi, ""), 16)),
  );

function headerOf(text: string): { specifiers: string[]; hasPragma: boolean; end: number } {
  const header = { specifiers: [] as string[], hasPragma: false, end: 0 };
  HEADER.lastIndex = 0;
  for (let piece; (piece = HEADER.exec(text)); header.end = HEADER.lastIndex) {
    const [, comment, specifier] = piece;
    if (specifier) header.specifiers.push(specifier);
    if (comment && PRAGMA.test(comment)) header.hasPragma = true;
  }
  return header;
}

/** `import A = B.C` leaves a script a script. */
const ALIAS = String.raw`(?:type\s+)?[^\s=/]+\s*(?:\/|=(?!(?:\s|\/\*[^*]*\*\/)*require\s*\())`;
const MODULE_SYNTAX = new RegExp(String.raw`^(?:export[\s{*]|import\s+(?!${ALIAS})[\w$\{*"'])`, "m");

/** Whether a line starts with `import` or `export`, and cannot be inside a template, a comment or a namespace. */
function hasExport(body: string): boolean {
  const start = body.search(MODULE_SYNTAX);
  const before = body.slice(0, start);
  const isInComment = before.includes("/*") && before.lastIndexOf("/*") + 2 > before.lastIndexOf("*/");
  return start >= 0 && !isInComment && !/`|\\\r?\n|\b(?:namespace|module|global)\b/.test(before);
}

/** V8 keeps the whole of a text for as long as a slice of it lives. */
const detached = (text: string): string => Buffer.from(text).toString();
