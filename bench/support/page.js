// Puts results into docs/performance.md, each between <!-- bench:NAME --> and <!-- /bench -->.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const prettier = require("prettier");
const { HEADLINES } = require("../headlines");
const { devDependencies } = require("../package.json");
const { VERSIONS } = require("../timing/engines");
const { rowsOf, table } = require("./format");
const { ROOT } = require("./workspace");

const DOCS = path.join(ROOT, "docs");
const PAGE = path.join(DOCS, "performance.md");
const HEAD = ["Task", "Against", "Result", "On many shapes", "Case"];
const PEERS = ["fast-deep-equal", "immer", "sury", "typia", "valibot", "zod"];

function machine() {
  const cpus = os.cpus();
  return (
    `Measured on ${cpus[0].model.trim()}, ${cpus.length} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ` +
    `${os.type()} ${os.arch()}, with Node ${process.versions.node} (newest: ${VERSIONS.newest}; Bun ${VERSIONS.bun}) ` +
    `and Babel ${require("@babel/core").version}, ` +
    `against ${PEERS.map((name) => `${name} ${devDependencies[name]}`).join(", ")}.`
  );
}

function placeOf(name, page) {
  const place = new RegExp(`(?<=<!-- bench:${name} -->).*?(?=<!-- /bench -->)`, "s").exec(page);
  if (!place) throw new Error(`${PAGE} has no place for the section "${name}".`);
  return { text: place[0].trim(), start: place.index, end: place.index + place[0].length };
}

/** A cell that this run has not measured keeps its text from `oldRows`. */
function headlineRows(oldRows, { name, cases, only }, result) {
  return HEADLINES.map((headline) => {
    const { labels, filter } = headline;
    const [group, one, part] = filter.split("/");
    const isMeasured = group === name && cases.includes(one) && (!part || (only[0] ?? part) === part);
    const [, , ...old] = oldRows.find((row) => labels.every((label, at) => row[at] === label)) ?? [];
    const [first, second] = isMeasured ? headline.cellsOf(result) : [];
    return [...labels, first ?? old[0] ?? "", second ?? old[1] ?? "", `\`${group}/${one}\``];
  });
}

/** `run` names the group and the cases that gave `result`. */
async function writePage(run, result) {
  let page = fs.readFileSync(PAGE, "utf8");
  // The page names one machine, so another's figures cannot stay.
  const isSameMachine = placeOf("machine", page).text === machine();
  const oldRows = isSameMachine ? rowsOf(placeOf("headlines", page).text) : [];
  const sections = { headlines: table(HEAD, headlineRows(oldRows, run, result)), machine: machine() };
  for (const [name, text] of Object.entries(sections)) {
    const { start, end } = placeOf(name, page);
    page = `${page.slice(0, start)}\n\n${text}\n\n${page.slice(end)}`;
  }
  fs.writeFileSync(
    PAGE,
    await prettier.format(page, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE }),
  );
  // A chart of some of a group's cases would lose the others' panels.
  const images = run.isWhole ? Object.entries(result.images ?? {}) : [];
  for (const [name, svg] of images) fs.writeFileSync(path.join(DOCS, "images", name), svg);
}

module.exports = { writePage };
