// What hosts need before they know that a file uses the package. It loads no compiler code.
export const PACKAGE = "record.macro";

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

/** What `withRecords` tells the loader, beside the user's options. */
export interface NextHints {
  /** A file that changes each time Next.js starts. */
  startStamp?: string;
  /** Present under Turbopack, with its root if the config names one. */
  turbopack?: { root?: string };
}
