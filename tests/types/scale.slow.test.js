const { execFileSync } = require("node:child_process");
const { expand } = require("record.macro/api");
const { evaluate } = require("../support/compile");
const { IMPORT } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

test("every schema of GitHub's API gives the checker's fields, or the error for its kind", () => {
  const schemas = JSON.parse(
    execFileSync(process.execPath, [require.resolve("../support/schemas")], {
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    }),
  );
  const call = ([name]) => `record<components["schemas"]["${name}"]>().keys`;
  const moduleOf = (list) =>
    `${IMPORT}import type { components } from "@octokit/openapi-types"; export default [${list.map(call).join()}];`;
  const records = schemas.filter(([, fields]) => Array.isArray(fields));
  const refused = schemas.filter(([, fields]) => !Array.isArray(fields));
  expect(records.length).toBeGreaterThan(700);

  const project = createProject({
    "tsconfig.json": {
      compilerOptions: {
        paths: { "@octokit/openapi-types": [require.resolve("@octokit/openapi-types/types.d.ts")] },
      },
    },
    ...Object.fromEntries(refused.map((schema, index) => [`${index}.ts`, moduleOf([schema])])),
  });
  const keys = evaluate(moduleOf(records), { filename: project.path("records.ts") }).default;
  const shared = ([first, ...others]) =>
    first.filter((name) => others.every((names) => names.includes(name)));
  expect(keys.map((names) => names.toSorted())).toEqual(
    records.map(([, members]) => shared(members).toSorted()),
  );

  const unions = records.filter(([, members]) => members.length > 1);
  const sorted = (lists) => lists.map((names) => names.toSorted().join()).toSorted();
  const described = expand(moduleOf(unions), { filename: project.path("unions.ts") }).records;
  expect(unions.length).toBeGreaterThan(2);
  expect(described.map(({ members }) => sorted(members.map(({ fields }) => fields)))).toEqual(
    unions.map(([, members]) => sorted(members)),
  );
  refused.forEach((schema, index) =>
    expect(() => expand(moduleOf([schema]), { filename: project.path(`${index}.ts`) })).toThrow(schema[1]),
  );
});

test.each(["fixed", "sparse"])(
  "a %s record works at the field limit, and its output grows linearly",
  (layout) => {
    const moduleOf = (count) => {
      const names = Array.from({ length: count }, (_, n) => `f${String(n).padStart(4, "0")}`);
      return `${IMPORT}interface T { ${names.map((name) => `${name}?: number;`).join("\n")} }
      const R = record<T>({ layout: "${layout}" });
      export const { make, update, merge, keys, values, entries, fields } = R;
      export const made = R.update(R.make({ ${names
        .toReversed()
        .map((name) => `${name}: R.keys.length`)
        .join()} }), { f0001: 1 });`;
    };
    const { values, made } = evaluate(moduleOf(10_000));
    expect(values(made)).toEqual(Array(10_000).fill(10_000).with(1, 1));
    expect(expand(moduleOf(10_000)).code.length).toBeLessThan(expand(moduleOf(1000)).code.length * 10.5);
  },
);
