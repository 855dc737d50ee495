// Rewrites what every fixture expects. Read the diff before you keep it.
const fs = require("node:fs");
const path = require("node:path");
const tools = require("../tests/support/compile");
const { fixtures, outcomeOf } = require("../tests/support/fixtures");

async function update(fixture) {
  const outcome = await outcomeOf(fixture, tools, "plugin");
  for (const name of Object.keys(fixture.expected)) {
    const file = path.join(fixture.folder, name);
    if (outcome[name] === undefined) fs.rmSync(file, { force: true });
    else fs.writeFileSync(file, outcome[name]);
  }
}

for (const fixture of fixtures) {
  update(fixture).catch((error) => {
    console.error(fixture.title, error);
    process.exitCode = 1;
  });
}
