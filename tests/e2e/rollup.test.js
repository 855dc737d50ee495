const { documented } = require("./support/docs");
const { addField, breakBase, createSample, renameField, THROW_SITE } = require("./support/sample");

const result = (project) => project.run("node", "dist/main.js");

test("it builds, and maps a stack trace to the user's line", async () => {
  const project = createSample(documented("Rollup"));
  await project.run("rollup", "--config");
  expect(await result(project)).toBe("keys=id,name;\n");
  await expect(project.run("node", "--enable-source-maps", "dist/main.js", "fail")).rejects.toThrow(
    THROW_SITE,
  );
});

test("a build that is handed the last one's cache sees an edited base type, in any order of plugins", async () => {
  const project = createSample({
    ...documented("Rollup"),
    "cached.mjs": `import fs from "node:fs";
      import { rollup } from "rollup";
      import config from "./rollup.config.mjs";
      const cache = JSON.parse(fs.readFileSync("cache.json", "utf8"));
      const bundle = await rollup({ ...config, plugins: config.plugins.toReversed(), cache });
      await bundle.write(config.output);
      fs.writeFileSync("cache.json", JSON.stringify(bundle.cache));`,
    "cache.json": { modules: [] },
  });
  await project.run("node", "cached.mjs");
  expect(await result(project)).toBe("keys=id,name;\n");

  project.write(addField);
  await project.run("node", "cached.mjs");
  expect(await result(project)).toBe("keys=id,added,name;\n");
});

test("a watcher recovers from a broken type, and follows an edit", async () => {
  const project = createSample({ ...documented("Rollup"), ...breakBase });
  const watcher = project.start("rollup", "--config", "--watch");
  await watcher.until(() => expect(watcher.output()).toMatch(/record\.macro: .*Missing/));

  await watcher.sees(addField, () => result(project), "keys=id,added,name;");
  await watcher.sees(renameField, () => result(project), "keys=key,name;");
});
