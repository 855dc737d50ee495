const { documented } = require("./support/docs");
const { addField, breakBase, createSample, renameField, THROW_SITE } = require("./support/sample");

const SCRIPT = documented("esbuild")["build.mjs"];
const result = (project) => project.run("node", "dist/main.js");

test("it builds, and maps a stack trace to the user's line", async () => {
  const project = createSample({ "build.mjs": SCRIPT });
  await project.run("node", "build.mjs");
  expect(await result(project)).toBe("keys=id,name;\n");
  await expect(project.run("node", "--enable-source-maps", "dist/main.js", "fail")).rejects.toThrow(
    THROW_SITE,
  );
});

test("a watcher recovers from a broken type, and follows an edit", async () => {
  const watching = SCRIPT.replace(
    'import { build } from "esbuild";',
    `import { context } from "esbuild";\nconst build = async (options) => (await context(options)).watch();`,
  );
  const project = createSample({ "build.mjs": watching, ...breakBase });
  const watcher = project.start("node", "build.mjs");
  await watcher.until(() => expect(watcher.output()).toMatch(/record\.macro: .*Missing/));

  await watcher.sees(addField, () => result(project), "keys=id,added,name;");
  await watcher.sees(renameField, () => result(project), "keys=key,name;");
});

test("the build's own loader for an extension holds", async () => {
  const project = createSample({
    "build.mjs": SCRIPT.replace(
      "bundle: true,",
      `bundle: true, loader: { ".js": "jsx" }, jsxFactory: "String",`,
    ),
    "src/index.ts": `import "./view.js";\n`,
    "src/view.js": `import { chain } from "record.macro";\nconsole.log(<b />, chain({}, (x) => x.a.b, "none"));\n`,
  });
  await project.run("node", "build.mjs");
  expect(await result(project)).toBe("b none\n");
});
