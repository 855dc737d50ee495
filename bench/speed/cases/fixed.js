const { descriptor, each, fieldsOf, requiredType, sampleRow } = require("../../support/fields");
const { atMost, faster, notBehind, within } = require("../goals");

const SITES = 20;

const head = (width) => descriptor(requiredType(width));
const rescriptType = (width) =>
  `type row = { ${each(width, ({ name, rescript }) => `${name}: ${rescript}`)} }`;
const immutableRow = (width) =>
  `import { Record } from "immutable"; const Row = Record({ ${each(width, ({ name }) => `${name}: undefined`)} });`;
const row = (data, width) => data.shaped(sampleRow(data, fieldsOf(width)));

/** The same code with the descriptor in its own module, and imported from another. */
const inlined = (width, code) => ({ record: `${head(width)} ${code}` });
const imported = (width, code) => ({
  library: `${head(width)} export { Row };`,
  record: `import { Row } from "LIBRARY"; ${code}`,
});

const fromSource = ({ name, type }) => `${name}: source.${type}Value`;
const source = (data) => {
  const seed = data.integer(100);
  return data.shaped({
    numberValue: seed,
    stringValue: `text ${seed}`,
    booleanValue: seed < 50,
    spare: null,
  });
};

/** A `run` that goes to one of 20 functions, by its second argument. */
function sites(body) {
  const indexes = Array.from({ length: SITES }, (_, site) => site);
  return `${indexes.map((site) => `const site${site} = (source) => ${body(site)};`).join("\n")}
    const sites = [${indexes.map((site) => `site${site}`).join(", ")}];
    export const run = (source, site) => sites[site](source);`;
}

/** The fields in an order that no other site has. */
function orderAt(site, width) {
  const rest = fieldsOf(width);
  const order = [];
  for (let code = site; rest.length > 0; code = Math.floor(code / (rest.length + 1))) {
    order.push(...rest.splice(code % rest.length, 1));
  }
  return order;
}

module.exports = {
  make: {
    title: "Fixed `make` of a literal",
    input: (data) => [source(data)],
    contenders(width) {
      const literal = `{ ${each(width, fromSource)} }`;
      const code = `export const run = (source) => Row.make(${literal});`;
      return {
        inlined: inlined(width, code),
        "imported descriptor": { ...imported(width, code), goal: { ...atMost(1.25), shapes: "one" } },
        "hand-written": { js: `export const run = (source) => (${literal});`, goal: within(5) },
        ReScript: {
          rescript: `${rescriptType(width)}
            type source = { numberValue: int, stringValue: string, booleanValue: bool }
            let run = source => ${literal}`,
          goal: notBehind,
        },
      };
    },
  },

  "make-object": {
    title: "Fixed `make` of a non-literal",
    input: (data, width) => [row(data, width)],
    contenders: (width) => ({
      "record.macro": inlined(width, "export const run = (init) => Row.make(init);"),
      "hand-written": {
        js: `export const run = (init) => ({ ${each(width, ({ name }) => `${name}: init.${name}`)} });`,
        goal: within(5),
      },
      "Immutable.js": { js: `${immutableRow(width)} export const run = (init) => Row(init);` },
    }),
  },

  update: {
    title: "Fixed `update` of one field",
    input: (data, width) => [row(data, width), 100 + data.integer(100)],
    contenders(width) {
      const code = "export const run = (row, value) => Row.update(row, { field0: value });";
      const copy = each(width, ({ name, index }) => `${name}: ${index === 0 ? "value" : `row.${name}`}`);
      const drafted = (name, from) =>
        `import { ${name} } from "${from}";
        export const run = (row, value) => ${name}(row, (draft) => { draft.field0 = value; });`;
      return {
        inlined: inlined(width, code),
        "imported descriptor": { ...imported(width, code), goal: { ...atMost(1.25), shapes: "one" } },
        "hand-written": { js: `export const run = (row, value) => ({ ${copy} });`, goal: within(5) },
        ReScript: {
          rescript: `${rescriptType(width)}\nlet run = (row, value) => {...row, field0: value}`,
          goal: notBehind,
        },
        spread: { js: "export const run = (row, value) => ({ ...row, field0: value });", goal: faster(2.5) },
        immer: { js: drafted("produce", "immer"), goal: faster(25) },
        mutative: { js: drafted("create", "mutative") },
        "Immutable.js": {
          js: `${immutableRow(width)}
            export const prepare = (row) => Row(row);
            export const run = (row, value) => row.set("field0", value);`,
        },
      };
    },
  },

  "make-sites": {
    title: "Fixed `make` at 20 call sites, each with its own key order",
    shapes: ["many"],
    sites: SITES,
    input: (data) => [[data.integer(100), "text", true], data.integer(SITES)],
    contenders(width) {
      const given = ({ name, index }) => `${name}: source[${index % 3}]`;
      const code = sites((site) => `Row.make({ ${orderAt(site, width).map(given).join(", ")} })`);
      return { inlined: inlined(width, code), "imported descriptor": imported(width, code) };
    },
  },

  "update-sites": {
    title: "Fixed `update` at 20 call sites, each with its own patch",
    shapes: ["many"],
    sites: SITES,
    input: (data, width) => [sampleRow(data, fieldsOf(width)), data.integer(SITES)],
    contenders(width) {
      const patch = (site) =>
        orderAt(site, width)
          .slice(0, 3)
          .map(({ name, sample }) => `${name}: ${JSON.stringify(sample(site))}`)
          .join(", ");
      const prepare = "export const prepare = (row) => Row.make(row);";
      const code = `${prepare} ${sites((site) => `Row.update(source, { ${patch(site)} })`)}`;
      return {
        inlined: inlined(width, code),
        "imported descriptor": imported(width, code),
        spread: inlined(width, `${prepare} ${sites((site) => `({ ...source, ${patch(site)} })`)}`),
      };
    },
  },
};
