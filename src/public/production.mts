// What a production bundle gets, if an import of the package is left in it. No bundler can resolve this, so the
// build fails and prints the remedy.
// @ts-expect-error -- there is no such file
export * from "./record.macro is not set up for this build. Add its plugin for Vite, Next.js, Rollup or Babel, or its loader for webpack. See setup.md in the package's docs";
// A server build that leaves packages outside, as Nitro's does, ships the files that it traces from here. Node.js
// then loads this one, whose functions name the remedy.
// @ts-expect-error -- the build writes this file
export * from "./index.mjs";
