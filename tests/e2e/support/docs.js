// The tests take their configs from the set-up page, so that the page cannot drift from what works.
const fs = require("node:fs");
const path = require("node:path");

const PAGE = fs.readFileSync(path.join(__dirname, "../../../docs/setup.md"), "utf8");

/** The files shown under a heading. A code block names its file in a comment on its first line. */
function documented(heading) {
  const section = PAGE.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";
  const blocks = [...section.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms)];
  if (blocks.length === 0) throw new Error(`docs/setup.md shows no config under "${heading}".`);
  return Object.fromEntries(blocks.map(([, name, code]) => [name, code]));
}

module.exports = { documented };
