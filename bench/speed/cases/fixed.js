const { descriptor, each, fieldsOf, requiredType, sampleRow } = require("../../support/fields");
const { otherRecords } = require("../../support/other-types");
const { importedFrom } = require("../imported");
const { atMost, faster, notBehind, within } = require("../goals");

const FOR_SIZE = '{ optimize: "size" }';
const SITES = 20;
const WIDTHS = [4, 10, 40];

const head = (width) => descriptor(requiredType(width));
const rescriptType = (width) =>
  `type row = { ${each(width, ({ name, rescript }) => `${name}: ${rescript}`)} }`;
const immutableRow = (width) =>
  `import { Record } from "immutable"; const Row = Record({ ${each(width, ({ name }) => `${name}: undefined`)} });`;
const row = (data, width) => data.shaped(sampleRow(data, fieldsOf(width)));

/** The same code with the descriptor in its own module, and imported from another. */
const inlined = (width, code) => ({ record: `${head(width)} ${code}` });
const imported = (width, code) => importedFrom(head(width) + otherRecords(), code);

const UPDATE = "export const run = (row, value) => Row.update(row, { field0: value });";
const SPREAD = "export const run = (row, value) => ({ ...row, field0: value });";
const STATE = `type Row =
  | { status: "idle"; tries: number }
  | { status: "busy"; tries: number; note?: string }
  | { status: "done"; tries: number; id: number };`;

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

const patchSites = (member) => ({
  title: `Fixed \`${member}\` at 20 call sites, each with its own patch`,
  widths: [4, 10, 16, 40],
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
    const code = `${prepare} ${sites((site) => `Row.${member}(source, { ${patch(site)} })`)}`;
    const spread = `${prepare} ${sites((site) => `({ ...source, ${patch(site)} })`)}`;
    return {
      "imported descriptor": imported(width, code),
      "for size": importedFrom(descriptor(requiredType(width), FOR_SIZE) + otherRecords(FOR_SIZE), code),
      inlined: inlined(width, code),
      spread: { ...inlined(width, spread), goal: within(10) },
    };
  },
});

module.exports = {
  make: {
    title: "Fixed `make` of a literal",
    widths: WIDTHS,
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
    widths: WIDTHS,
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
    widths: WIDTHS,
    input: (data, width) => [row(data, width), 100 + data.integer(100)],
    contenders(width) {
      const copy = each(width, ({ name, index }) => `${name}: ${index === 0 ? "value" : `row.${name}`}`);
      const drafted = (name, from) =>
        `import { ${name} } from "${from}";
        export const run = (row, value) => ${name}(row, (draft) => { draft.field0 = value; });`;
      return {
        inlined: inlined(width, UPDATE),
        "imported descriptor": { ...imported(width, UPDATE), goal: { ...atMost(1.25), shapes: "one" } },
        "hand-written": { js: `export const run = (row, value) => ({ ${copy} });`, goal: within(5) },
        ReScript: {
          rescript: `${rescriptType(width)}\nlet run = (row, value) => {...row, field0: value}`,
          goal: notBehind,
        },
        spread: { js: SPREAD, goal: faster(2.5) },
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
    widths: WIDTHS,
    shapes: ["many"],
    sites: SITES,
    input: (data) => [[data.integer(100), "text", true], data.integer(SITES)],
    contenders(width) {
      const given = ({ name, index }) => `${name}: source[${index % 3}]`;
      const code = sites((site) => `Row.make({ ${orderAt(site, width).map(given).join(", ")} })`);
      return { inlined: inlined(width, code), "imported descriptor": imported(width, code) };
    },
  },

  "update-sites": patchSites("update"),
  "merge-sites": patchSites("merge"),

  "update-wide": {
    title: "Fixed `update` of 300 fields, where V8 no longer builds a literal quickly",
    widths: [300],
    shapes: ["one"],
    input: (data, width) => [row(data, width), 100 + data.integer(100)],
    contenders: (width) => ({
      inlined: inlined(width, UPDATE),
      "imported descriptor": imported(width, UPDATE),
      spread: { js: SPREAD },
    }),
  },

  "union-make": {
    title: "`make` of a tagged union, with a literal tag",
    widths: [3],
    input: (data) => [source(data)],
    contenders() {
      const literal = '{ status: "busy", tries: source.numberValue, note: source.stringValue }';
      const code = `export const run = (source) => Row.make(${literal});`;
      return {
        inlined: { record: `${descriptor(STATE)} ${code}` },
        "imported descriptor": importedFrom(descriptor(STATE), code),
        "hand-written": { js: `export const run = (source) => (${literal});`, goal: within(5) },
      };
    },
  },

  "union-update": {
    title: "`update` of a field that all three members of a tagged union have",
    widths: [3],
    shapes: ["one"],
    input(data) {
      const members = [{ status: "idle" }, { status: "busy", note: "text" }, { status: "done", id: 1 }];
      const { status, ...own } = members[data.integer(3)];
      return [data.literal({ status, tries: 0, ...own }), data.integer(100)];
    },
    contenders() {
      const code = "export const run = (row, tries) => Row.update(row, { tries });";
      return {
        "in place": { record: `${descriptor(STATE)} ${code}` },
        "imported descriptor": importedFrom(descriptor(STATE), code),
        spread: { js: "export const run = (row, tries) => ({ ...row, tries });" },
      };
    },
  },
};
