// A fixture is a folder: `code.*`, then `output.js` and `result.txt` (its exports when run), or `error.txt`.
// An `options.json` holds the build's options. Unless it says otherwise, the output imports its helpers, so that it
// shows its own expansion alone.
const fs = require("node:fs");
const path = require("node:path");
const { inspect, stripVTControlCharacters } = require("node:util");
const { ROOT } = require("./compile");

const FIXTURES = path.join(ROOT, "__fixtures__");
const foldersIn = (folder) =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

const fixtures = foldersIn(FIXTURES).flatMap((topic) =>
  foldersIn(path.join(FIXTURES, topic)).map((name) => {
    const folder = path.join(FIXTURES, topic, name);
    const read = (file) =>
      fs.existsSync(path.join(folder, file)) ? fs.readFileSync(path.join(folder, file), "utf8") : undefined;
    const source = fs.readdirSync(folder).find((file) => file.startsWith("code."));
    return {
      title: `${topic}/${name}`,
      folder,
      filename: path.join(folder, source),
      code: read(source),
      options: { helpers: "import", ...JSON.parse(read("options.json") ?? "{}") },
      expected: {
        "output.js": read("output.js"),
        "result.txt": read("result.txt"),
        "error.txt": read("error.txt"),
      },
    };
  }),
);

/** The exports of a module as text, which shows key order and keys that are `undefined`. */
async function show(exports) {
  const lines = [];
  for (const name of Object.keys(exports).sort()) {
    lines.push(`${name}: ${inspect(await exports[name], { depth: 9, breakLength: 110, compact: 9 })}\n`);
  }
  return lines.join("");
}

/** What a fixture gives, under the names of the files that hold what it should give. */
async function outcomeOf({ code, filename, options }, { compile, run }, host) {
  let output;
  try {
    output = compile(code, { filename, host, options }).code;
  } catch (error) {
    if (error.name !== "MacroError") throw error;
    return { "error.txt": `${stripVTControlCharacters(error.message).replace(`${filename}: `, "")}\n` };
  }
  return { "output.js": `${output}\n`, "result.txt": await show(run(output, { filename })) };
}

module.exports = { fixtures, outcomeOf, show };
