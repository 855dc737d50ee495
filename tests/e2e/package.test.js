const { createToolProject } = require("./support/sample");

test("each entry point's types match its code, however it is imported", async () => {
  expect(await createToolProject({}).run("attw", process.env.E2E_TARBALL)).toContain("No problems found");
});
