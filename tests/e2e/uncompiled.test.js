// A project that forgot the set-up must get the set-up error, not megabytes of compiler.
const { createSample } = require("./support/sample");

const BUNDLERS = {
  esbuild: ["esbuild", "src/index.js", "--bundle", "--platform=browser", "--outfile=dist/main.js"],
  webpack: ["webpack", "--mode=development", "--target=web", "--no-devtool"],
};

test.each(Object.keys(BUNDLERS))("a plain browser bundle from %s holds no compiler code", async (bundler) => {
  const project = createSample({ "src/index.js": `import { record } from "record.macro";\nrecord();\n` });
  await project.run(...BUNDLERS[bundler]);

  // Both bundlers name each module that they take in.
  const modules = project.read("dist/main.js").match(/node_modules\/[\w@./-]+\.js/g);
  expect(modules).toContain("node_modules/record.macro/dist/public/index.js");
  expect(modules.filter((name) => !name.startsWith("node_modules/record.macro/dist/public/"))).toEqual([]);
  await expect(project.run("node", "dist/main.js")).rejects.toThrow("`record` ran without being compiled");
});
