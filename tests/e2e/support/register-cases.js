// The tests of record.macro/register, for one version of Node.js.
const { documentedCommands } = require("./docs");
const { addField, breakBase, createSample, THROW_SITE } = require("./sample");

const [TSX, NODE_WITH_TSX, NODE, NODE_TEST] = documentedCommands("Node.js and tsx");
const REVERSED = ["node", "--import", "record.macro/register", "--import", "tsx", "seed.ts"];

/** Node's own stripping leaves modules as they are written, so each kind has its own text. */
const FILES = {
  module: {
    "seed.ts": `import { fail, keys } from "./src/user.ts";\nconsole.log(keys());\nif (process.argv[2]) fail();\n`,
  },
  commonjs: {
    "src/user.ts": `const { record } = require("record.macro");
import type { User } from "./types";

const UserRecord = record<User>();
module.exports = { UserRecord, fail, keys: () => "keys=" + UserRecord.keys.join() + ";" };
function fail(): never {
  throw new Error("on purpose");
}`,
    "seed.ts": `const { fail, keys } = require("./src/user.ts");\nconsole.log(keys());\nif (process.argv[2]) fail();\n`,
  },
};

/** @param place Gives the Node.js to run, and the install to work in. */
function registerCases(place, { stripsTypes }) {
  function createScript(type, files) {
    const { node, tools } = place();
    const project = createSample({ "package.json": { type }, ...FILES[type], ...files }, tools);
    const cli = `${tools}/node_modules/tsx/dist/cli.mjs`;
    const run = ([command, ...args]) => project.run(node, ...(command === "tsx" ? [cli, ...args] : args));
    return { ...project, run };
  }

  const lines = [TSX, NODE_WITH_TSX, REVERSED, ...(stripsTypes ? [NODE] : [])].map((words) =>
    words.join(" "),
  );
  describe.each(["module", "commonjs"])("in a %s package", (type) => {
    test.each(lines)("%s runs, and maps a stack trace", async (line) => {
      const [command, ...args] = line.split(" ");
      const failing = createScript(type).run([command, "--enable-source-maps", ...args, "fail"]);
      await expect(failing).rejects.toThrow("keys=id,name;");
      await expect(failing).rejects.toThrow(THROW_SITE);
    });
  });

  test("a second run sees an edited base type through tsx's cache", async () => {
    const project = createScript("module");
    expect(await project.run(TSX)).toBe("keys=id,name;\n");
    project.write(addField);
    expect(await project.run(TSX)).toBe("keys=id,added,name;\n");
  });

  test.each(lines)("under %s, the two kinds of module import each other", async (line) => {
    const project = createScript("module", {
      "seed.ts": `import fs from "node:fs";
        import both from "./both.cts";
        console.log(both.keys, await both.other(), fs.readFileSync("both.cts", "utf8").includes("record<"));`,
      "both.cts": `const { record } = require("record.macro");
        module.exports = { keys: record<{ a: 1 }>().keys, other: async () => (await import("./src/user.ts")).keys() };`,
    });
    expect(await project.run(line.split(" "))).toBe("[ 'a' ] keys=id,name; true\n");
  });

  test("a build error is shown with its frame", async () => {
    await expect(createScript("module", breakBase).run(TSX)).rejects.toThrow(
      /record\.macro: .*Missing[^]*> 4 \|/,
    );
  });

  if (!stripsTypes) return;
  test("node --test runs, with options from the environment", async () => {
    const project = createScript("module", {
      ".env": `RECORD_MACRO_OPTIONS='{"layout":"sparse"}'`,
      "user.test.ts": `import { UserRecord } from "./src/user.ts";\nconsole.log("layout=" + UserRecord.layout);\n`,
    });
    expect(await project.run(["node", "--env-file=.env", ...NODE_TEST.slice(1)])).toContain("layout=sparse");
  });
}

module.exports = { registerCases };
