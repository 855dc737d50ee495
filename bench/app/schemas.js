// Apps of 1, 20 and 200 modules for a browser, each with a schema of seven fields, four rules and a nested object.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const { gzipSync } = require("node:zlib");
const { bytes } = require("../size/measure");
const { number, verdict } = require("../support/format");
const { MODELS } = require("./models");

const COUNTS = [1, 20, 200];

/** Each takes its names from several models, so that no two are alike. */
function modelAt(index) {
  const round = Math.floor(index / MODELS.length);
  const from = (step) => MODELS[(index + round * step) % MODELS.length];
  const [{ name, text }, { flag }, { list }, { date: note }] = [0, 1, 3, 7].map(from);
  return { name, plural: `schema${index}`, text, flag, list, note, longest: 40 + (index % 7) * 10 };
}

const CONTENDERS = {
  "record.macro": ({ name, text, flag, list, note, longest }) => ({
    head: `import { schema } from "record.macro";
      import type { Email, Int, Max, Min } from "record.macro/rules";
      interface ${name} {
        id: number & Int;
        ${text}: string & Min<1> & Max<${longest}>;
        email: string & Email;
        ${note}?: string;
        ${flag}: boolean;
        ${list}: string[];
        address: { street: string; zip: string };
      }`,
    Schema: `schema<${name}>()`,
  }),
  valibot: ({ text, flag, list, note, longest }) => ({
    head: 'import * as v from "valibot";',
    Schema: `v.object({
      id: v.pipe(v.number(), v.safeInteger()),
      ${text}: v.pipe(v.string(), v.minLength(1), v.maxLength(${longest})),
      email: v.pipe(v.string(), v.email()),
      ${note}: v.optional(v.string()),
      ${flag}: v.boolean(),
      ${list}: v.array(v.string()),
      address: v.object({ street: v.string(), zip: v.string() }),
    })`,
  }),
};

/** Sizes compare only if both libraries take the same value, and find the same faults. */
async function assertDoesTheJob(file) {
  const { validate } = (await import(pathToFileURL(file))).default[0]["~standard"];
  const { text, flag, list, note } = modelAt(0);
  const address = { street: "Main", zip: "1" };
  const valid = {
    id: 1,
    [text]: "a",
    email: "ada@example.com",
    [note]: "b",
    [flag]: true,
    [list]: ["c"],
    address,
  };
  assert.deepEqual(validate(valid).value, valid);
  assert.equal(validate({ ...valid, id: 0.5, [text]: "", email: "ada", address: {} }).issues.length, 5);
}

async function rowsFor(bundler, count) {
  const models = Array.from({ length: count }, (_, index) => modelAt(index));
  const sizes = [];
  for (const [name, source] of Object.entries(CONTENDERS)) {
    const { file } = await bundler.bundleAll(bundler.writeModules(`schemas ${name}`, models, source));
    await assertDoesTheJob(file);
    const code = fs.readFileSync(file);
    sizes.push({ minified: code.length, gzipped: gzipSync(code, { level: 9 }).length });
  }
  const [own, peer] = sizes;
  return Object.keys(own).map((way) => [
    `${count} ${count > 1 ? "modules" : "module"} with a schema, ${way}`,
    "no larger than with valibot",
    `${number(own[way] / peer[way])}×: ${bytes(own[way])}`,
    `valibot: ${bytes(peer[way])}`,
    verdict(own[way] <= peer[way]),
  ]);
}

module.exports = Object.fromEntries(COUNTS.map((count) => [count, (bundler) => rowsFor(bundler, count)]));
