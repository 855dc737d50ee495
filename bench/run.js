const GROUPS = { build: require("./build") };

async function main(filters) {
  for (const [name, group] of Object.entries(GROUPS)) {
    const isAsked = (one) =>
      filters.length === 0 || filters.some((filter) => filter === name || filter === `${name}/${one}`);
    const cases = group.cases.filter(isAsked);
    if (cases.length === 0) continue;
    const { sections } = await group.run(cases, (step) => console.error(`${name}/${step}`));
    console.log(`\n${Object.values(sections).join("\n\n")}\n`);
  }
}

void main(process.argv.slice(2));
