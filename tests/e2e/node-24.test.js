// The tools that need a newer Node.js than 20, and the Vite before the main install's.
const fs = require("node:fs");
const path = require("node:path");
const { documented } = require("./support/docs");
const { installTools } = require("./support/install");
const { registerCases } = require("./support/register-cases");
const { addField, createSample, createToolProject } = require("./support/sample");
const { MODELS, mostCopiesIn, PRINTED, textUnder } = require("./support/shared-helpers");
const { viteCases } = require("./support/vite-cases");

let tools;
beforeAll(() => void (tools = installTools("node-24", { node: 24 })));

test("is Node.js 24", async () =>
  expect(await createToolProject({}, tools).run("node", "-v")).toMatch(/^v24\./));

describe("record.macro/register", () =>
  registerCases(() => ({ node: "node", tools }), { stripsTypes: true }));

describe("Vite 7", () => viteCases(() => tools));

test("Vitest 5 prints no deprecation, and sees an edited base type through its cache", async () => {
  const project = createSample(
    {
      ...documented("Vite and Vitest"),
      "src/keys.test.ts": `import { keys } from "./user";\ntest("keys", () => console.log(keys()));\n`,
    },
    tools,
  );
  const runTests = () => project.run("vitest", "run", "--globals", "--fsModuleCache");
  expect(await runTests()).not.toMatch(/deprecat/i);
  project.write(addField);
  expect(await runTests()).toContain("keys=id,added,name;");
});

const LIBRARY = {
  "package.json": {
    name: "library",
    version: "1.0.0",
    type: "module",
    devDependencies: { "record.macro": "*" },
  },
  ...MODELS,
  "src/print.ts": MODELS["src/index.ts"],
  "src/index.ts": `import "./print";
    import { codec, record } from "record.macro";
    import type { User } from "./types";
    export const Users = record<User & { email?: string }>();
    export const Visit = codec<{ user: User; at: Date }>();`,
};
const CONSUMER = `import { Users, Visit } from "library";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  const user = Users.update(Users.make({ id: 1, name: "Ada" }), { name: "Grace" });
  const visit = Visit.decode({ user, at: "2020-01-02T00:00:00.000Z" });
  const exact: [Same<typeof user.email, string | undefined>, Same<typeof visit.at, Date>] = [true, true];
  // @ts-expect-error -- \`name\` is missing
  const wrong = () => Users.make({ id: 1 });
  console.log(user, visit.at.getUTCFullYear(), Users.keys);`;

test.each(["tsup", "tsdown"])("a library from %s needs nothing of this package", async (tool) => {
  const library = createSample({ ...LIBRARY, ...documented(tool) }, tools);
  await library.run(tool);
  expect(mostCopiesIn(textUnder(library.path("dist")))).toBe(1);

  // Beside the installs, so that it cannot find them.
  const built = fs.readdirSync(library.path("dist"));
  const consumer = createToolProject(
    {
      "main.mts": CONSUMER,
      "node_modules/library/package.json": {
        type: "module",
        exports: `./${built.find((name) => name.endsWith("js"))}`,
      },
      ...Object.fromEntries(
        built.map((name) => [`node_modules/library/${name}`, library.read(`dist/${name}`)]),
      ),
    },
    path.dirname(tools),
  );
  await expect(consumer.run("node", "-e", 'require("record.macro")')).rejects.toThrow("Cannot find module");
  await consumer.run(
    path.join(tools, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "main.mts",
  );
  expect(await consumer.run("node", "main.mjs")).toBe(
    `${PRINTED}{ id: 1, name: 'Grace', email: undefined } 2020 [ 'id', 'name', 'email' ]\n`,
  );
});
