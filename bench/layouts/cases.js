// Two ways to use a record whose fields are all optional. `make(width)` is source that defines `make(input)`.
const { descriptor, each, fieldsOf, optionalType } = require("../support/fields");
const { createData } = require("../timing/data");

const SITES = 16;

const USES = {
  half: {
    title: "Each field is set half the time",
    input: (data, width) => [
      fieldsOf(width).map(({ sample }) => (data.random() < 0.5 ? sample(data.integer(100)) : undefined)),
    ],
    make: (width) =>
      `const make = (values) => Row.make({ ${each(width, ({ name, index }) => `${name}: values[${index}]`)} });`,
  },
  two: {
    title: `Each of ${SITES} call sites sets two fields`,
    input: (data, width) => [
      { site: data.integer(SITES), values: fieldsOf(width).map(({ sample }) => sample(data.integer(100))) },
    ],
    make(width) {
      const { ordered } = createData("many");
      const sites = Array.from({ length: SITES }, (_, site) => {
        const given = ordered(fieldsOf(width)).slice(0, 2);
        return `case ${site}: return Row.make({ ${given.map(({ name, index }) => `${name}: values[${index}]`).join(", ")} });`;
      });
      return `function make({ site, values }) { switch (site) { ${sites.join("\n")} } }`;
    },
  },
};

function source(use, task, layout, width) {
  const start = `${descriptor(optionalType(width), `{ layout: "${layout}" }`)} ${use.make(width)}`;
  if (task === "build") return `${start} export { make as run };`;
  const reads = fieldsOf(width).map(
    ({ name, index }) => `if (row.${name} !== undefined) sum += ${index + 1};`,
  );
  return `${start} export { make as prepare };
    export function run(row) { let sum = row.field0 ?? 0; ${reads.join(" ")} return sum; }`;
}

// More inputs than elsewhere, so that the processor cannot learn which fields are set.
for (const use of Object.values(USES)) {
  use.inputCount = 1024;
  use.source = (...args) => source(use, ...args);
}

module.exports = USES;
