// Runs the examples in the README and docs/. The configs in setup.md are run by tests/e2e.
//
// Each `ts` block is a module that is type-checked and run. In it, `x; // => y` and `x; // throws y` are checked.
// A `js` block after "compiles to" must be its expansion, or parts of it if the line goes on.
// A `console` block is a command and its output.
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { inspect } = require("node:util");
const { babel, compile, evaluate, ROOT } = require("./support/compile");
const { createProject, removeProjects } = require("./support/project");

afterAll(removeProjects);

const IMPORTS =
  'import { chain, codec, custom, equals, Nullable, orElse, record, removeIn, schema, setIn, updateIn } from "record.macro";\n';
const pages = [
  "README.md",
  ...fs
    .readdirSync(path.join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

const blocks = pages
  .filter((page) => page !== "docs/setup.md")
  .flatMap((page) =>
    [...textOf(page).matchAll(/```(\w+)\n([^]*?)```(?:\n\ncompiles to(.*)\n\n```js\n([^]*?)```)?/g)].map(
      ([, language, code, proviso, expansion], index) => ({
        title: `${page}, block ${index + 1}`,
        language,
        code: language !== "ts" || /^import .*"record\.macro/m.test(code) ? code : IMPORTS + code,
        expansion,
        isExcerpt: Boolean(proviso),
      }),
    ),
  );
const examples = blocks.filter(({ language }) => language === "ts");

test("no block is in a language that goes unchecked", () => {
  expect(blocks.filter(({ language }) => !["ts", "console", "sh", "text"].includes(language))).toEqual([]);
});

test.each(examples)("$title does what it says", ({ code, expansion, isExcerpt }) => {
  const claims = [];
  const checked = code.replaceAll(/^(.+); \/\/ (=>|throws) (.+)$/gm, (_line, expression, verb, text) => {
    claims.push(`${verb} ${text}`);
    return `observe(() => ${expression});`;
  });
  const observed = [];
  const observe = (run) => {
    try {
      observed.push(`=> ${inspect(run(), { depth: 9, breakLength: Infinity, compact: 9 })}`);
    } catch (error) {
      observed.push(`throws ${error.message}`);
    }
  };
  evaluate(checked, { globals: { observe } });
  expect(observed).toEqual(claims);

  const compact = (text) =>
    babel.transformSync(text.replace(/export \{\};$/, ""), {
      configFile: false,
      minified: true,
      comments: false,
    }).code;
  if (!expansion) return;
  const output = compact(compile(code).code);
  if (!isExcerpt) expect(output).toBe(compact(expansion));
  else for (const part of expansion.split("\n\n")) expect(output).toContain(compact(part));
});

test("the examples type-check", () => {
  const paths = {
    "record.macro": [path.join(ROOT, "dist/public/index.d.ts")],
    "record.macro/api": [path.join(ROOT, "dist/hosts/api.d.ts")],
    "record.macro/rules": [path.join(ROOT, "dist/public/rules.d.ts")],
    zod: [path.join(ROOT, "node_modules/zod")],
    react: [path.join(ROOT, "node_modules/@types/react")],
  };
  const project = createProject({
    "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, types: [], paths } },
    ...Object.fromEntries(examples.map(({ title, code }) => [`${title}.ts`, code])),
  });
  const { stdout, status } = spawnSync(path.join(ROOT, "node_modules/.bin/tsc"), {
    cwd: project.folder,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test.each(blocks.filter(({ language }) => language === "console"))(
  "$title shows the real output",
  ({ code }) => {
    const [, args, output] = /^\$ record-macro (.*)\n([^]*)/.exec(code);
    expect(
      execFileSync(process.execPath, ["dist/hosts/cli/index.js", ...args.split(" ")], {
        cwd: ROOT,
        encoding: "utf8",
      }),
    ).toBe(output);
  },
);

test.each(pages)("the links in %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, target, anchor]) => {
      const file = target ? path.join(path.dirname(page), target) : page;
      return !fs.existsSync(path.join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
