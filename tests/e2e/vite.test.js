const { withPage } = require("./support/browser");
const { documented } = require("./support/docs");
const {
  addField,
  augment,
  breakBase,
  createSample,
  renameField,
  THROW_SITE,
  userModule,
} = require("./support/sample");
const { viteCases } = require("./support/vite-cases");

const CONFIG = documented("Vite and Vitest");

viteCases(() => undefined);

test("a second build sees an edited base type, and maps a stack trace to the user's line", async () => {
  const project = createSample(CONFIG);
  const build = () => project.run("vite", "build", "--ssr", "src/index.ts", "--sourcemap");
  await build();
  expect(await project.run("node", "dist/index.mjs")).toBe("keys=id,name;\n");

  project.write(addField);
  await build();
  expect(await project.run("node", "dist/index.mjs")).toBe("keys=id,added,name;\n");
  await expect(project.run("node", "--enable-source-maps", "dist/index.mjs", "fail")).rejects.toThrow(
    THROW_SITE,
  );
});

test("build --watch recovers from a broken type, and follows an edit", async () => {
  const project = createSample({ ...CONFIG, ...breakBase });
  const watcher = project.start("vite", "build", "--ssr", "src/index.ts", "--watch");
  await watcher.until(() => expect(watcher.output()).toMatch(/record\.macro: .*Missing/));

  await watcher.sees(addField, () => project.run("node", "dist/index.mjs"), "keys=id,added,name;");
  await watcher.sees(renameField, () => project.run("node", "dist/index.mjs"), "keys=key,name;");
});

test("the dev server updates an open page when a type is mended, edited or augmented", async () => {
  const project = createSample({
    ...CONFIG,
    ...breakBase,
    "index.html": `<p></p><script type="module" src="/src/page.ts"></script>`,
    "src/page.ts": `import { keys } from "./user";\ndocument.querySelector("p")!.textContent = keys();\n`,
  });
  const server = project.start("vite", "--host", "127.0.0.1", "--port", "0");
  await withPage(async (page) => {
    const shown = () => page.textContent("body > p");
    await page.goto(await server.address());
    expect(await page.textContent("vite-error-overlay .message-body")).toMatch(/record\.macro: .*Missing/);

    await server.sees(addField, shown, "keys=id,added,name;");
    await server.sees(renameField, shown, "keys=key,name;");
    await server.sees(augment, shown, "keys=key,name,extra;");
    project.remove("src/extra.d.ts");
    await server.sees({}, shown, "keys=key,name;");
    await server.sees(
      {
        "src/types/base.ts": "export interface Base extends Shared {}",
        "src/shared.d.ts": "interface Shared { a: 1 }",
      },
      shown,
      "keys=a,name;",
    );
    await server.sees({ "src/tail.ts": "interface Shared { b: 1 }" }, shown, "keys=a,b,name;");
  });
});

test("the dev server watches the files of a type, outside its root too, and does not take them for imports", async () => {
  const project = createSample({
    ...CONFIG,
    "src/page/user.ts": userModule("../types"),
    "serve.mjs": `import { createServer } from "vite";
      const server = await createServer({ root: "src/page", configFile: "vite.config.mjs", server: { middlewareMode: true, ws: false } });
      const { client } = server.environments;
      await client.transformRequest("/user.ts");
      const { importedModules } = await client.moduleGraph.getModuleByUrl("/user.ts");
      console.log("files:", [...importedModules].filter(({ id }) => !id.startsWith("\\0")).length);
      setInterval(async () => console.log((await server.ssrLoadModule("/user.ts")).keys()), 200);`,
  });
  const server = project.start("node", "serve.mjs");
  await server.until(() => expect(server.output()).toContain("keys=id,name;"));
  expect(server.output()).toContain("files: 0");
  await server.sees(addField, server.output, "keys=id,added,name;");
});

describe("Vitest", () => {
  const KEYS_TEST = {
    "src/keys.test.ts": `import { keys } from "./user";\ntest("keys", () => console.log(keys()));\n`,
  };

  test("sees an edited base type through its cache of modules", async () => {
    const project = createSample({ ...CONFIG, ...KEYS_TEST });
    const runTests = () => project.run("vitest", "run", "--globals", "--experimental.fsModuleCache");
    expect(await runTests()).toContain("keys=id,name;");
    project.write(addField);
    expect(await runTests()).toContain("keys=id,added,name;");
  });

  test("runs a test again when a base type is edited", async () => {
    const project = createSample({ ...CONFIG, ...KEYS_TEST });
    const watcher = project.start("vitest", "--watch", "--globals");
    await watcher.until(() => expect(watcher.output()).toMatch(/keys=id,name;.*Waiting for file changes/s));
    await watcher.sees(addField, watcher.output, "keys=id,added,name;");
  });

  test("forgets the fields of a deleted augmentation", async () => {
    const project = createSample({ ...CONFIG, ...KEYS_TEST, ...augment });
    const watcher = project.start("vitest", "--watch", "--globals");
    await watcher.until(() =>
      expect(watcher.output()).toMatch(/keys=id,name,extra;.*Waiting for file changes/s),
    );
    project.remove("src/extra.d.ts");
    await watcher.sees(KEYS_TEST, watcher.output, "keys=id,name;");
  });

  test("leads a stack trace to the user's line", async () => {
    const project = createSample({
      ...CONFIG,
      "src/fail.test.ts": `import { fail } from "./user";\ntest("fail", () => fail());\n`,
    });
    await expect(project.run("vitest", "run", "--globals")).rejects.toThrow(THROW_SITE);
  });
});
