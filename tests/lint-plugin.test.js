const path = require("node:path");
const { rules } = require("../scripts/lint-plugin");

/** What the rule says about an import in a file of src/. */
function problemsWith(file, value) {
  const problems = [];
  const context = {
    filename: path.join(__dirname, "../src", file),
    report: ({ message }) => problems.push(message),
  };
  const [onImport] = Object.values(rules.layers.create(context));
  onImport({ source: { value } });
  return problems;
}

const ABOVE = "which is above it. Move what both need further down.";

test.each([
  ["plan/codec.ts", "../model/shape", undefined],
  ["model/shape.ts", "./rule", undefined],
  ["hosts/plugin.ts", "../expand", undefined],
  ["model/shape.ts", "../plan", `src/model/ may not import src/plan/, ${ABOVE}`],
  ["errors.ts", "./uses/use", `src/ may not import src/uses/, ${ABOVE}`],
  ["emit/module/output.ts", "../schema", `src/emit/module/ may not import src/emit/, ${ABOVE}`],
  [
    "runtime/convert/keys.ts",
    "../form/entries",
    `src/runtime/convert/ may not import src/runtime/form/, ${ABOVE}`,
  ],
  ["plan/codec.ts", "./new/file", "Give src/plan/ a place in LAYERS of scripts/lint-plugin.js."],
])("%s importing %s", (file, specifier, problem) => {
  expect(problemsWith(file, specifier)).toEqual(problem ? [problem] : []);
});
