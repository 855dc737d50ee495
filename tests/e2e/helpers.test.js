// Each bundler shares the helpers, and puts them in its output whatever it is told to leave outside.
const fs = require("node:fs");
const { documented } = require("./support/docs");
const { createSample, detach } = require("./support/sample");
const {
  hasFastPath,
  installLinked,
  model,
  MODELS,
  mostCopiesIn,
  PRINTED,
  textUnder,
} = require("./support/shared-helpers");

/** The documented config, with one part replaced. */
function changed(heading, from, to) {
  const [[name, text]] = Object.entries(documented(heading));
  if (!text.includes(from)) throw new Error(`The config under "${heading}" has no ${from}.`);
  return { [name]: text.replace(from, () => to) };
}

const BARE = String.raw`[/^[^./]/, /node_modules/]`;
const WEBPACK = ["webpack", "--mode=development", "--no-devtool"];
const OUTPUT = 'output: { file: "dist/main.js", format: "cjs", sourcemap: true },';

const BUILDS = {
  "webpack with packages as externals": {
    files: changed("webpack", "entry:", "externals: [/^[^.]/], entry:"),
    command: [...WEBPACK, "--target=node"],
  },
  "webpack for the web": {
    files: documented("webpack"),
    command: [...WEBPACK, "--target=web"],
    isForBrowser: true,
  },
  "esbuild for Node.js": {
    files: changed("esbuild", "bundle: true,", 'bundle: true, platform: "node",'),
    command: ["node", "build.mjs"],
  },
  "esbuild with packages as externals": {
    files: changed("esbuild", "bundle: true,", 'bundle: true, packages: "external",'),
    command: ["node", "build.mjs"],
    isForBrowser: true,
  },
  "Rollup with packages as externals": {
    files: changed(
      "Rollup",
      "input:",
      `external: (id) => id !== "src/index.ts" && !/^\\.*\\//.test(id), input:`,
    ),
    command: ["rollup", "--config"],
  },
  "Rollup with preserveModules": {
    files: changed(
      "Rollup",
      OUTPUT,
      'external: [/^(?!src)[^./]/, /node_modules/], output: { dir: "dist", format: "cjs", preserveModules: true },',
    ),
    command: ["rollup", "--config"],
    entry: "index.js",
  },
  "Vite's server build": {
    files: documented("Vite and Vitest"),
    command: ["vite", "build", "--ssr", "src/index.ts", "--sourcemap"],
    entry: "index.mjs",
  },
  "Vite's library build with preserveModules": {
    files: changed(
      "Vite and Vitest",
      "plugins:",
      `build: {
        minify: false,
        lib: { entry: "src/index.ts", formats: ["es"], fileName: "[name]" },
        rolldownOptions: { external: ${BARE}, output: { preserveModules: true } },
      }, plugins:`,
    ),
    command: ["vite", "build"],
    isForBrowser: true,
    entry: "index.mjs",
  },
};

/** Builds with a linked install, runs the output where there is no package, and gives its text. */
async function build({ files, command, entry = "main.js" }, more) {
  const project = createSample({ ...MODELS, ...files, ...more });
  installLinked(project);
  await project.run(...command);
  const output = detach(project, "dist");
  expect(await output.run("node", entry)).toBe(PRINTED);
  const names = fs.readdirSync(output.folder, { recursive: true });
  const maps = names.filter((name) => name.endsWith(".map")).map(output.read);
  const code = textUnder(output.folder);
  expect([code, ...names, ...maps].join()).not.toContain(process.env.E2E_INSTALLS.slice(1));
  return code;
}

test.each(Object.keys(BUILDS))(
  "%s holds each helper once, and fast paths unless it is for a browser",
  async (name) => {
    const code = await build(BUILDS[name]);
    expect([mostCopiesIn(code), hasFastPath(code)]).toEqual([1, !BUILDS[name].isForBrowser]);
  },
);

test('`helpers: "inline"` gives each module its own', async () => {
  const files = changed("esbuild", "records()", 'records({ helpers: "inline" })');
  expect(mostCopiesIn(await build({ files, command: ["node", "build.mjs"] }))).toBe(2);
});

test("so does esbuild without `bundle`", async () => {
  const config = documented("esbuild")["build.mjs"].replace(
    /entryPoints.*bundle: true,/s,
    'entryPoints: ["src/**/*.ts"], outdir: "dist", format: "cjs",',
  );
  const command = ["node", "build.mjs"];
  expect(mostCopiesIn(await build({ files: { "build.mjs": config }, command, entry: "index.js" }))).toBe(2);
});

test("so does webpack for an older target, where the project's loaders have to compile them", async () => {
  expect(
    mostCopiesIn(await build({ files: documented("webpack"), command: [...WEBPACK, "--target=node12"] })),
  ).toBe(2);
});

describe("a CommonJS module", () => {
  const commonJs = model("first").replace("export function report", "module.exports.report = function ");

  test.each(["webpack", "esbuild"])("runs from %s", async (tool) => {
    const name = `${tool} with packages as externals`;
    await build(BUILDS[name], { "src/first.ts": commonJs });
  });

  test("runs from Rollup, which leaves a `require` as it is", async () => {
    const entry = `${commonJs}console.log(module.exports.report() + "second=2,false,second;");`;
    await build(BUILDS["Rollup with packages as externals"], { "src/index.ts": entry });
  });
});

test("Vitest runs modules that share helpers, in a mock's factory too", async () => {
  const project = createSample({
    ...documented("Vite and Vitest"),
    ...MODELS,
    "src/index.test.ts": `import { setIn } from "record.macro";
      import "./index";
      import { rows } from "./user";
      vi.mock("./user", () => ({ rows: setIn([{ n: 1 }], (x) => x[0].n, 2) }));
      test("rows", () => expect(setIn(rows, (x) => x[0].m, 3)).toEqual([{ n: 2, m: 3 }]));`,
  });
  expect(await project.run("vitest", "run", "--globals")).toContain(PRINTED);
});
