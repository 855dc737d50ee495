import { inspect } from "node:util";
import { oneOf, suggest } from "./errors";
import type { LayoutOptions } from "./public/record";

/** The options of every host. */
export interface Options extends LayoutOptions {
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

export type Settings = Required<Omit<Options, "tsconfig" | "helpers">> & Options;

export interface Rule {
  expected: string;
  accepts: (value: unknown) => boolean;
}

export const choice = (...values: string[]): Rule => ({
  expected: oneOf(values.map((value) => `"${value}"`)),
  accepts: (value) => typeof value === "string" && values.includes(value),
});

export const LAYOUT_RULES: Record<keyof LayoutOptions, Rule> = {
  threshold: {
    expected: "a whole number, 0 or more",
    accepts: (value) => Number.isInteger(value) && (value as number) >= 0,
  },
  count: choice("optional", "all"),
  layout: choice("auto", "fixed", "sparse"),
};

const FLAG: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean" };

/** Every build option. Jest's transformer and the command line take theirs from this list. */
export const RULES: Record<keyof Options, Rule> = {
  ...LAYOUT_RULES,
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
export function checkOption(rules: Record<string, Rule>, name: string, value: unknown): string | undefined {
  const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
  if (!rule) return `\`${name}\` is not an option. ${suggest(name, Object.keys(rules))}`;
  if (value === undefined || rule.accepts(value)) return undefined;
  return `The option \`${name}\` must be ${rule.expected}, not ${typeof value === "string" ? JSON.stringify(value) : inspect(value)}.`;
}

export function settingsFrom(options: unknown = {}): Settings {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`record.macro: The options must be an object, not ${inspect(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    const problem = checkOption(RULES, name, value);
    if (problem) throw new TypeError(`record.macro: ${problem}`);
  }
  const {
    threshold = 10,
    count = "optional",
    layout = "auto",
    staleWarning = true,
    assumePlainData = false,
    cache = true,
    tsconfig,
    helpers,
  } = options as Options;
  return { threshold, count, layout, staleWarning, assumePlainData, cache, tsconfig, helpers };
}
