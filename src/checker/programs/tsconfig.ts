import fs from "node:fs";
import path from "node:path";
import * as ts from "typescript/sync";
import { configAt, inFolder, normalize, searchUp, statOf, textOf, TYPESCRIPT_FILE } from "../shared/paths";
import { plugAndPlayRemedy, shortPath, TypeProblem } from "../shared/problem";
import type { CheckerProcess } from "./checker-process";

// The parser still returns options that TypeScript 7 dropped, though its types leave them out.
type ParsedOptions = ReturnType<ts.API["parseConfigFile"]>["options"] &
  Partial<Record<"baseUrl" | "outFile" | "pathsBasePath", string>>;
export type ProgramOptions = Parameters<ts.API["createProgram"]>[1];

export interface ProjectConfig {
  roots: string[];
  options: ProgramOptions;
  /** The tsconfig files of referenced projects. */
  references: string[];
  /** The tsconfig itself and all that it extends. */
  files: string[];
  /** Other files that had a say, or would have if they were there. */
  consulted: string[];
  /** Whether the project's own `tsc` runs without strictNullChecks. */
  ignoresNull?: boolean;
  hasBaseUrl?: boolean;
  isClassic?: boolean;
}

// Values of `moduleResolution` that TypeScript 7 still parses.
const CLASSIC = 1;
const NODE10 = 2;

// A tsconfig that is unreadable, malformed or missing a base could hide `paths` or ambient files.
// Unknown options and values are let through: they are how TypeScript 7 sees settings of 5 and 6.
const FILE_NOT_FOUND = 6053;
const FATAL_CODES = new Set([5012, 5014, 5083, 5092, FILE_NOT_FOUND, 18000]);
const isFatal = (code: number): boolean => code < 2000 || FATAL_CODES.has(code);

const OWN_TYPES = normalize(path.join(__dirname, "../../public/index.d.ts"));

export function readConfig(checker: CheckerProcess, file: string | undefined): ProjectConfig {
  if (!file) return { roots: [], options: translate({}), references: [], files: [], consulted: [] };
  if (!statOf(file))
    throw new TypeProblem(`${shortPath(file)} does not exist. Correct the path to the tsconfig.`);
  const parsed = checker.api.parseConfigFile(file);
  const written = checker.api.readConfigFile(file);
  const options: ParsedOptions = parsed.options;
  const fatal = [written.error, ...parsed.errors].find((error) => error && isFatal(error.code));
  if (fatal) {
    const remedy = fatal.code === FILE_NOT_FOUND ? plugAndPlayRemedy(file) : undefined;
    throw new TypeProblem(
      `${shortPath(fatal.fileName ?? file)} cannot be read: ${fatal.text} ` +
        (remedy ?? "Fix it, or name another file with the `tsconfig` option."),
    );
  }
  const strictness = options.strictNullChecks ?? options.strict;
  const manifests = strictness === undefined ? typeScriptManifests(path.dirname(file)) : [];
  const hasBase = "extends" in Object(written.config);
  const { read, sought } = hasBase ? checker.filesOfConfig(file) : { read: [], sought: [] };
  // Some watchers follow a link, and some watch the link itself.
  const bases = read.filter((base) => base !== file && statOf(base));
  const targets = bases.map((base) => normalize(fs.realpathSync(base)));
  const types = options.types?.map((name) => anchoredTypes(checker, options, name, path.dirname(file)));
  return {
    roots: parsed.fileNames,
    consulted: [...sought, ...manifests, ...(types ?? []).flatMap(({ missing }) => missing)],
    ignoresNull: !(strictness ?? isStrictByDefault(manifests)),
    options: translate({ ...options, types: types?.map(({ entry }) => entry) }),
    hasBaseUrl: options.baseUrl !== undefined,
    isClassic: Number(options.moduleResolution) === CLASSIC,
    references: (parsed.projectReferences ?? []).map((reference) => configAt(reference.path)),
    files: [...new Set([file, ...bases, ...targets])],
  };
}

/** The projects that `config` refers to, at any remove. */
export function readReferenced(checker: CheckerProcess, config: ProjectConfig): ProjectConfig[] {
  const files = new Set(config.references);
  const configs: ProjectConfig[] = [];
  for (const file of files) {
    const referenced = readConfig(checker, file);
    configs.push(referenced);
    for (const next of referenced.references) files.add(next);
  }
  return configs;
}

/** The checker would look for an entry of `types` from the working directory, unless it is under a type root. */
function anchoredTypes(
  { api }: CheckerProcess,
  options: ParsedOptions,
  name: string,
  folder: string,
): { entry: string; missing: string[] } {
  if (name === "*" || options.typeRoots) return { entry: name, missing: [] };
  if (/^\.\.?(\/|$)/.test(name)) return { entry: inFolder(folder, name), missing: [] };
  const { found, missing } = searchUp(`node_modules/@types/${name}`, folder);
  if (found) return { entry: name, missing };
  using resolver = api.createModuleResolver({ ...translate(options), paths: {} });
  const file = resolver.resolveModuleName(name, folder).resolvedModule?.resolvedFileName;
  return { entry: file && TYPESCRIPT_FILE.test(file) ? file : name, missing };
}

/** Options under which TypeScript 7 resolves at least what the project's own `tsc` does. */
function translate(parsed: ParsedOptions): ProgramOptions {
  const { baseUrl, outFile: _outFile, ...options } = parsed;
  const base = baseUrl ?? parsed.pathsBasePath ?? ".";
  const paths: Record<string, string[]> = {};
  for (const [pattern, targets] of Object.entries(parsed.paths ?? {})) {
    paths[pattern] = targets.map((target) => normalize(path.resolve(base, target)));
  }
  if (baseUrl) {
    // An import that `paths` did not find was looked up under baseUrl.
    paths["*"] ??= [];
    for (const [pattern, targets] of Object.entries(paths)) targets.push(`${baseUrl}/${pattern}`);
  }
  // `Sealed` has to resolve even where the package is not installed beside the file.
  paths["record.macro"] ??= [OWN_TYPES];

  const { Node16, NodeNext, Bundler } = ts.ModuleResolutionKind;
  const { module, moduleResolution } = parsed;
  const followsNode = moduleResolution
    ? moduleResolution === Node16 || moduleResolution === NodeNext
    : module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    ...options,
    ...(followsNode
      ? {}
      : {
          moduleResolution: Bundler,
          module: module === ts.ModuleKind.CommonJS ? module : ts.ModuleKind.Preserve,
        }),
    ...(Number(moduleResolution) === NODE10 ? { resolvePackageJsonExports: false } : {}),
    paths,
    target: ts.ScriptTarget.ESNext,
    jsx: parsed.jsx ?? ts.JsxEmit.Preserve,
    // Before TypeScript 6, every package under @types was in the program unless `types` said otherwise.
    types: parsed.types ?? ["*"],
  };
}

/** Where the project's own TypeScript is looked for, up to where it is found. */
function typeScriptManifests(folder: string): string[] {
  const { found, missing } = searchUp("node_modules/typescript/package.json", folder);
  return found ? [...missing, found] : missing;
}

/** `strict` is on by default from TypeScript 6. */
function isStrictByDefault(manifests: string[]): boolean {
  return !manifests.some((manifest) => /"version":\s*"[0-5]\./.test(textOf(manifest)));
}
