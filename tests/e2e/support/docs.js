// The tests take their configs from the set-up page, so that the page cannot drift from what works.
const fs = require("node:fs");
const path = require("node:path");

const PAGE = fs.readFileSync(path.join(__dirname, "../../../docs/setup.md"), "utf8");

const sectionOf = (heading) => PAGE.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`)) ?? "";

/** The files shown under a heading. A code block names its file in a comment on its first line. */
function documented(heading) {
  const blocks = [...sectionOf(heading).matchAll(/^```(?:js|ts|jsonc)\n\/\/ (\S+)\n(.*?)^```/gms)];
  if (blocks.length === 0) throw new Error(`docs/setup.md shows no config under "${heading}".`);
  return Object.fromEntries(blocks.map(([, name, code]) => [name, code]));
}

/** The commands shown under a heading, as lists of words. */
const documentedCommands = (heading) =>
  /^```sh\n(.*?)\n```/ms
    .exec(sectionOf(heading))[1]
    .split("\n")
    .map((line) => line.replace(/ +#.*/, "").split(" "));

module.exports = { documented, documentedCommands };
