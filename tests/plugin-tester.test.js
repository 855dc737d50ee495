const { pluginTester } = require("babel-plugin-tester/pure");
const { HOSTS } = require("./support/compile");
const { fixtures } = require("./support/fixtures");

const cases = Object.fromEntries(
  fixtures
    .filter(({ title }) => /^(record|types|errors)\//.test(title))
    .map(({ title, filename, code, options, expected }) => [
      title,
      { filename, code, options, output: expected["output.js"], error: expected["error.txt"] },
    ]),
);

for (const [host, entryFor] of Object.entries(HOSTS)) {
  const tests = Object.entries(cases).map(([title, { filename, code, options, output, error }]) => ({
    title,
    code,
    ...(error ? { throws: error.split("\n")[0] } : { output }),
    pluginOptions: entryFor(options)[1],
    babelOptions: { filename },
  }));
  pluginTester({
    plugin: entryFor({})[0],
    pluginName: host,
    babelOptions: { presets: ["@babel/preset-typescript"], sourceType: "unambiguous" },
    tests,
  });
}
