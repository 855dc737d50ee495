const { faster, within } = require("../goals");
const { ORDER, sampleOrder } = require("../order");

/** How each library checks `json`, and where its result has the value, the issues and an issue's keys. */
const LIBRARIES = {
  "record.macro": {
    language: "record",
    head: `import { schema } from "record.macro"; ${ORDER.type} const Row = schema<Row>({ from: "json" });`,
    call: "Row.validate(json)",
    hasFailed: "result.issues",
    value: "result.value",
    issues: "result.issues",
    keys: "path",
  },
  zod: {
    language: "js",
    head: `import * as s from "zod"; const oneOf = s.enum, Row = ${ORDER.schema};`,
    call: "Row.safeParse(json)",
    hasFailed: "!result.success",
    value: "result.data",
    issues: "result.error.issues",
    keys: "path",
  },
  valibot: {
    language: "js",
    head: `import * as s from "valibot"; const oneOf = s.picklist, Row = ${ORDER.schema};`,
    call: "s.safeParse(Row, json)",
    hasFailed: "!result.success",
    value: "result.output",
    issues: "result.issues",
    keys: "path.map(({ key }) => key)",
  },
};

const contendersOf = (peersGoal, code) =>
  Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, library], index) => [
      name,
      { [library.language]: `${library.head} ${code(library)}`, goal: index > 0 ? peersGoal : undefined },
    ]),
  );

const valueOf = ({ call, hasFailed, value }) => `export function run(json) {
  const result = ${call};
  if (${hasFailed}) throw new TypeError("invalid");
  return ${value};
}`;

const issuesOf = ({ call, issues, keys }) => `export function run(json) {
  const result = ${call};
  return ${issues};
}
export function comparable(issues) {
  if (issues.length !== 3) throw new Error("The input has three faults.");
  return issues.map(({ path }) => ${keys});
}`;

/** A choice that is none, a number sent as text, and a required text left out. */
function withThreeFaults(order, { integer }) {
  order.state = "lost";
  order.items[integer(5)].price = "9.50";
  order.customer.name = undefined;
  return order;
}

module.exports = {
  schema: {
    title: "`schema` of a valid order with five items",
    widths: [undefined],
    input: (data) => [data.shaped(sampleOrder(data))],
    invalid: (order) => ({ ...order, items: [{ sku: "A", price: "free", count: 1 }] }),
    contenders: () => ({
      ...contendersOf(faster(2), valueOf),
      "`decode`": {
        record: `import { codec } from "record.macro"; ${ORDER.type} export const run = codec<Row>().decode;`,
        goal: within(15),
      },
    }),
  },

  "schema-faults": {
    title: "`schema` of an order with five items and three faults",
    widths: [undefined],
    input: (data) => [data.shaped(withThreeFaults(sampleOrder(data), data))],
    contenders: () => contendersOf(faster(3), issuesOf),
  },
};
