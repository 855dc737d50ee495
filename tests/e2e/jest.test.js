const { documented } = require("./support/docs");
const { addField, augment, createSample, THROW_SITE } = require("./support/sample");

const TESTS = {
  "src/keys.test.ts": `import { keys } from "./user";\ntest("keys", () => void process.stdout.write(keys()));\n`,
  "src/other.test.ts": `test("other", () => {});\n`,
};

test("a run with a warm cache sees an edited base type and a new augmentation", async () => {
  const project = createSample({ ...documented("Jest"), ...TESTS });
  const first = await project.run("jest", "keys");
  expect(first).toContain("keys=id,name;");
  expect(first).not.toContain("record.macro:");

  project.write(addField);
  expect(await project.run("jest", "keys")).toContain("keys=id,added,name;");

  project.write(augment);
  expect(await project.run("jest", "keys")).toContain("keys=id,added,name,extra;");
});

test("a stack trace leads to the user's line", async () => {
  const project = createSample({
    ...documented("Jest"),
    "src/fail.test.ts": `import { fail } from "./user";\ntest("fail", () => fail());\n`,
  });
  await expect(project.run("jest")).rejects.toThrow(THROW_SITE);
});

test("--findRelatedTests goes from a base type, or an augmentation, to the tests that rest on it", async () => {
  const project = createSample({ ...documented("Jest"), ...TESTS, ...augment });
  for (const file of ["src/types/base.ts", "src/extra.d.ts"]) {
    const related = await project.run("jest", "--listTests", "--findRelatedTests", file);
    expect(related.trim()).toBe(project.path("src/keys.test.ts"));
  }
});

test.each(["Babel plugin", "babel-plugin-macros"])(
  "it keeps a Babel config fresh that has its own expansion: %s",
  async (heading) => {
    const project = createSample({ ...documented("Jest"), ...documented(heading), ...TESTS });
    expect(await project.run("jest", "keys")).not.toContain("record.macro:");
    project.write(addField);
    expect(await project.run("jest", "keys")).toContain("keys=id,added,name;");
  },
);

test("it takes this package's options beside babel-jest's", async () => {
  const options = { layout: "sparse", presets: ["@babel/preset-env", "@babel/preset-typescript"] };
  const project = createSample({
    "jest.config.json": { transform: { "\\.ts$": ["record.macro/jest", options] } },
    "src/layout.test.ts": `import { UserRecord } from "./user";
      test("layout", () => void process.stdout.write("layout=" + UserRecord.layout));`,
  });
  expect(await project.run("jest")).toContain("layout=sparse");
});

test("it takes the place of next/jest's transform", async () => {
  const project = createSample({
    ...documented("Jest in a Next.js app"),
    ...documented("Next.js"),
    ...TESTS,
    "app/page.tsx": "export default () => null;\n",
  });
  expect(await project.run("jest", "keys")).toContain("keys=id,name;");
});
