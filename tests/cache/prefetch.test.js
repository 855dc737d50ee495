// In a build of many modules, the first questions about the next ones are put together.
const fs = require("node:fs");
const { load, settle } = require("../support/checker");
const { compile } = require("../support/compile");
const { createProject, removeProjects } = require("../support/project");

const { SyncRpcChannel } = load("./typescript/dist/api/syncChannel.js");

afterAll(removeProjects);
afterEach(() => jest.restoreAllMocks());

test("a build seldom waits or looks at the disk, and sees what is edited while it runs", async () => {
  const COUNT = 200;
  const typeOf = (n, field) => `export interface User { ${field}${n}: 1 }`;
  const files = { "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"] } } };
  for (let n = 0; n < COUNT; n++)
    files[`src/${n}.ts`] =
      `import { record } from "record.macro"; import type { User } from "../types/${n >> 4}";
      record<User>().keys;`;
  for (let n = 0; n <= COUNT >> 4; n++) files[`types/${n}.ts`] = typeOf(n, "old");
  const project = createProject(files);
  await settle();
  const fieldsOf = (n) =>
    compile(project.read(`src/${n}.ts`), { filename: project.path(`src/${n}.ts`) }).metadata.recordMacro
      .records[0].fields;

  for (let n = 0; n < 16; n++) expect(fieldsOf(n)).toEqual(["old0"]);
  const [waits, stats] = [
    jest.spyOn(SyncRpcChannel.prototype, "requestBytesSync"),
    jest.spyOn(fs, "statSync"),
  ];
  for (let n = 16; n < 160; n++) expect(fieldsOf(n)).toEqual([`old${n >> 4}`]);
  expect(waits.mock.calls.length).toBeGreaterThan(0);
  expect(waits.mock.calls.length).toBeLessThan(144 * 0.75);
  expect(stats.mock.calls.length).toBeGreaterThan(144);
  expect(stats.mock.calls.length).toBeLessThan((144 * COUNT) / 4);

  project.write({ "types/10.ts": typeOf(10, "new") });
  for (let n = 160; n < 176; n++) expect(fieldsOf(n)).toEqual(["new10"]);
  // A module that is compiled again means a new build, which looks for new files too.
  project.write({ "more.ts": 'export {}; declare module "./types/11" { interface User { added: 1 } }' });
  expect(fieldsOf(175)).toEqual(["new10"]);
  for (let n = 176; n < 192; n++) expect(fieldsOf(n)).toEqual(["old11", "added"]);
});
