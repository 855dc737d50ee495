// Bytes of output, bundled and minified by esbuild.
const { pathToFileURL } = require("node:url");
const { gzipSync } = require("node:zlib");
const SPEED_CASES = require("../speed/cases");
const { createCompiler } = require("../support/compilers");
const { number, table, verdict } = require("../support/format");

const BUDGET = 600;
const INLINED_WIDTH = 10;
const bytes = (count) => `${count.toLocaleString("en-US")} B`;

function minified(file) {
  const options = { entryPoints: [file], bundle: true, minify: true, format: "esm", write: false };
  return Buffer.from(require("esbuild").buildSync(options).outputFiles[0].contents);
}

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
        const size = gzipSync(minified(file), { level: 9 }).length;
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
};

async function run(names, progress) {
  const { add, compile } = createCompiler("size");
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
