const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { fixtures } = require("./support/fixtures");

const folder = path.join(__dirname, "versions");
let report;

beforeAll(() => {
  const node = Object.keys(require("./versions/package.json").optionalDependencies)
    .flatMap((name) =>
      ["node", "node.exe"].map((file) => path.join(folder, "node_modules", name, "bin", file)),
    )
    .find((file) => fs.existsSync(file));
  report = JSON.parse(
    execFileSync(node ?? process.execPath, [path.join(folder, "babel8.js")], {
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
