const { faster, notBehind, within } = require("../goals");
const { EVENTS, FLAT, ORDER, RULED_ORDER, sampleEvents, sampleFlat, sampleOrder } = require("../models");

const own = (options) => ({
  language: "record",
  head: ({ type }) =>
    `import { schema } from "record.macro"; ${type} const Row = schema<Row>({ from: "json", ${options} });`,
  call: "Row.validate(json)",
  hasFailed: "result.issues",
  value: "result.value",
  issues: "result.issues",
  keys: "path",
});

const zodWith = (wrap) => ({
  language: "js",
  head: ({ schema, zod = schema }) => `import * as s from "zod"; const oneOf = s.enum, Row = ${wrap(zod)};`,
  call: "Row.safeParse(json)",
  hasFailed: "!result.success",
  value: "result.data",
  issues: "result.error.issues",
  keys: "path",
});

/** How each library checks `json`, and where its result has the value, the issues and an issue's keys. */
const LIBRARIES = {
  "record.macro": own(""),
  "for size": own('optimize: "size"'),
  zod: zodWith((schema) => schema),
  "`z.compile`": zodWith((schema) => `s.compile(${schema})`),
  Sury: {
    language: "js",
    head: ({ sury }) => `import * as s from "sury"; const parse = s.parseAsResult(${sury});`,
    call: "parse(json)",
    hasFailed: "!result.success",
    value: "result.value",
  },
  valibot: {
    language: "js",
    head: ({ schema, valibot = schema }) =>
      `import * as s from "valibot"; const oneOf = s.picklist, Row = ${valibot};`,
    call: "s.safeParse(Row, json)",
    hasFailed: "!result.success",
    value: "result.output",
    issues: "result.issues",
    keys: "path.map(({ key }) => key)",
  },
};

/** valibot is the peer in a browser, so it is judged against the build for size. */
const GOALS = {
  zod: faster(2),
  "`z.compile`": notBehind,
  Sury: notBehind,
  valibot: { ...notBehind, own: "for size" },
};

const contendersOf = (model, code, goals = GOALS) =>
  Object.fromEntries(
    Object.entries(LIBRARIES)
      // Sury stops at the first fault.
      .filter(([, { issues }]) => issues || code === valueOf)
      .map(([name, library]) => [
        name,
        { [library.language]: `${library.head(model)} ${code(library)}`, goal: goals[name] },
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

const typiaWith = (
  create,
) => `import typia from "typia"; ${RULED_ORDER.typia} const validate = typia.${create}<Row>();
${valueOf({ call: "validate(json)", hasFailed: "!result.success", value: "result.data" })}`;

const withCustomer = (change) => (order) => ({ ...order, customer: { ...order.customer, ...change } });
const withItem = (change) => (order) => ({ ...order, items: [{ ...order.items[0], ...change }] });

/** Each breaks one of the ten rules, and no other. */
const BREACHES = [
  (order) => ({ ...order, id: 1.5 }),
  withCustomer({ name: "" }),
  withCustomer({ name: "a".repeat(101) }),
  withCustomer({ email: "ada@example" }),
  withItem({ sku: "a1" }),
  withItem({ price: 0 }),
  withItem({ count: 1.5 }),
  withItem({ count: 0 }),
  withItem({ note: "a".repeat(201) }),
  (order) => ({ ...order, items: [] }),
];

module.exports = {
  "schema-flat": {
    title: "`schema` of six valid fields",
    widths: [undefined],
    input: (data) => [data.shaped(sampleFlat(data))],
    invalid: (row) => ({ ...row, age: "old" }),
    contenders: () => contendersOf(FLAT, valueOf),
  },

  "schema-union": {
    title: "`schema` of eight valid events, each one of a tagged union",
    widths: [undefined],
    input: (data) => [data.shaped(sampleEvents(data))],
    invalid: (events) => [...events, { kind: "click", x: 1 }],
    contenders: () => contendersOf(EVENTS, valueOf),
  },

  schema: {
    title: "`schema` of a valid order with five items",
    widths: [undefined],
    input: (data) => [data.shaped(sampleOrder(data))],
    invalid: (order) => ({ ...order, items: [{ sku: "A", price: "free", count: 1 }] }),
    contenders: () => ({
      ...contendersOf(ORDER, valueOf),
      "`decode`": {
        record: `import { codec } from "record.macro"; ${ORDER.type} export const run = codec<Row>().decode;`,
        goal: within(15),
      },
    }),
  },

  "schema-rules": {
    title: "`schema` of a valid order with five items and ten rules",
    widths: [undefined],
    input: (data) => [data.shaped(sampleOrder(data))],
    invalid: [...BREACHES, withItem({ price: "free" })],
    contenders: () => ({
      ...contendersOf(RULED_ORDER, valueOf),
      "typia `validateClone`": { typia: typiaWith("misc.createValidateClone"), goal: notBehind },
      // The others build a new order, without unknown keys. This gives its input back.
      "typia `validate`, no copy": { typia: typiaWith("createValidate"), goal: notBehind },
    }),
  },

  "schema-faults": {
    title: "`schema` of an order with five items and three faults",
    widths: [undefined],
    input: (data) => [data.shaped(withThreeFaults(sampleOrder(data), data))],
    contenders: () => contendersOf(ORDER, issuesOf, { ...GOALS, "`z.compile`": faster(2) }),
  },
};
