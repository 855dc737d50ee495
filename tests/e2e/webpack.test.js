const { documented } = require("./support/docs");
const { addField, augment, breakBase, createSample, renameField, THROW_SITE } = require("./support/sample");

const FLAGS = ["--mode=development", "--target=node", "--devtool=source-map"];
const result = (project) => project.run("node", "dist/main.js");

test("a build with a warm persistent cache sees an edited base type and a new augmentation", async () => {
  const project = createSample(documented("webpack"));
  expect(await project.run("webpack", ...FLAGS)).not.toContain("record.macro:");
  expect(await result(project)).toBe("keys=id,name;\n");

  project.write(addField);
  const log = await project.run("webpack", ...FLAGS);
  expect(log).toMatch(/cached modules/);
  expect(log).not.toMatch(/index\.ts.*\[built\]/);
  expect(await result(project)).toBe("keys=id,added,name;\n");

  project.write(augment);
  await project.run("webpack", ...FLAGS);
  expect(await result(project)).toBe("keys=id,added,name,extra;\n");

  await expect(project.run("node", "--enable-source-maps", "dist/main.js", "fail")).rejects.toThrow(
    THROW_SITE,
  );
});

test("a watcher recovers from a broken type, and follows an edit", async () => {
  const project = createSample({ ...documented("webpack"), ...breakBase });
  const watcher = project.start("webpack", "--watch", ...FLAGS);
  await watcher.until(() => expect(watcher.output()).toMatch(/record\.macro: .*Missing/));

  await watcher.sees(addField, () => result(project), "keys=id,added,name;");
  await watcher.sees(renameField, () => result(project), "keys=key,name;");
});

test("a watcher keeps an expansion between its own builds, and leaves it to no later process", async () => {
  const project = createSample({
    ...documented("webpack"),
    "watch.js": `const config = { ...require("./webpack.config.js"), mode: "development", target: "node" };
      const compiler = require("webpack")(config);
      let builds = 0;
      const watching = compiler.watch({}, (_error, { compilation }) => {
        const user = [...compilation.modules].find(({ resource }) => resource?.endsWith("user.ts"));
        console.log(compilation.builtModules.has(user) ? "built" : "kept");
        if (++builds < 3) setTimeout(() => watching.invalidate());
        else watching.close(() => compiler.close(() => {}));
      });`,
  });
  // webpack distrusts files that are only just written.
  await project.run("node", "watch.js");
  expect(await project.run("node", "watch.js")).toMatch(/^built\n.*\nkept\n/);
  project.write(augment);
  await project.run("webpack", ...FLAGS);
  expect(await result(project)).toBe("keys=id,name,extra;\n");
});

describe("ts-loader", () => {
  const CONFIG = documented("ts-loader")["webpack.config.js"];
  const CHECKING = { "webpack.config.js": CONFIG.replace("transpileOnly: true", "") };

  test("builds with transpileOnly", async () => {
    const project = createSample({ "webpack.config.js": CONFIG });
    await project.run("webpack", ...FLAGS);
    expect(await result(project)).toBe("keys=id,name;\n");
  });

  test("without it, its errors in expanded code come with the remedy", async () => {
    await expect(createSample(CHECKING).run("webpack", ...FLAGS)).rejects.toThrow(
      "record.macro: ts-loader has type-checked expanded code, which has no type annotations. Set `transpileOnly: true` in its options, and check your types with `tsc --noEmit`.",
    );
  });

  test("without it, an expansion that type-checks still builds", async () => {
    const project = createSample({
      ...CHECKING,
      "src/index.ts": `import { record } from "record.macro";\nconsole.log(record<{ id: 1 }>().keys.join());\n`,
    });
    await project.run("webpack", ...FLAGS);
    expect(await result(project)).toBe("id\n");
  });
});
