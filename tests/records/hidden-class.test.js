const { compile } = require("../support/compile");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

// From 128 keys on, V8 gives each literal its own; docs/records.md states that limit.
test.each([4, 40, 127])(
  "fixed records of %i fields share one hidden class, however and wherever they are made",
  (width) => {
    const more = Array.from({ length: width - 3 }, (_, n) => `f${n}?: string;`).join(" ");
    const project = createProject({
      "type.ts": `/** @fixed */ export interface T { id: number; name: string; note?: string; ${more} }`,
    });
    const source = `import { codec, record } from "record.macro"; import type { T } from "./type";
    export const R = record<T>();
    const base = R.make({ name: "a", id: 1 });
    const patch = { note: "n" };
    export const made = [
      base, R.make({ id: 2, name: "b", f0: "x" }), R.make({ ...patch, name: "c", id: 3 }),
      R.update(base, { note: "n" }), R.update(base, patch), R.merge(base, { note: patch.note }), R.merge(base, patch),
      R.fields[2].set(base, "n"), codec<T>().decode({ note: "n", name: "d", id: 4 }),
    ];`;
    const { code } = compile(source, { filename: project.path("module.ts") });
    project.write({
      "one.mjs": code,
      "two.mjs": code,
      "main.mjs": `import * as one from "./one.mjs"; import * as two from "./two.mjs";
      const all = [...one.made, ...two.made, { ...one.made[0], extra: 1 }];
      console.log(JSON.stringify(all.map((record) => %HaveSameMap(record, all[0]) && %HasFastProperties(record))));`,
    });
    expect(JSON.parse(project.run(process.execPath, "--allow-natives-syntax", "main.mjs"))).toEqual([
      ...Array(18).fill(true),
      false,
    ]);
  },
);

test("the records of one member of a union share one hidden class", () => {
  const project = createProject({});
  const source = `import { record } from "record.macro";
    const R = record<{ kind: "a"; x: number; note?: string } | { x: number; kind: "b" }>();
    const [a, b] = [R.make({ x: 1, kind: "a" }), R.make({ kind: "b", x: 2 })];
    const patch = { kind: "a" };
    export default [a, R.make(a), R.update(a, { x: 2 }), R.update(b, { kind: "a" }), R.merge(b, patch), b];`;
  project.write({
    "module.mjs": compile(source).code,
    "main.mjs": `import all from "./module.mjs";
      console.log(JSON.stringify(all.map((record) => %HaveSameMap(record, all[0]))));`,
  });
  expect(JSON.parse(project.run(process.execPath, "--allow-natives-syntax", "main.mjs"))).toEqual([
    ...Array(5).fill(true),
    false,
  ]);
});
