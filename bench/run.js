const { parseArgs } = require("node:util");
const { writePage } = require("./support/page");

const GROUPS = Object.fromEntries(
  ["speed", "layouts", "size", "build"].map((name) => [name, require(`./${name}`)]),
);

const USAGE = `Usage: npm run bench -- [--write] [GROUP | GROUP/CASE | speed/CASE/FIELDS/SHAPES]...

With no names, runs everything and rewrites docs/performance.md. With names, only prints,
unless --write is given with whole groups. Examples: size, build/first, speed/update/10/one.

${Object.entries(GROUPS)
  .map(([name, { cases }]) => `${name}: ${cases.join(" ")}`)
  .join("\n")}`;

function plan(args) {
  const options = { write: { type: "boolean" }, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const runs = (positionals.length > 0 ? positionals : Object.keys(GROUPS)).map((filter) => {
    const [name, one, ...only] = filter.split("/");
    const cases = GROUPS[name]?.cases?.filter((other) => (one ?? other) === other) ?? [];
    if (cases.length === 0) throw new Error(`Nothing is called ${filter}.`);
    if (one && values.write) throw new Error("--write takes whole groups only.");
    return { name, cases, only };
  });
  return { runs, writes: values.write || positionals.length === 0, help: values.help };
}

async function main({ runs, writes, help }) {
  if (help) return console.log(USAGE);
  for (const { name, cases, only } of runs) {
    const progress = (step) => console.error(`[${Math.round(process.uptime())} s] ${name}/${step}`);
    const result = await GROUPS[name].run(cases, progress, only);
    console.log(`\n${Object.values(result.sections).join("\n\n")}\n`);
    if (writes) await writePage(result);
  }
  console.error(`Done in ${Math.round(process.uptime())} s.`);
}

try {
  void main(plan(process.argv.slice(2)));
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
