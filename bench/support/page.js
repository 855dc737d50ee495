// Puts results into docs/performance.md, each between <!-- bench:NAME --> and <!-- /bench -->.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const prettier = require("prettier");
const { devDependencies } = require("../package.json");
const { ROOT } = require("./workspace");

const DOCS = path.join(ROOT, "docs");
const PAGE = path.join(DOCS, "performance.md");

function machine() {
  const cpus = os.cpus();
  const tools = Object.entries(devDependencies).map(([name, version]) => `${name} ${version}`);
  return (
    `Measured on ${cpus[0].model.trim()}, ${cpus.length} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ` +
    `${os.type()} ${os.arch()}, with Node ${process.versions.node} and Babel ${require("@babel/core").version}. ` +
    `Peers and their tools: ${tools.join(", ")}.`
  );
}

async function writePage({ sections, images = {} }) {
  let page = fs.readFileSync(PAGE, "utf8");
  for (const [name, text] of Object.entries({ ...sections, machine: machine() })) {
    const place = new RegExp(`(<!-- bench:${name} -->).*?(<!-- /bench -->)`, "s");
    if (!place.test(page)) throw new Error(`${PAGE} has no place for the section "${name}".`);
    page = page.replace(place, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  }
  fs.writeFileSync(
    PAGE,
    await prettier.format(page, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE }),
  );
  fs.mkdirSync(path.join(DOCS, "images"), { recursive: true });
  for (const [name, svg] of Object.entries(images)) fs.writeFileSync(path.join(DOCS, "images", name), svg);
}

module.exports = { writePage };
