// For bundlers that have no `production` condition, such as esbuild and Metro. They work out the tests below as
// they build, and so fail on this name in production alone. Metro looks into dead branches too, hence the second.
if (process.env.NODE_ENV === "production") {
  require(
    process.env.NODE_ENV === "production"
      ? "./record.macro is not set up for this build. Add its plugin for esbuild or Babel, or withRecords for Metro. See setup.md in the package's docs"
      : "./index.js",
  );
}

export * from "./index";
