const { descriptor, each, fieldsOf, optionalType, sampleRow, someFields } = require("../../support/fields");
const { faster, notBehind, within } = require("../goals");
const { importedFrom } = require("../imported");

const head = (width) => descriptor(optionalType(width), '{ layout: "sparse" }');

/** The keys stay in the order of `fields`. */
function looseRow(data, fields) {
  const row = sampleRow(data, fields);
  for (const { name } of fields.filter((_, place) => place % 4 === 2)) row[name] = undefined;
  return data.literal(row);
}

/** record.macro takes at most this many times as long, on input of one shape. */
const upTo = (factor) => ({
  text: `at most ${factor}× its time`,
  isMet: (ratio) => ratio * factor >= 1,
  shapes: "one",
});

const patchCase = (member, isImported) => ({
  title: `Sparse \`${member}\` of one field, with 12 keys, ${isImported ? "through an import" : "in place"}`,
  widths: [16, 300],
  input: (data, width) => [data.literal(sampleRow(data, someFields(data, width))), 100 + data.integer(100)],
  contenders(width) {
    const placed = (call) => {
      const code = `export const run = (row, value) => ${call};`;
      return isImported ? importedFrom(head(width), code) : { record: `${head(width)} ${code}` };
    };
    return {
      "record.macro": placed(`Row.${member}(row, { field0: value })`),
      spread: {
        js: "export const run = (row, value) => ({ ...row, field0: value });",
        goal: upTo(isImported ? 5 : 4),
      },
      "`make` of two spreads": {
        ...placed("Row.make({ ...row, ...{ field0: value } })"),
        goal: { ...notBehind, shapes: "many" },
      },
    };
  },
});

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
    title: "Sparse `make` of a non-literal with up to 12 keys",
    input: (data, width) => [looseRow(data, someFields(data, width))],
    contenders: (width) => ({
      "record.macro": { record: `${head(width)} export const run = (init) => Row.make(init);` },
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

  "sparse-update": patchCase("update", false),
  "sparse-update-imported": patchCase("update", true),
  "sparse-merge": patchCase("merge", false),
  "sparse-merge-imported": patchCase("merge", true),
};
