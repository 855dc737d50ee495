// Caching Babel hosts with none of this package's set-up.
const { documented } = require("./support/docs");
const { addField, createSample, userModule } = require("./support/sample");

const warningsIn = (output) => output.match(/record\.macro: .* may rest on types in other files.*/g) ?? [];

const TWO_USERS = {
  "src/second.ts": userModule("./types"),
  "src/index.ts": `import "./second";\nimport { keys } from "./user";\nprocess.stdout.write(keys());\n`,
  "src/index.test.ts": `import "./index";\ntest("loads", () => {});\n`,
  "webpack.config.js": `module.exports = {
    mode: "development",
    target: "node",
    cache: { type: "filesystem" },
    resolve: { extensions: [".ts"] },
    module: { rules: [{ test: /\\.ts$/, loader: "babel-loader" }] },
  };`,
};

const HOSTS = [
  {
    host: "babel-loader",
    remedy: "record.macro/loader",
    build: async (project) => (await project.run("webpack")) + (await project.run("node", "dist/main.js")),
  },
  { host: "babel-jest", remedy: "record.macro/jest", build: (project) => project.run("jest") },
];

describe.each(HOSTS)("plain $host", ({ remedy, build }) => {
  test("gets one warning that names the remedy, and does go stale", async () => {
    const project = createSample({ ...documented("Babel plugin"), ...TWO_USERS });
    const output = await build(project);
    expect(output).toContain("keys=id,name;");
    expect(warningsIn(output)).toEqual([expect.stringContaining(remedy)]);

    // If this ever sees the new field, the host has learnt to follow types and the warning should go.
    project.write(addField);
    expect(await build(project)).toContain("keys=id,name;");
  });

  test("gets none with `staleWarning: false`", async () => {
    const config = documented("Babel plugin")["babel.config.js"].replace(
      '"record.macro/plugin"',
      '["record.macro/plugin", { staleWarning: false }]',
    );
    const output = await build(createSample({ "babel.config.js": config, ...TWO_USERS }));
    expect(output).toContain("keys=id,name;");
    expect(warningsIn(output)).toEqual([]);
  });
});

test("the macro warns too", async () => {
  const output = await createSample({ ...documented("babel-plugin-macros"), ...TWO_USERS }).run("jest");
  expect(output).toContain("keys=id,name;");
  expect(warningsIn(output)).toHaveLength(1);
});

test("a type that is declared where it is used gets no warning", async () => {
  const project = createSample({
    ...documented("Babel plugin"),
    "src/own.test.ts": `import { record } from "record.macro";\ntest("own", () => void process.stdout.write("keys=" + record<{ id: number }>().keys));`,
  });
  const output = await project.run("jest");
  expect(output).toContain("keys=id");
  expect(warningsIn(output)).toEqual([]);
});
