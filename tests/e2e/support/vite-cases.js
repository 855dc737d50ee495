// The parts of an app that Vite compiles apart from the rest.
const fs = require("node:fs");
const { withPage } = require("./browser");
const { documented } = require("./docs");
const { createSample } = require("./sample");

const PARTS = {
  ...documented("Vite and Vitest"),
  "index.html": `<p id="worker"></p><p id="package"></p><script type="module" src="/src/page.ts"></script>`,
  "src/page.ts": `import { names } from "shipped";
    document.getElementById("package")!.textContent = "package=" + names + ";";
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => (document.getElementById("worker")!.textContent = data);`,
  "src/worker.ts": `import { keys } from "./user";\npostMessage(keys());\n`,
  "node_modules/shipped/package.json": {
    name: "shipped",
    version: "1.0.0",
    type: "module",
    exports: "./index.ts",
  },
  "node_modules/shipped/types.ts": `export interface Theme { color: string }\n`,
  "node_modules/shipped/index.ts": `import { record } from "record.macro";
    import type { Theme } from "./types";
    export const names = record<Theme>().keys.join();`,
};

/** Serves the project, and waits for the page to show each of `texts`. */
async function shows(project, command, ...texts) {
  const server = project.start("vite", command, "--host", "127.0.0.1", "--port", "0");
  await withPage(async (page) => {
    await page.goto(await server.address());
    for (const text of texts) await server.sees({}, () => page.textContent("body"), text);
  });
  await server.stop();
  return server.output();
}

/** @param tools Gives the install to work in. */
function viteCases(tools) {
  test("a build expands a worker, and a package that ships TypeScript", async () => {
    const project = createSample(PARTS, tools());
    await project.run("vite", "build");
    await shows(project, "preview", "keys=id,name;", "package=color;");
  });

  test("so does the dev server, which bundles the package again only when its type has changed", async () => {
    const project = createSample(PARTS, tools());
    const bundledAt = () => fs.statSync(project.path("node_modules/.vite/deps/shipped.js")).mtimeMs;
    expect(await shows(project, "dev", "keys=id,name;", "package=color;")).not.toMatch(
      /deprecat|warn|error/i,
    );
    const first = bundledAt();
    await shows(project, "dev", "package=color;");
    expect(bundledAt()).toBe(first);

    project.write({
      "src/theme.d.ts": `export {};\ndeclare module "../node_modules/shipped/types" { interface Theme { size?: 1 } }\n`,
    });
    await shows(project, "dev", "package=color,size;");
  });
}

module.exports = { shows, viteCases };
