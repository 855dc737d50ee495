const tools = require("./support/compile");
const { fixtures, outcomeOf, show } = require("./support/fixtures");

describe.each(["plugin", "macro"])("through the %s", (host) => {
  test.each(fixtures)("$title", async (fixture) => {
    expect(await outcomeOf(fixture, tools, host)).toEqual(fixture.expected);
  });
});

const working = fixtures.filter(({ expected }) => expected["output.js"]);

test.each(working)(
  "$title gives the same result when lowered for old engines",
  async ({ expected, filename }) => {
    const exports = tools.run(expected["output.js"], { filename, targets: { ie: "11" } });
    expect(await show(exports)).toBe(expected["result.txt"]);
  },
);

// Later plugins change nodes in place, so one node in two places would be changed twice.
test.each(working)("$title uses no AST node twice", ({ code, filename, options }) => {
  const { ast } = tools.compile(code, { filename, options, ast: true });
  const nodes = [];
  tools.babel.types.traverseFast(ast, (node) => void nodes.push(node));
  expect(new Set(nodes).size).toBe(nodes.length);
});
