const { each, fieldsOf, optionalType, requiredType, sampleRow, someFields } = require("../../support/fields");
const { faster, notBehind } = require("../goals");
const order = require("../models");

const { sampleOrder } = order;

/** A model is one type, as each contender declares it. `schema` serves zod and valibot, imported as `s`. */
const flat = (width) => ({
  type: requiredType(width),
  schema: `s.object({ ${each(width, ({ name, type }) => `${name}: s.${type}()`)} })`,
  jsonSchema: objectSchema(Object.fromEntries(fieldsOf(width).map(({ name, type }) => [name, { type }]))),
  copy: `{ ${each(width, ({ name }) => `${name}: json.${name}`)} }`,
});

function objectSchema(properties, optional = []) {
  return {
    type: "object",
    properties,
    required: Object.keys(properties).filter((key) => !optional.includes(key)),
  };
}

const [string, number] = [{ type: "string" }, { type: "number" }];
const ORDER = {
  ...order.ORDER,
  jsonSchema: objectSchema({
    id: number,
    state: { enum: ["open", "paid", "sent"] },
    customer: objectSchema({ name: string, email: string, age: number, isMember: { type: "boolean" } }, [
      "email",
    ]),
    items: {
      type: "array",
      items: objectSchema({ sku: string, price: number, count: number, note: string }, ["note"]),
    },
    tags: { type: "array", items: string },
  }),
  copy: `{
    id: json.id,
    state: json.state,
    customer: { name: json.customer.name, email: json.customer.email, age: json.customer.age, isMember: json.customer.isMember },
    items: json.items.map((item) => ({ sku: item.sku, price: item.price, count: item.count, note: item.note })),
    tags: json.tags.slice(),
  }`,
};

const comparers = ({ type }, goal = faster(4)) => ({
  "record.macro": {
    record: `import { equals } from "record.macro"; ${type} export const run = equals<Row>();`,
  },
  "fast-deep-equal": { js: 'export { default as run } from "fast-deep-equal";', goal },
});

function decoders({ type, schema, jsonSchema, copy }) {
  const ajv = (result) => `import Ajv from "ajv";
    const isValid = new Ajv({ meta: false, validateSchema: false }).compile(${JSON.stringify(jsonSchema)});
    export function run(json) { if (!isValid(json)) throw new TypeError("invalid"); return ${result}; }`;
  return {
    "record.macro": {
      record: `import { codec } from "record.macro"; ${type} export const run = codec<Row>().decode;`,
    },
    zod: {
      js: `import * as s from "zod"; const oneOf = s.enum, Row = ${schema}; export const run = (json) => Row.parse(json);`,
      goal: faster(2),
    },
    valibot: {
      js: `import * as s from "valibot"; const oneOf = s.picklist, Row = ${schema}; export const run = (json) => s.parse(Row, json);`,
      goal: faster(2),
    },
    "typia `assertClone`": {
      typia: `import typia from "typia"; ${type} export const run = typia.misc.createAssertClone<Row>();`,
      goal: notBehind,
    },
    "Ajv, then a copy": { js: ajv(copy), goal: notBehind },
    "Ajv, no copy": { js: ajv("json") },
  };
}

/** A quarter of the pairs differ, in one place. */
function pair(data, value, change) {
  const first = data.shaped(value);
  if (data.random() < 0.25) change(value);
  return [first, data.shaped(value)];
}

module.exports = {
  equals: {
    title: "`equals` of flat records",
    input(data, width) {
      const fields = fieldsOf(width);
      const { name, sample } = fields[data.integer(width)];
      const row = { ...sampleRow(data, fields), [name]: sample(0) };
      return pair(data, row, () => (row[name] = sample(1)));
    },
    contenders: (width) => comparers(flat(width)),
  },

  "equals-sparse": {
    title: "`equals` of sparse records with up to 12 keys",
    input(data, width) {
      const fields = someFields(data, width);
      const { name, sample } = fields[data.integer(fields.length)];
      const row = { ...sampleRow(data, fields), [name]: sample(0) };
      return [data.literal(row), data.literal({ ...row, [name]: sample(data.random() < 0.25 ? 1 : 0) })];
    },
    contenders: (width) => comparers({ type: optionalType(width) }, faster(2)),
  },

  "equals-nested": {
    title: "`equals` of an order with five items",
    widths: [undefined],
    input: (data) => pair(data, sampleOrder(data), (order) => order.items[data.integer(5)].count++),
    contenders: () => comparers(ORDER),
  },

  decode: {
    title: "`decode` of a flat record",
    input: (data, width) => [data.shaped(sampleRow(data, fieldsOf(width)))],
    invalid: (row) => ({ ...row, field3: "text" }),
    contenders: (width) => decoders(flat(width)),
  },

  "decode-nested": {
    title: "`decode` of an order with five items",
    widths: [undefined],
    input: (data) => [data.shaped(sampleOrder(data))],
    invalid: (order) => ({ ...order, items: [{ sku: "A", price: "free", count: 1 }] }),
    contenders: () => decoders(ORDER),
  },
};
