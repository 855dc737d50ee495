const fs = require("node:fs");
const { pluginTester } = require("babel-plugin-tester/pure");
const { HOSTS } = require("../support/compile");
const { fixtures } = require("../support/fixtures");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const cases = Object.fromEntries(
  fixtures
    .filter(({ title }) => /^(record|types|errors)\//.test(title))
    .map(({ title, filename, code, options, expected }) => [
      title,
      { filename, code, options, output: expected["output.js"], error: expected["error.txt"] },
    ]),
);

for (const [host, entryFor] of Object.entries(HOSTS)) {
  const tests = Object.entries(cases).map(([title, { filename, code, options, output, error }]) => ({
    title,
    code,
    ...(error ? { throws: error.split("\n")[0] } : { output }),
    pluginOptions: entryFor(options)[1],
    babelOptions: { filename },
  }));
  pluginTester({
    plugin: entryFor({})[0],
    pluginName: host,
    babelOptions: { presets: ["@babel/preset-typescript"], sourceType: "unambiguous" },
    tests,
  });
}

describe("the recipe in docs/testing.md", () => {
  const page = fs.readFileSync(`${__dirname}/../../docs/testing.md`, "utf8");
  const [recipe] = /(?<=^\/\/ expansions\.test\.js\n).*?(?=^```)/ms.exec(page);
  const project = createProject({
    "fixtures/user/user.ts": "export interface User { id: number }",
    "fixtures/user/code.ts": `import { record } from "record.macro"; import type { User } from "./user";
      export default record<User>().keys;`,
  });
  // oxlint-disable-next-line typescript/no-implied-eval -- running the page's own text is the point
  new Function("require", "__dirname", recipe)(require, project.folder);

  describe("afterwards", () => {
    test("has written the output", () =>
      expect(project.read("fixtures/user/output.js")).toBe('export default ["id"];'));
  });
});
