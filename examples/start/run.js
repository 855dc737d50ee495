// Prints the example, its expansion, and the result of running that.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");

const filename = path.join(__dirname, "example.ts");
const source = fs.readFileSync(filename, "utf8");
const { code } = babel.transformSync(source, {
  filename,
  configFile: false,
  presets: ["@babel/preset-typescript"],
  plugins: [require("record.macro/plugin")],
});
const result = execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" });

for (const [title, text] of Object.entries({ Source: source, Expansion: code, Result: result })) {
  console.log(`\n--- ${title} ---\n\n${text.trim()}`);
}
