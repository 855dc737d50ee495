const tools = require("./support/compile");
const { fixtures, outcomeOf, show } = require("./support/fixtures");

describe.each(["plugin", "macro"])("through the %s", (host) => {
  test.each(fixtures)("$title", async (fixture) => {
    expect(await outcomeOf(fixture, tools, host)).toEqual(fixture.expected);
  });
});

const working = fixtures.filter(({ expected }) => expected["output.js"]);

describe.each([
  ["inline", "speed"],
  ["import", "speed"],
  ["inline", "size"],
])("with helpers: %s, for %s", (helpers, optimize) => {
  test.each(working)("$title gives the same result, also on old engines", async (fixture) => {
    const { filename, options, expected } = fixture;
    const { code } = tools.compile(fixture.code, { filename, options: { ...options, helpers, optimize } });
    for (const targets of [{ node: "current" }, { ie: "11" }])
      expect(await show(tools.run(code, { filename, targets }))).toBe(expected["result.txt"]);
  });
});

// Later plugins change nodes in place, so one node in two places would be changed twice.
test.each(working)("$title uses no AST node twice", ({ code, filename, options }) => {
  const { ast } = tools.compile(code, { filename, options: { ...options, helpers: "inline" }, ast: true });
  const nodes = [];
  tools.babel.types.traverseFast(ast, (node) => void nodes.push(node));
  expect(new Set(nodes).size).toBe(nodes.length);
});
