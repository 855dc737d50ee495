// What hosts need before they know that a file uses the package. It loads no compiler code.
export const PACKAGE = "record.macro";

export const { version: VERSION } = require("../../package.json") as { version: string };

/** Matches the package's own name in quotes, and so every import of it. */
export const MENTION = /["'`]record\.macro["'`]/;

/** The files that hosts look into. */
export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

/** The files whose `<script>` blocks are expanded. */
export const COMPONENT_FILE = /\.(vue|svelte)$/;

/** The files that a failed expansion rests on. */
export function dependenciesOfError(error: unknown): string[] {
  return (error as { dependencies?: string[] } | undefined)?.dependencies ?? [];
}

/** A mistake in the user's code has its own frame. Some hosts would print this package's stack after it. */
export function withoutStack(error: unknown): Error {
  const { name, message, code } = error as NodeJS.ErrnoException;
  const isUsers = name === "MacroError" || code === "BABEL_PARSE_ERROR";
  return isUsers ? Object.assign(error as Error, { stack: `${name}: ${message}` }) : (error as Error);
}

/** Applies `extend` to a tool's config, which may be a function or a promise. */
export function mapConfig<Given, Config>(given: Given, extend: (config: Config) => Config): Given {
  const apply = (config: unknown): unknown => {
    if (typeof config === "function") return (...args: unknown[]): unknown => apply(config(...args));
    return config instanceof Promise ? config.then(apply) : extend((config ?? {}) as Config);
  };
  return apply(given) as Given;
}

/** What `withRecords` tells the loader, beside the user's options. */
export interface NextHints {
  /** A file that changes each time Next.js starts. */
  startStamp?: string;
  /** Present under Turbopack, with its root if the config names one. */
  turbopack?: { root?: string };
}
