const { otherNode } = require("../support/other-nodes");
const { documented } = require("./support/docs");
const { TOOLS } = require("./support/processes");
const { registerCases } = require("./support/register-cases");
const { createSample } = require("./support/sample");

describe("on the Node.js that runs the tests", () =>
  registerCases(() => ({ node: process.execPath, tools: TOOLS }), {
    stripsTypes: Boolean(process.features.typescript),
  }));

describe("on Node.js 22", () =>
  registerCases(() => ({ node: otherNode(22), tools: TOOLS }), { stripsTypes: true }));

describe("on a Node.js that cannot mix the two kinds of hook", () =>
  registerCases(() => ({ node: otherNode("early22"), tools: TOOLS }), { stripsTypes: true }));

test.each([
  ["commonjs", "the Node.js that runs the tests", () => process.execPath],
  ["module", "the Node.js that runs the tests", () => process.execPath],
  ["module", "Node.js 22", () => otherNode(22)],
  ["module", "a Node.js that cannot mix hooks", () => otherNode("early22")],
])("Playwright Test runs in a %s package on %s, and names the user's line", async (type, _title, node) => {
  const project = createSample({
    ...documented("Playwright Test"),
    "package.json": { type },
    "tests/user.spec.ts": `import { test } from "@playwright/test";
      import { record } from "record.macro";
      import { fail, keys } from "../src/user";
      test("keys", () => console.log(keys(), record<{ own: 1 }>().keys));
      test("fail", () => fail());`,
  });
  const { message } = await project
    .run(node(), `${TOOLS}/node_modules/.bin/playwright`, "test", "--reporter=list")
    .catch((error) => error);
  expect(message).toContain("keys=id,name; [ 'own' ]");
  expect(message).toMatch(/tests\/user\.spec\.ts:4:\d+ › keys/);
  expect(message).toContain(`(${project.path("src/user.ts")}:7:`);
  expect(message).not.toContain("file:");
});
