// Places where the checker cannot work as it does under Node on POSIX.
const { expand } = require("record.macro/api");
const { asking, keysIn } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

describe("under Yarn Plug'n'Play, the error names nodeLinker for", () => {
  const REMEDY =
    "This project uses Yarn Plug'n'Play, whose packages TypeScript's native checker cannot read. " +
    "Set `nodeLinker: node-modules` in .yarnrc.yml, and run `yarn install`.";
  const failureOf = (files) => () => keysIn(createProject({ ".pnp.cjs": "", ...files }), "app/main.ts");

  test.each([
    [
      "a type from a package",
      { "app/main.ts": asking("User", "models") },
      'no types were found for "models". ',
    ],
    [
      "a package's type that a barrel passes on",
      { "app/main.ts": asking("User", "./all"), "app/all.ts": 'export * from "models";' },
      "or itself imports it from something missing. ",
    ],
    ["a global", { "app/main.ts": asking("User") }, "Declare or import it. Or is it a package's global? "],
    [
      "a tsconfig from a package",
      { "app/main.ts": asking("{}"), "app/tsconfig.json": { extends: "shared/tsconfig.json" } },
      "not found. ",
    ],
  ])("%s", (_title, files, cause) => {
    expect(failureOf(files)).toThrow(cause + REMEDY);
  });

  test("no file of the project's own", () => {
    expect(failureOf({ "app/main.ts": asking("User", "./gone") })).toThrow('"./gone". Correct the path');
  });
});

test("under Bun, a type is refused at once, and what needs no type is expanded", () => {
  process.versions.bun = "1.5.0";
  try {
    expect(() => expand(asking("{ a: 1 }"))).toThrow(
      "Reading a type needs Node.js, and this is Bun. Run the build with Node: use `npx`, or `bunx` and " +
        "`bun run` without `--bun`. The code that it emits runs under Bun.",
    );
    expect(expand('import { chain } from "record.macro"; chain(a, (x) => x.b);').code).not.toContain("chain");
  } finally {
    delete process.versions.bun;
  }
});

describe.each([
  ["a UNC path", "\\\\wsl.localhost\\Ubuntu\\", "//wsl.localhost/Ubuntu/"],
  ["a drive", "C:\\", "C:/"],
])("on Windows, under %s", (_title, root, normal) => {
  const files = ["package.json", "app/tsconfig.json", "app/src/user.ts"].map((name) => normal + name);
  let paths, Observations;
  beforeAll(() => {
    jest.isolateModules(() => {
      jest.doMock("node:path", () => jest.requireActual("node:path").win32);
      jest.doMock("node:fs", () => ({
        statSync: (file) => (files.includes(file) ? { isFile: () => true } : undefined),
        readdirSync: () => [],
      }));
      paths = require("../../dist/checker/shared/paths");
      ({ Observations } = require("../../dist/checker/disk/observations"));
    });
    jest.dontMock("node:path");
    jest.dontMock("node:fs");
  });

  test("files are found in the folders above, up to the root", () => {
    const folder = paths.normalize(`${root}app\\src`);
    expect(folder).toBe(`${normal}app/src`);
    expect(paths.findUp("tsconfig.json", folder)).toBe(`${normal}app/tsconfig.json`);
    expect(paths.findUp("package.json", folder)).toBe(`${normal}package.json`);
    expect(paths.findUp("absent.json", folder)).toBeUndefined();
  });

  test("a source file's surroundings are watched", () => {
    const seen = new Observations();
    seen.addFoldersAbove(`${normal}app/src/user.ts`);
    expect(seen.pathsOf("folder")).toEqual([`${normal}app/src`, `${normal}app`, normal]);
  });
});
