// Generated record types of any width.
const KINDS = [
  { type: "number", rescript: "int", sample: (seed) => seed },
  { type: "string", rescript: "string", sample: (seed) => `text ${seed}` },
  { type: "boolean", rescript: "bool", sample: (seed) => seed % 2 === 0 },
];

const fieldsOf = (width) =>
  Array.from({ length: width }, (_, index) => ({
    ...KINDS[index % KINDS.length],
    name: `field${index}`,
    index,
  }));

/** Source text for each field, joined by commas. */
const each = (width, text) => fieldsOf(width).map(text).join(", ");

const requiredType = (width) => `interface Row { ${each(width, ({ name, type }) => `${name}: ${type}`)} }`;

const optionalType = (width) => `interface Row { ${each(width, ({ name, type }) => `${name}?: ${type}`)} }`;

/** The start of a module that has the descriptor `Row`. */
const descriptor = (type, options = "") =>
  `import { record } from "record.macro"; ${type} const Row = record<Row>(${options});`;

function sampleRow({ integer }, fields) {
  const row = Object.create(null);
  for (const { name, sample } of fields) row[name] = sample(integer(100));
  return row;
}

/** Three quarters of the fields, and at most 12, as in a style or an options object. */
const someFields = (data, width) =>
  data.ordered(fieldsOf(width)).slice(0, Math.min(12, Math.ceil(width * 0.75)));

module.exports = { descriptor, each, fieldsOf, optionalType, requiredType, sampleRow, someFields };
