// What hosts need before they know that a file uses the package. It loads no compiler code.
export const PACKAGE = "record.macro";

/** Matches the package's own name in quotes, and so every import of it. */
export const MENTION = /["'`]record\.macro["'`]/;

/** The files that hosts look into. */
export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

/** The files that a failed expansion rests on. */
export function dependenciesOfError(error: unknown): string[] {
  return (error as { dependencies?: string[] } | undefined)?.dependencies ?? [];
}
