// A project that forgot the set-up must get the set-up error, not megabytes of compiler.
const { createSample, createToolProject } = require("./support/sample");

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

const SOURCE = `import { chain } from "record.macro";\nconsole.log(chain({}, (x) => x.a));\n`;
const PRODUCTION = {
  Vite: [{ "index.html": `<script type="module" src="/src/index.js"></script>` }, "vite", "build"],
  webpack: [{}, "webpack", "--mode=production"],
  "webpack for Node.js": [{}, "webpack", "--mode=production", "--target=node"],
  esbuild: [{}, "esbuild", "src/index.js", "--bundle", "--minify"],
  Rollup: [{}, "rollup", "src/index.js", "--plugin", "node-resolve"],
  "Next.js": [
    { "pages/index.js": `import "../src/index.js";\nexport default () => null;\n` },
    "next",
    "build",
  ],
};

test.each(Object.keys(PRODUCTION))(
  "a production bundle from %s fails, and names the remedy",
  async (bundler) => {
    const [files, ...command] = PRODUCTION[bundler];
    await expect(createToolProject({ "src/index.js": SOURCE, ...files }).run(...command)).rejects.toThrow(
      new RegExp(
        `record\\.macro is not set up for this build\\. Add its plugin for .*${bundler.split(" ")[0]}`,
      ),
    );
  },
);
