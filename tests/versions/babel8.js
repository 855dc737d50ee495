// Prints what every fixture gives under Babel 8, which needs a newer Node.js than Jest may be running on.
const { HOSTS, toolchain } = require("../support/compile");
const { fixtures, outcomeOf } = require("../support/fixtures");

async function main() {
  const tools = toolchain(require);
  const outcomes = {};
  for (const host of Object.keys(HOSTS)) {
    for (const fixture of fixtures) {
      outcomes[`${host} ${fixture.title}`] = await outcomeOf(fixture, tools, host).catch((error) => ({
        crash: error.stack,
      }));
    }
  }
  console.log(JSON.stringify({ version: tools.babel.version, outcomes }));
}

void main();
