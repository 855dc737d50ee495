const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { fixtures } = require("../support/fixtures");
const { otherNode } = require("../support/other-nodes");

const folder = path.join(__dirname, "../versions");
let report;

beforeAll(() => {
  report = JSON.parse(
    execFileSync(otherNode(22), [path.join(folder, "babel8.js")], {
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    }),
  );
});

test("is Babel 8", () => expect(report.version).toMatch(/^8\./));

describe.each(["plugin", "macro"])("through the %s", (host) => {
  test.each(fixtures)("$title", ({ title, expected }) =>
    expect(report.outcomes[`${host} ${title}`]).toEqual(expected),
  );
});
