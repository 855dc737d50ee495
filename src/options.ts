import { inspect } from "node:util";
import { oneOf, suggest } from "./errors";
import type { OnDiagnostic } from "./metadata";
import type { LayoutOptions, OptimizeOption } from "./public/record";

/** The options of every host. */
export interface Options extends LayoutOptions, OptimizeOption {
  /** The tsconfig to read types with. The default is the nearest to each file. */
  tsconfig?: string;
  /** Whether to warn when a caching Babel host cannot see that a type has changed. The default is `true`. */
  staleWarning?: boolean;
  /** Whether modules get copies of the helpers or import them. By default they import where a bundler is at work. */
  helpers?: "inline" | "import";
  /** Your word that paths write only through plain objects, arrays and maps. The default is `false`. */
  assumePlainData?: boolean;
  /** Where types that were read are kept, or `false` for nowhere. The default is `node_modules/.cache/record.macro`. */
  cache?: boolean | string;
}

export type Settings = Required<Omit<Options, "tsconfig" | "helpers">> &
  Options & {
    /** Whether the host says that it builds for a browser or a phone. */
    isForClient?: boolean;
    /** Given by `record-macro check`. The expansion then goes on after an error, and its code is of no use. */
    collect?: OnDiagnostic;
  };

export interface OptionSpec {
  expected: string;
  accepts: (value: unknown) => boolean;
}

export const choice = (...values: string[]): OptionSpec => ({
  expected: oneOf(values.map((value) => `"${value}"`)),
  accepts: (value) => typeof value === "string" && values.includes(value),
});

/** The options that both a build and a call have. */
export const SHARED_OPTIONS: Record<keyof (LayoutOptions & OptimizeOption), OptionSpec> = {
  threshold: {
    expected: "a whole number, 0 or more",
    accepts: (value) => Number.isInteger(value) && (value as number) >= 0,
  },
  count: choice("optional", "all"),
  layout: choice("auto", "fixed", "sparse"),
  optimize: choice("auto", "speed", "size"),
};

const FLAG: OptionSpec = { expected: "true or false", accepts: (value) => typeof value === "boolean" };

/** Every build option. Jest's transformer and the command line take theirs from this list. */
export const BUILD_OPTIONS: Record<keyof Options, OptionSpec> = {
  ...SHARED_OPTIONS,
  tsconfig: { expected: "a path", accepts: (value) => typeof value === "string" && value !== "" },
  staleWarning: FLAG,
  helpers: choice("inline", "import"),
  assumePlainData: FLAG,
  cache: {
    expected: "true, false or a path",
    accepts: (value) => typeof value === "boolean" || (typeof value === "string" && value !== ""),
  },
};

/** What is wrong with an option, if anything. */
export function checkOption(
  specs: Record<string, OptionSpec>,
  name: string,
  value: unknown,
): string | undefined {
  const spec = Object.hasOwn(specs, name) ? specs[name] : undefined;
  if (!spec) return `\`${name}\` is not an option. ${suggest(name, Object.keys(specs))}`;
  if (value === undefined || spec.accepts(value)) return undefined;
  return `The option \`${name}\` must be ${spec.expected}, not ${typeof value === "string" ? JSON.stringify(value) : inspect(value)}.`;
}

export function settingsFrom(options: unknown = {}): Settings {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`record.macro: The options must be an object, not ${inspect(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    const problem = checkOption(BUILD_OPTIONS, name, value);
    if (problem) throw new TypeError(`record.macro: ${problem}`);
  }
  const {
    threshold = 10,
    count = "optional",
    layout = "auto",
    optimize = "auto",
    staleWarning = true,
    assumePlainData = false,
    cache = true,
    tsconfig,
    helpers,
  } = options as Options;
  return { threshold, count, layout, optimize, staleWarning, assumePlainData, cache, tsconfig, helpers };
}

/** What one call is optimized for. */
export function optimizeFor(call: OptimizeOption, build: Settings): "speed" | "size" {
  const asked = call.optimize ?? build.optimize;
  return asked !== "auto" ? asked : build.isForClient ? "size" : "speed";
}
