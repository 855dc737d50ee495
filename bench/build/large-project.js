// A large app in which a few small modules read a type, and eight tests of those.
const fs = require("node:fs");
const path = require("node:path");
const { createWorkspace, ROOT } = require("../support/workspace");

const PACKAGES = path.join(__dirname, "packages/node_modules");
const FUNCTIONS_PER_FILE = 60;
const FILES_PER_FOLDER = 20;
const TESTS = 8;

const nameOf = (id) => `part${Math.floor(id / FILES_PER_FOLDER)}/file${id}`;

/** The files import each other as a tree. */
function unrelatedFile(id) {
  const parent = id >> 1;
  const functions = Array.from(
    { length: FUNCTIONS_PER_FILE },
    (_, n) => `export function step${id}_${n}(value: number, label: string) {
  return { total: ${id > 0 ? `step${parent}_0(value, label).total` : "value"} + ${n}, label: label.trim() };
}
`,
  );
  return `${id > 0 ? `import { step${parent}_0 } from "../${nameOf(parent)}";\n\n` : ""}${functions.join("\n")}`;
}

const VENDORS = `import { Button } from "@mui/material";
import type { NextPage } from "next";
import Stripe from "stripe";

export const used: [typeof Button, typeof Stripe, NextPage?] = [Button, Stripe];
`;

const point = (n, usesRecord) => `${usesRecord ? 'import { record } from "record.macro";' : ""}
import type { Point } from "./types";

export const point${n} = (x: number): Point => ${usesRecord ? "record<Point>().make({ y: 0, x })" : "({ x, y: 0 })"};
`;

const testOf = (n, kind) => `import { point${n} } from "../../src/${kind}${n}";

test("makes a point", () => expect(Object.keys(point${n}(1))).toEqual(["x", "y"]));
`;

/** Each module and test is there twice: `plugin` with a record, and `alone` as written by hand. */
function createLargeProject(files) {
  if (!fs.existsSync(PACKAGES)) throw new Error("Run `node scripts/setup.js bench/build/packages` first.");
  const { folder, link, write } = createWorkspace(`large-${files}`);
  for (const name of ["@mui", "@types", "next", "react", "stripe"]) link(name, path.join(PACKAGES, name));
  for (let id = 0; id < files; id++) write(`src/${nameOf(id)}.ts`, unrelatedFile(id));
  write("src/vendors.ts", VENDORS);
  write("src/types.ts", "export interface Point {\n  x: number;\n  y: number;\n}\n");
  write("package.json", "{}");

  const presets = [
    require.resolve("@babel/preset-typescript"),
    [require.resolve("@babel/preset-env"), { targets: { node: "current" } }],
  ];
  const transformers = {
    alone: require.resolve("babel-jest"),
    plugin: path.join(ROOT, "dist/hosts/jest.js"),
  };
  for (const [kind, transformer] of Object.entries(transformers)) {
    for (let n = 0; n < TESTS; n++) {
      write(`src/${kind}${n}.ts`, point(n, kind === "plugin"));
      write(`tests/${kind}/${n}.test.ts`, testOf(n, kind));
    }
    const config = {
      cacheDirectory: `<rootDir>/node_modules/.cache/jest-${kind}`,
      testMatch: [`<rootDir>/tests/${kind}/*.ts`],
      transform: { "\\.ts$": [transformer, { presets }] },
    };
    write(`jest.${kind}.json`, JSON.stringify(config));
  }

  let edits = 0;
  const editUnrelated = () =>
    fs.appendFileSync(path.join(folder, `src/${nameOf(7)}.ts`), `export const edit${++edits} = 1;\n`);
  return { folder, editUnrelated };
}

module.exports = { createLargeProject };
