const { descriptor, each, fieldsOf, optionalType } = require("../../support/fields");
const { otherRecords, withOtherTypes } = require("../../support/other-types");
const { faster, notBehind, within } = require("../goals");
const { importedFrom } = require("../imported");

const head = (width) => descriptor(optionalType(width), '{ layout: "sparse" }');

const QUERY = "table limit offset after before order desc search fields status owner since until".split(" ");
const STYLE = `color margin padding display width height top left opacity zIndex position fontSize fontWeight
  lineHeight border borderRadius background flex gap alignItems justifyContent overflow cursor transform`.split(
  /\s+/,
);

/** A value has the first of `names`, and never the last. An updated one has `keys` keys. */
const TYPES = {
  narrow: {
    type: `interface Row { ${QUERY.map((name) => `${name}?: number`).join("; ")} }`,
    names: QUERY,
    keys: 6,
  },
  CSSProperties: { type: 'type Row = import("react").CSSProperties;', names: STYLE, keys: 12 },
};

function headOf(title, options = "") {
  const all = `{ layout: "sparse", ${options} }`;
  // A whole descriptor of `CSSProperties` would carry its doc comments.
  return `import { record } from "record.macro"; ${TYPES[title].type}
    const { make, update, merge } = record<Row>(${all}), Row = { make, update, merge }; ${otherRecords(all)}`;
}

function rowOf(data, title, keys) {
  const [first, ...rest] = TYPES[title].names.slice(0, -1);
  const names = data.ordered([first, ...data.ordered(rest).slice(0, keys - 1)]);
  return data.literal(Object.fromEntries(names.map((name) => [name, data.integer(100)])));
}

const loosened = (data, row) => data.literal({ ...row, [Object.keys(row)[2]]: undefined });

const FOR_SIZE = 'optimize: "size"';

const patchCase = (member, effect) => ({
  title: `Sparse \`${member}\` through an import, with a patch that ${effect} a key`,
  widths: Object.keys(TYPES),
  input: (data, title) => [rowOf(data, title, TYPES[title].keys), 100 + data.integer(100)],
  contenders(title) {
    const key = TYPES[title].names.at(effect === "adds" ? -1 : 0);
    const code = `export const run = (row, value) => Row.${member}(row, { ${key}: value });`;
    return {
      "record.macro": importedFrom(headOf(title), code),
      "for size": importedFrom(headOf(title, FOR_SIZE), code),
      spread: { js: `export const run = (row, value) => ({ ...row, ${key}: value });` },
    };
  },
});

/** The plainest way to do it. It finds no getter and no inherited field. */
const setLoop = (title) => `import { record } from "record.macro"; ${TYPES[title].type}
  function pick(names, init) {
    const row = {};
    for (const key in init) if (names.has(key) && init[key] !== undefined) row[key] = init[key];
    return row;
  }
  ${withOtherTypes((names, literal) => `globalThis.held = pick(new Set(${JSON.stringify(names)}), ${literal});`)}
  const names = new Set(record<Row>().keys);
  export const run = (init) => pick(names, init);`;

module.exports = {
  "sparse-make": {
    title: "Sparse `make` of a literal that names every field, half of them `undefined`",
    input(data, width) {
      const set = new Set(data.ordered([...Array(width).keys()]).slice(0, width / 2));
      return [
        fieldsOf(width).map(({ index, sample }) => (set.has(index) ? sample(data.integer(100)) : undefined)),
      ];
    },
    contenders(width) {
      const names = each(width, ({ name }) => name);
      const start = `export function run(values) { const ${each(width, ({ name, index }) => `${name} = values[${index}]`)};`;
      const stores = fieldsOf(width).map(({ name }) => `if (${name} !== undefined) row.${name} = ${name};`);
      const spreads = each(width, ({ name }) => `...(${name} !== undefined && { ${name} })`);
      return {
        inlined: { record: `${head(width)} ${start} return Row.make({ ${names} }); }` },
        "hand-written": { js: `${start} const row = {}; ${stores.join(" ")} return row; }`, goal: within(5) },
        "ReScript `@obj`": {
          rescript: `type row
            @obj external make: (${each(width, ({ name }) => `~${name}: int=?`)}, unit) => row = ""
            let run = (values: array<option<int>>) =>
              make(${each(width, ({ name, index }) => `~${name}=?Array.getUnsafe(values, ${index})`)}, ())`,
          goal: notBehind,
        },
        "conditional spreads": { js: `${start} return { ${spreads} }; }`, goal: faster(2.5) },
      };
    },
  },

  "sparse-make-object": {
    title: "Sparse `make` of a non-literal with 6 keys, of which one is `undefined`",
    widths: Object.keys(TYPES),
    input: (data, title) => [loosened(data, rowOf(data, title, 6))],
    contenders: (title) => ({
      "record.macro": { record: `${headOf(title)} export const run = (init) => Row.make(init);` },
      "for size": { record: `${headOf(title, FOR_SIZE)} export const run = (init) => Row.make(init);` },
      "a loop over a `Set`": { record: setLoop(title), goal: notBehind },
      "`Object.fromEntries`": {
        js: `export const run = (init) =>
          Object.fromEntries(Object.entries(init).filter((entry) => entry[1] !== undefined));`,
        goal: faster(1.5),
      },
      "lodash `omitBy`": {
        js: `import omitBy from "lodash/omitBy.js";
          const isUndefined = (value) => value === undefined;
          export const run = (init) => omitBy(init, isUndefined);`,
        goal: faster(3),
      },
    }),
  },

  "sparse-update": patchCase("update", "overwrites"),
  "sparse-update-add": patchCase("update", "adds"),
  "sparse-merge": patchCase("merge", "overwrites"),
};
