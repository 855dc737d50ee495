/** What `withRecords` tells the loader, beside the user's options. */
export interface NextHints {
  /** A file that changes each time Next.js starts. */
  startStamp?: string;
  /** Present under Turbopack, with its root if the config names one. */
  turbopack?: { root?: string };
}
