// Bytes of output for a browser, bundled and minified by esbuild.
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const SPEED_CASES = require("../speed/cases");
const { createCompiler } = require("../support/compilers");
const { requiredType } = require("../support/fields");
const { number, table, verdict } = require("../support/format");
const { bytes, gzipped, minified } = require("./measure");
const { signup } = require("./signup");

const BUDGET = 600;
const INLINED_WIDTH = 10;
const BYTES_A_FIELD = 8;

const IMPORTS = `import { codec, equals, record } from "record.macro";
  import type { CSSProperties } from "react";
  interface User { id: number; name: string; email?: string; age?: number; isAdmin: boolean }`;

/** A case adds its sources, and gives a function that makes its rows once they are compiled. */
const CASES = {
  // The speed group has checked that these pairs give the same results.
  inlined(add) {
    const pairs = ["make", "update", "sparse-make", "chain", "nullable", "set-in", "set-in-array"].map(
      (name) => {
        const contenders = SPEED_CASES[name].contenders(INLINED_WIDTH);
        return {
          name,
          files: ["inlined", "hand-written"].map((side) => add(`${name} ${side}`, contenders[side])),
        };
      },
    );
    return () =>
      pairs.map(({ name, files }) => {
        const [own, byHand] = files.map((file) => minified(file).length);
        const figure = `${number(own / byHand)}×: ${bytes(own)} against ${bytes(byHand)}`;
        return [
          `Inlined, as in \`speed/${name}\``,
          "≤ 1.1× hand-written",
          figure,
          verdict(own / byHand <= 1.1),
        ];
      });
  },

  descriptor(add) {
    const files = ["fixed", "sparse"].map((layout) => [
      layout,
      add(layout, { record: `${IMPORTS} export const User = record<User>({ layout: "${layout}" });` }),
    ]);
    return () =>
      files.map(([layout, file]) => {
        const size = gzipped(file);
        const title = `Exported ${layout} descriptor of 5 fields`;
        return [title, `≤ ${bytes(BUDGET)} gzipped`, bytes(size), verdict(size <= BUDGET)];
      });
  },

  unused(add) {
    const used = "export const answer = Math.random();";
    const exported = `${IMPORTS}
      export const User = record<User>();
      export const Style = record<CSSProperties>();
      export const { make, update, keys } = record<CSSProperties>();
      export const UserJson = codec<User>();
      export const sameUser = equals<User>();`;
    const record = 'import { answer } from "LIBRARY"; console.log(answer);';
    const beside = add("beside", { library: exported + used, record });
    const alone = add("alone", { library: used, record });
    return () => {
      const left = minified(beside).length - minified(alone).length;
      return [
        [
          "Unused exported descriptors, `codec` and `equals`",
          "gone from the bundle",
          bytes(left),
          verdict(left === 0),
        ],
      ];
    };
  },

  wide(add) {
    const members = add("members", {
      record: `${IMPORTS} export const { make, update } = record<CSSProperties>();`,
    });
    const listed = add("keys", { record: `${IMPORTS} export const { keys } = record<CSSProperties>();` });
    return async () => {
      const { keys } = await import(pathToFileURL(listed));
      const names = keys.join(" ").length;
      const extra = minified(members).length - names;
      const figure = `${bytes(extra)} beside ${bytes(names)} for ${keys.length} names`;
      return [
        [
          "`{ make, update }` of `CSSProperties`",
          `the names + ${bytes(BUDGET)}`,
          figure,
          verdict(extra <= BUDGET),
        ],
      ];
    };
  },

  // `set` needs the code of `update`, and so the names, which are on both sides. Two widths leave out what every table needs.
  fields(add) {
    const widths = [5, 105];
    const files = widths.map((width) =>
      ["update", "update, fields"].map((members) =>
        add(`${members} ${width}`, {
          record: `${IMPORTS} ${requiredType(width)} export const { ${members} } = record<Row>();`,
        }),
      ),
    );
    return () => {
      const [few, many] = files.map(([without, whole]) => minified(whole).length - minified(without).length);
      const size = (many - few) / (widths[1] - widths[0]);
      return [
        [
          "`fields` beside `update`, for each field",
          `≤ ${bytes(BYTES_A_FIELD)}`,
          `${number(size)} B`,
          verdict(size <= BYTES_A_FIELD),
        ],
      ];
    };
  },

  signup,

  large(add) {
    const types = [
      { macro: "codec", from: "openai", type: "Conversations.ConversationCreateParams", limit: 134_000 },
      { macro: "equals", from: "stripe", type: "Treasury.InboundTransfer", limit: 219_000 },
    ];
    const files = types.map(({ macro, from, type }) =>
      add(`${macro} ${from}`, {
        record: `${IMPORTS} import type Package from "${from}"; export default ${macro}<Package.${type}>();`,
      }),
    );
    return () =>
      types.map(({ macro, from, type, limit }, index) => {
        const { size } = fs.statSync(files[index]);
        return [
          `\`${macro}\` of ${from}'s \`${type}\``,
          `< ${bytes(limit)} before minifying`,
          `${bytes(size)}; ${bytes(minified(files[index]).length)} minified, ${bytes(gzipped(files[index]))} gzipped`,
          verdict(size < limit),
        ];
      });
  },
};

async function run(names, progress) {
  const { add, compile } = createCompiler("size", { optimize: "size" });
  const measures = names.map((name) => CASES[name](add));
  compile();
  const rows = [];
  for (const [index, measure] of measures.entries()) {
    progress(names[index]);
    rows.push(...(await measure()));
  }
  return { sections: { size: table(["Size, minified", "Goal", "Measured", "Verdict"], rows) } };
}

module.exports = { cases: Object.keys(CASES), run };
