// Frameworks that run a bundler of their own.
const fs = require("node:fs");
const { documented, documentedCommands } = require("./support/docs");
const { installTools } = require("./support/install");
const { freePort } = require("./support/processes");
const { addField, createSample, createToolProject, detach, types, userModule } = require("./support/sample");

let tools;
beforeAll(() => void (tools = installTools("frameworks", { node: 24 })));

const WRITE = `import { setIn } from "record.macro";
  export const written = (rows = [{ n: 1 }]) => "n=" + setIn(rows, (x) => x[0].n, 2)[0].n + ";";`;

describe("Nuxt", () => {
  const CONFIG = documented("Nuxt")["nuxt.config.ts"];
  const createApp = (config, files) =>
    createToolProject(
      {
        "package.json": { private: true, type: "module" },
        "nuxt.config.ts": config.replace("vite: {", "devtools: { enabled: false }, vite: {"),
        "tsconfig.json": {
          files: [],
          references: ["app", "server", "shared"].map((name) => ({ path: `./.nuxt/tsconfig.${name}.json` })),
        },
        ...types("src/types"),
        "src/user.ts": userModule("./types"),
        "src/write.ts": WRITE,
        "app/app.vue": `<script setup lang="ts">
          import { keys } from "../src/user";
          import { written } from "../src/write";
          </script><template><p>{{ keys() + written() }}</p></template>`,
        "server/api/user.ts": `import { keys } from "../../src/user";
          import { written } from "../../src/write";
          export default defineEventHandler(() => keys() + written());`,
        ...files,
      },
      tools,
    );
  async function buildAndServe(project) {
    await project.run("nuxt", "build");
    const port = await freePort();
    const node = `${tools}/node_modules/.bin/node`;
    const server = detach(project, ".output").start(
      "env",
      "HOST=127.0.0.1",
      `PORT=${port}`,
      node,
      "server/index.mjs",
    );
    const address = await server.address();
    return { server, read: async (route) => (await fetch(address + route)).text() };
  }

  test("a page and a server route run from the output alone", async () => {
    const { read } = await buildAndServe(createApp(CONFIG));
    expect(await read("/")).toContain("<p>keys=id,name;n=2;</p>");
    expect(await read("/api/user")).toBe("keys=id,name;n=2;");
  });

  test("without Nitro's plugin, a server route names the set-up", async () => {
    const { server, read } = await buildAndServe(createApp(CONFIG.replace(/nitro: .*/, "")));
    await read("/api/user");
    await server.until(() => expect(server.output()).toContain("`record` ran without being compiled"));
  });

  test("the dev server follows an edit to a type", async () => {
    const port = await freePort();
    const server = createApp(CONFIG).start("nuxt", "dev", "--host", "127.0.0.1", "--port", String(port));
    const reader = (route) => async () => (await fetch(`http://127.0.0.1:${port}${route}`)).text();
    await server.sees({}, reader("/"), "<p>keys=id,name;n=2;</p>");
    await server.sees(addField, reader("/"), "<p>keys=id,added,name;n=2;</p>");
    await server.sees({}, reader("/api/user"), "keys=id,added,name;n=2;");
  });
});

test("NestJS injects by decorator metadata beside an expansion", async () => {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
    types: [],
  };
  const project = createToolProject(
    {
      ...documented("NestJS"),
      ...types("src/types"),
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "nest-cli.json": { sourceRoot: "src" },
      "src/write.ts": WRITE,
      "src/main.ts": `import { Injectable, Module } from "@nestjs/common";
        import { NestFactory } from "@nestjs/core";
        import { record } from "record.macro";
        import type { User } from "./types";
        import { written } from "./write";
        @Injectable() class Users { make = record<User>().make }
        @Injectable() class Report { constructor(readonly users: Users) {} }
        @Module({ providers: [Users, Report] }) class App {}
        void NestFactory.createApplicationContext(App, { logger: false }).then((app) =>
          console.log(app.get(Report).users.make({ name: "Ada", id: 1 }), written()));`,
    },
    tools,
  );
  // Nest leaves out of its bundle what it finds in this folder, this package too.
  fs.symlinkSync(`${tools}/node_modules`, project.path("node_modules"));
  await project.run(...documentedCommands("NestJS")[0]);
  expect(project.read("dist/main.js")).not.toMatch(/require\("[^"]*record\.macro/);
  expect(await project.run("node", "dist/main.js")).toBe("{ id: 1, name: 'Ada' } n=2;\n");
});

test("wrangler bundles a worker from the esbuild step", async () => {
  const project = createSample(
    {
      ...documented("Cloudflare Workers"),
      "src/write.ts": WRITE,
      "src/index.ts": `import { keys } from "./user";
        import { written } from "./write";
        export default { fetch: () => new Response(keys() + written()) };`,
    },
    tools,
  );
  await project.run("wrangler", "deploy", "--dry-run", "--outdir", "out");
  const worker = detach(project, "out");
  worker.write({
    "package.json": { type: "module" },
    "run.js": `import worker from "./worker.js";\nconsole.log(await worker.fetch().text());`,
  });
  expect(await worker.run("node", "run.js")).toBe("keys=id,name;n=2;\n");
});
