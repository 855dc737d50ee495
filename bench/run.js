const { parseArgs } = require("node:util");
const { HEADLINES } = require("./headlines");
const { ENGINES } = require("./timing/engines");
const { writePage } = require("./support/page");

const GROUPS = Object.fromEntries(
  ["speed", "layouts", "size", "app", "build"].map((name) => [name, require(`./${name}`)]),
);

const USAGE = `Usage: npm run bench -- [--write] [--engine NAME]... [page | GROUP | GROUP/CASE | speed/CASE/FIELDS/SHAPES]...

With no names, runs everything and rewrites the table and the chart of docs/performance.md.
With names, only prints; --write then renews the cells that they measure, and keeps the others.
\`page\` names just what that page shows. Examples: size, app/size/json, build/first, speed/update/10/one.
The speed cases run on each engine that is named, or else on all: ${Object.keys(ENGINES).join(", ")}. All but the first need micromamba.

${Object.entries(GROUPS)
  .map(([name, { cases }]) => `${name}: ${cases.join(" ")}`)
  .join("\n")}`;

const ON_PAGE = [...new Set(HEADLINES.map(({ filter }) => filter)), "layouts"];

function plan(args) {
  const options = {
    write: { type: "boolean" },
    engine: { type: "string", multiple: true },
    help: { type: "boolean" },
  };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const engines = values.engine ?? Object.keys(ENGINES);
  const stray = engines.find((engine) => !Object.hasOwn(ENGINES, engine));
  if (stray) throw new Error(`No engine is called ${stray}.`);
  const filters = positionals.flatMap((filter) => (filter === "page" ? ON_PAGE : filter));
  const runs = (filters.length > 0 ? filters : Object.keys(GROUPS)).map((filter) => {
    const [name, one, ...only] = filter.split("/");
    const cases = GROUPS[name]?.cases?.filter((other) => (one ?? other) === other) ?? [];
    if (cases.length === 0) throw new Error(`Nothing is called ${filter}.`);
    const onPage = HEADLINES.filter((headline) => headline.filter === filter).map(({ engine }) => engine);
    const used = positionals.includes("page") ? engines.filter((engine) => onPage.includes(engine)) : engines;
    return { name, cases, only, engines: used, isWhole: !one };
  });
  return { runs, writes: values.write || positionals.length === 0, help: values.help };
}

async function main({ runs, writes, help }) {
  if (help) return console.log(USAGE);
  const legends = new Set(runs.flatMap(({ name }) => GROUPS[name].legend ?? []));
  for (const legend of legends) console.log(legend);
  for (const run of runs) {
    const { name, cases, only, engines } = run;
    const progress = (step) => console.error(`[${Math.round(process.uptime())} s] ${name}/${step}`);
    const result = await GROUPS[name].run(cases, progress, only, engines);
    console.log(`\n${Object.values(result.sections).join("\n\n")}\n`);
    if (writes) await writePage(run, result);
  }
  console.error(`Done in ${Math.round(process.uptime())} s.`);
}

try {
  void main(plan(process.argv.slice(2)));
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
