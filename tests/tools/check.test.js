const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { ROOT } = require("../support/compile");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const RULES = JSON.stringify(path.join(ROOT, "dist/public/rules"));
const MODELS = `import type { Email, Max, Min, Pattern } from ${RULES};
export interface Order {
  mail: number & Email;
  lines: {
    count: number & Min<5> & Max<2>;
    at: (string | Date)[];
  }[];
}
export interface Note {
  text: string & Pattern<"\\\\s+$">;
}
export interface Table {
  rows: (1[] & { total: number })[];
}`;
const project = createProject({
  "src/models.ts": MODELS,
  "src/orders.ts": `import { codec, custom, orElse, record, schema, setIn } from "record.macro";
import type { Note, Order, Table } from "./models";
export const Orders = schema<Order>({ from: "json" });
export const Tables = codec<Table>();
Orders.validate(Tables.decode(1));
schema<Note>({ form: true });
record<Note>().make({ txt: "" });
setIn(a, (x) => orElse(x.a, 1).b + 1, 2);
codec<Date>({ types: [custom<Date>({ parse: Date })] });`,
  "src/notes.ts": `import { schema } from "record.macro";\nimport type { Note } from "./models";\nexport default schema<Note>();`,
  "other/Card.vue": `<template />\n<script lang="ts">\nimport { record } from "record.macro";\nrecord<{ a: 1 }>().key;\n</script>`,
  "other/broken.ts": `import "record.macro"; const = 1;`,
});
const check = (...args) =>
  spawnSync(process.execPath, [path.join(ROOT, "dist/hosts/cli/index.js"), "check", ...args], {
    cwd: project.folder,
    encoding: "utf8",
  });

test("prints each error of a file once, with the place of its field", () => {
  const { stdout, stderr, status } = check("src/orders.ts");
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout.replaceAll(`${path.join("src", "orders.ts")}:`, "").split("\n")).toEqual([
    "3:30: error: `Order` cannot be checked. `mail` (src/models.ts:3:3) has `Email`, which is for a string, but it can be a number. Move the rule to such a type, or use a `check`.",
    "3:30: error: `Order` cannot be checked. `lines[].count` (src/models.ts:5:5) has `Min<5>` and `Max<2>`, which no value can meet. Change one.",
    "3:30: error: `Order` has no JSON form. `lines[].at[]` (src/models.ts:6:5) can be a string or a Date, and JSON writes them alike, so `validate` could not tell which was meant. Keep one, or put each in an object with a tag.",
    "4:29: error: `rows[]` (src/models.ts:13:10) is an array with the field `total`, which would be lost. Put the array and the field in an object.",
    "6:16: error: `form` is not an option. Did you mean `from`?",
    "7:23: error: `txt` is not a field of `Note`. Did you mean `text`?",
    "8:17: error: A path is one chain of members and calls that starts at `x`. Move anything else outside the path.",
    "9:38: error: `parse` is not an option of `custom`. Use `encode`, `decode` or `check`.",
    "8 errors and 0 warnings in 1 file.",
    "",
  ]);
});

test("a warning alone is no failure, and its place follows an edit", () => {
  const warning = () => {
    const { stdout, status } = check("--json", "src/notes.ts");
    expect(status).toBe(0);
    return JSON.parse(stdout);
  };
  const at = (place) => [
    {
      file: path.join("src", "notes.ts"),
      line: 3,
      column: 23,
      severity: "warning",
      message: expect.stringContaining(`\`text\` (src/models.ts:${place}) has \`Pattern`),
    },
  ];
  expect(warning()).toEqual(at("10:3"));
  project.write({ "src/models.ts": `\n${MODELS}` });
  expect(warning()).toEqual(at("11:3"));
  project.write({ "src/models.ts": MODELS });
});

test("reads a folder's components, and goes on past a file that does not parse", () => {
  const found = JSON.parse(check("--json", "other").stdout);
  expect(found.map(({ file, line, message }) => `${path.basename(file)}:${line} ${message}`)).toEqual([
    "Card.vue:4 `key` is not a member of a record's descriptor. Did you mean `keys`?",
    "broken.ts:1 Unexpected token (1:29)",
  ]);
});

test("names each field that has a faulty type, and a component by its own name", () => {
  project.write({
    "more/Row.vue": `<script lang="ts">
import { codec, schema } from "record.macro";
import type { Email } from ${RULES};
type Bad = number & Email;
schema<{ made: Date; seen: Date; due?: Date[] }>({ jsonSchema: true });
schema<{ a: Bad; b: Bad }>();
codec<{ x: string | Date; y: string | Date }>();
</script>`,
  });
  const found = JSON.parse(check("--json", "more").stdout);
  expect(found.map(({ message }) => /`\S+` \(.*?\)/.exec(message)[0])).toEqual([
    "`made` (more/Row.vue:5:10)",
    "`seen` (more/Row.vue:5:22)",
    "`due[]` (more/Row.vue:5:34)",
    "`a` (more/Row.vue:6:10)",
    "`b` (more/Row.vue:6:18)",
    "`x` (more/Row.vue:7:9)",
    "`y` (more/Row.vue:7:27)",
  ]);
});

test("says that there is no problem, and fails for a path that is not there", () => {
  expect(check("src/models.ts")).toMatchObject({ status: 0, stdout: "No problems in 1 file.\n" });
  expect(check("lost")).toMatchObject({ status: 1, stdout: "", stderr: "lost: no such file\n" });
});
