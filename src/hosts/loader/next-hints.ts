/** What `withRecords` tells the loader, beside the user's options. */
export interface NextHints {
  /** A file that changes each time Next.js starts. */
  startStamp?: string;
  /** Whether the build compiles the shared helpers for its target, as it does the project's own code. */
  compilesRuntime?: boolean;
  /** Next.js builds its edge runtime for a web target too. */
  isForClient?: boolean;
  /** Present under Turbopack, with its root if the config names one. */
  turbopack?: { root?: string };
}
