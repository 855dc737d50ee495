// The parts of an app that Vite compiles apart from the rest.
const fs = require("node:fs");
const { withPage } = require("./browser");
const { documented } = require("./docs");
const { createSample } = require("./sample");
const { model, reportOf } = require("./shared-helpers");

const PARTS = {
  ...documented("Vite and Vitest"),
  "index.html": `<p id="worker"></p><p id="package"></p><script type="module" src="/src/page.ts"></script>`,
  "src/page.ts": `import { names, report } from "shipped";
    document.getElementById("package")!.textContent = "package=" + names + ";" + report();
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => (document.getElementById("worker")!.textContent = data);`,
  "src/worker.ts": `import { report } from "./model";\nimport { keys } from "./user";\npostMessage(keys() + report());\n`,
  "src/model.ts": model("worker"),
  "node_modules/shipped/model.ts": model("shipped"),
  "node_modules/shipped/package.json": {
    name: "shipped",
    version: "1.0.0",
    type: "module",
    exports: "./index.ts",
  },
  "node_modules/shipped/types.ts": `export interface Theme { color: string }\n`,
  "node_modules/shipped/index.ts": `import { record } from "record.macro";
    import type { Theme } from "./types";
    export { report } from "./model";
    export const names = record<Theme>().keys.join();`,
};

const TEXTS = [`keys=id,name;${reportOf("worker")}`, `package=color;${reportOf("shipped")}`];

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
    await shows(project, "preview", ...TEXTS);
  });

  test("so does the dev server, which bundles the package again only when its type has changed", async () => {
    const project = createSample(PARTS, tools());
    const bundledAt = () => fs.statSync(project.path("node_modules/.vite/deps/shipped.js")).mtimeMs;
    expect(await shows(project, "dev", ...TEXTS)).not.toMatch(/deprecat|warn|error/i);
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
