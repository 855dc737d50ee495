// Modules that need the same helpers, and a way to count the helpers in a bundle.
const fs = require("node:fs");
const path = require("node:path");
const { TOOLS } = require("./processes");

/** A module whose `report` writes through a path, compares and validates. */
const model = (name) => `import { equals, schema, setIn } from "record.macro";
interface Item { ${name}: number; at?: Date; tags: string[] }
const Item = schema<Item>();
export function report(): string {
  const items: Item[] = [{ ${name}: 1, tags: [] }];
  const next = setIn(items, (x) => x[0].${name}, 2);
  const result = Item.validate(JSON.parse('{ "${name}": "one", "tags": [] }'));
  return "${name}=" + next[0].${name} + "," + equals<Item[]>()(items, next) + "," + result.issues?.[0].path + ";";
}
`;
const reportOf = (name) => `${name}=2,false,${name};`;

const MODELS = {
  "src/first.ts": model("first"),
  "src/deep/second.ts": model("second"),
  "src/index.ts": `import { report as first } from "./first";
    import { report as second } from "./deep/second";
    console.log(first() + second());`,
};
const PRINTED = `${reportOf("first")}${reportOf("second")}\n`;

const textUnder = (folder, pattern = /\.[cm]?js$/) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"))
    .join("\n");

const HELPERS = textUnder(path.join(__dirname, "../../../dist/runtime"), /\.mjs$/);
/** The messages that the helpers hold once. A minifier has to keep them. */
const FINGERPRINTS = Array.from(HELPERS.matchAll(/["`]([a-z][\w ,]{19,})/gi), ([, text]) => text).filter(
  (text) => text.includes(" ") && HELPERS.split(text).length === 2,
);

/** The most copies of any one helper that `code` holds. */
const mostCopiesIn = (code) => Math.max(...FINGERPRINTS.map((text) => code.split(text).length - 1));

/** Whether a bundle has the fast path of a number, which alone tests for -0. */
const hasFastPath = (code) => /Object\.is\(\w+, ?-0\)/.test(code);

/** Gives `project` an install of the package as pnpm lays one out, and returns a function that takes it away. */
function installLinked(project, tools = TOOLS) {
  const store = ".pnpm/record.macro@0.1.0/node_modules/record.macro";
  fs.cpSync(`${tools}/node_modules/record.macro`, project.path(`node_modules/${store}`), { recursive: true });
  fs.symlinkSync(store, project.path("node_modules/record.macro"));
  return () => {
    project.remove(`node_modules/${store}`);
    // An empty package hides the one in the install above.
    project.write({ [`node_modules/${store}/package.json`]: { exports: {} } });
  };
}

module.exports = { hasFastPath, installLinked, model, MODELS, mostCopiesIn, PRINTED, reportOf, textUnder };
