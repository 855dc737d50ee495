// The rows of the table in docs/performance.md, and where a run's results hold their figures.
const { number, rowsOf } = require("./support/format");
const { ratio } = require("./support/stats");
const { TIE_PERCENT } = require("./speed/goals");

function speedText(times) {
  if (Math.abs(times - 1) * 100 <= TIE_PERCENT) return "level";
  return times > 1 ? `${number(times)}× as fast` : `${number(1 / times)}× as slow`;
}

/**
 * The fastest of `peers` against record.macro, with a cell for each shape of input. `own` picks one of several ways to use it.
 */
const speed = (task, name, peers, { width, own, label = peers, engine = "node" } = {}) => ({
  labels: [task, label],
  filter: ["speed", name, width].filter(Boolean).join("/"),
  engine,
  cellsOf({ cases }) {
    const { heats = [] } = cases.find((one) => one.name === name && one.engine === engine) ?? {};
    return ["one", "many"].map((shapes) => {
      const entries = heats.find((heat) => heat.width === width && heat.shapes === shapes)?.entries;
      if (!entries) return undefined;
      const timesOf = (wanted) => {
        const entry = entries.find((contender) => contender.name === wanted);
        if (!entry) throw new Error(`speed/${name} has no contender "${wanted}".`);
        return entry.times;
      };
      const ratios = [peers]
        .flat()
        .map((peer) => ratio(timesOf(peer), timesOf(own ?? entries[0].name)).value);
      return speedText(Math.min(...ratios));
    });
  },
});

/** A row of another group's table. `textOf` gets the numbers in its third column. */
const measured = (labels, filter, title, textOf) => ({
  labels,
  filter,
  cellsOf({ sections }) {
    const row = rowsOf(Object.values(sections).join("\n")).find(([first]) => first === title);
    if (!row) throw new Error(`${filter} has no row "${title}".`);
    return [textOf(row[2].match(/\d[\d,.]*/g).map((text) => Number(text.replaceAll(",", ""))))];
  },
});

const build = (task, name, title, against = "Babel alone") =>
  measured([task, against], `build/${name}`, title, ([times]) => `${number(times)}× the time`);

const signupSize = (peer, place) =>
  measured(
    ["`schema` of a sign-up form, gzipped", peer],
    "size/signup",
    "`schema` of a sign-up of 8 fields, from a form",
    (sizes) => `${number(sizes[0] / sizes[place])}× the size`,
  );

const appSize = (title, part, peer) =>
  measured(
    [`20 modules with ${title}, minified`, peer],
    `app/size/${part}`,
    `20 modules with ${title}`,
    ([share]) => `${number(share)}× the size`,
  );

const schemasSize = (count, title, way) =>
  measured(
    [`${title} with a schema, ${way}`, "valibot"],
    `app/schemas/${count}`,
    `${title} with a schema, ${way}`,
    ([share]) => `${number(share)}× the size`,
  );

const COMPILED = {
  "schema-flat": "six fields",
  schema: "that order",
  "schema-rules": "ten rules",
  "schema-union": "eight events",
};
const ENGINE_NAMES = { node: "", newest: ", newest Node", bun: ", Bun" };
const againstCompiled = Object.entries(ENGINE_NAMES).flatMap(([engine, where]) =>
  Object.entries(COMPILED).map(([name, data]) =>
    speed(`\`schema\`, ${data}${where}`, name, ["`z.compile`", "Sury"], {
      label: "`z.compile` or Sury",
      engine,
    }),
  ),
);

const SPREAD = { label: "a spread" };
const [TODOS, ORDER] = ["A to-do reducer of 100 items", "an order of 5 items"];

const HEADLINES = [
  speed("`make` of 10 fields", "make", "hand-written", { width: 10 }),
  speed("`update` of 10 fields", "update", "spread", { width: 10, ...SPREAD }),
  speed("`update` of 10 fields", "update", "immer", { width: 10 }),
  speed("Imported `update`, 20 patches", "update-sites", "spread", { width: 10, ...SPREAD }),
  speed("`update` of 300 fields", "update-wide", "spread", { width: 300, ...SPREAD }),
  speed("Sparse `update`, 13 fields", "sparse-update", "spread", { width: "narrow", ...SPREAD }),
  speed("The same, adding a key", "sparse-update-add", "spread", { width: "narrow", ...SPREAD }),
  speed("`update` of `CSSProperties`", "sparse-update", "spread", { width: "CSSProperties", ...SPREAD }),
  speed("That, adding a key", "sparse-update-add", "spread", { width: "CSSProperties", ...SPREAD }),
  speed("`make` of `CSSProperties`", "sparse-make-object", "a loop over a `Set`", { width: "CSSProperties" }),
  speed(TODOS, "todos", "hand-written", { label: "spreads and `map`" }),
  speed(TODOS, "todos", "hand-written, with `findIndex` and `slice`", { label: "`findIndex`, `slice`" }),
  speed(TODOS, "todos", "immer"),
  speed(`\`equals\` of ${ORDER}`, "equals-nested", "fast-deep-equal"),
  speed("`decode` of that order", "decode-nested", "zod"),
  speed("`decode` of that order", "decode-nested", "typia `assertClone`", { label: "typia" }),
  ...againstCompiled,
  speed("`schema`, ten rules", "schema-rules", "zod"),
  speed("`schema`, three faults", "schema-faults", ["zod", "`z.compile`"], { label: "zod, compiled or not" }),
  speed("`schema` for size, that order", "schema", "valibot", { own: "for size" }),
  speed("`schema` for size, ten rules", "schema-rules", "valibot", { own: "for size" }),
  appSize("three writes", "writes", "immer"),
  schemasSize(1, "1 module", "gzipped"),
  schemasSize(20, "20 modules", "gzipped"),
  schemasSize(200, "200 modules", "minified"),
  schemasSize(200, "200 modules", "gzipped"),
  signupSize("zod/mini", 1),
  signupSize("valibot", 2),
  build("Building one module with a record", "first", "The first record, among 1,000 modules"),
  build("Building 1,000 of them", "thousand", "1,000 modules, each with a record"),
  build("Building 1,000 of them, warm", "thousand-warm", "The same 1,000 modules, warm"),
  build("One module of 6,000, cold", "large-cold", "One small type among 6,000 files, cold", "one of 600"),
  build("One module of 6,000, warm", "large-warm", "One small type, warm, among 6,000 files"),
  build(
    "Eight Jest tests there, warm",
    "large-jest",
    "Eight tests in four Jest workers, warm, among 6,000 files",
    "babel-jest",
  ),
];

module.exports = { HEADLINES };
