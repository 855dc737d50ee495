// Runs the examples in the README and docs/. The configs in setup.md are run by tests/e2e.
//
// Each `ts` or `tsx` block is a module that is type-checked and run. In it, `x; // => y` and `x; // throws y` are checked.
// One that starts with `// name.ts` is a file that the page's other blocks can import.
// A `js` block after "compiles to" must be its whole expansion. "With `option: value`, that compiles to" sets an option.
// A `console` block is a command and its output.
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { inspect } = require("node:util");
const React = require("react");
const { renderToStaticMarkup } = require("react-dom/server");
const { RULES } = require("../dist/model/rule");
const { babel, compile, evaluate, ROOT } = require("./support/compile");
const { createProject, removeProjects } = require("./support/project");

afterAll(removeProjects);

const IMPORTS =
  'import { chain, codec, custom, equals, Nullable, orElse, record, removeIn, schema, setIn, updateIn } from "record.macro";\n';
const BLOCK =
  /```(?<language>\w+)\n(?<code>[^]*?)```(?:\n\n(?:With `(?<option>\w+): (?<value>.+)`, that )?compiles to\n\n```js\n(?<expansion>[^]*?)```)?/g;

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...fs
    .readdirSync(path.join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");
const proseOf = (page) => textOf(page).replaceAll(/```[^]*?```/g, "");

const blocks = pages
  .filter((page) => page !== "docs/setup.md")
  .flatMap((page) =>
    [...textOf(page).matchAll(BLOCK)].map(
      ({ groups: { language, code, option, value, expansion } }, index) => {
        const name = /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1];
        const lacksImports = language === "ts" && !/^import .*"(record\.macro|\.\/)/m.test(code);
        return {
          title: `${page}, block ${index + 1}`,
          language,
          file: `${page}/${name ?? `block-${index + 1}.${language}`}`,
          code: lacksImports ? IMPORTS + code : code,
          options: option && { [option]: JSON.parse(value) },
          expansion,
        };
      },
    ),
  );
const examples = blocks.filter(({ language }) => /^tsx?$/.test(language));

/** The examples as a user's project, in which the package and its peers are installed. */
let project;
beforeAll(() => {
  project = createProject({
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, jsx: "react-jsx", types: ["node"] },
    },
    ...Object.fromEntries(examples.map(({ file, code }) => [file, code])),
  });
  fs.mkdirSync(project.path("node_modules"));
  fs.symlinkSync(ROOT, project.path("node_modules/record.macro"), "junction");
  for (const name of ["@types", "ai", "zod"])
    fs.symlinkSync(path.join(ROOT, "node_modules", name), project.path(`node_modules/${name}`), "junction");
});

test("no block is in a language that goes unchecked", () => {
  expect(blocks.filter(({ language }) => !["ts", "tsx", "console", "sh", "text"].includes(language))).toEqual(
    [],
  );
});

test.each(examples)("$title does what it says", ({ file, code, options, expansion }) => {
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
  const filename = project.path(file);
  evaluate(checked, { filename, options, globals: { observe } });
  expect(observed).toEqual(claims);
  // A claim in any other form would go unchecked.
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);

  const compact = (text) =>
    babel.transformSync(text.replace(/export \{\};$/, ""), {
      configFile: false,
      minified: true,
      comments: false,
    }).code;
  if (expansion) expect(compact(compile(code, { filename, options }).code)).toBe(compact(expansion));
});

test("the examples type-check", () => {
  const { stdout, status } = spawnSync(
    process.execPath,
    [path.join(ROOT, "node_modules/typescript/bin/tsc")],
    {
      cwd: project.folder,
      encoding: "utf8",
    },
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test("the files of the guide take a task from its form to storage and back", async () => {
  const stored = new Map();
  const localStorage = { getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text) };
  const [{ TaskForm }, { createTask }, { reducer }, { load, save }] = [
    "task-form.tsx",
    "actions.ts",
    "reducer.ts",
    "storage.ts",
  ].map((name) => {
    const file = `docs/guide.md/${name}`;
    return evaluate(project.read(file), { filename: project.path(file), globals: { React, localStorage } });
  });
  const markup = renderToStaticMarkup(React.createElement(TaskForm));
  const typed = { title: " Buy tea ", due: "2031-05-01", urgent: "on" };
  const form = new FormData();
  for (const [, name] of markup.matchAll(/ name="(\w+)"/g)) form.set(name, typed[name]);

  const { task } = await createTask(form);
  const board = reducer(reducer(load(), { type: "add", task }), { type: "toggle", id: task.id });
  save(board);
  expect(load()).toEqual({
    tasks: [{ id: task.id, title: "Buy tea", due: new Date("2031-05-01"), urgent: true, done: true }],
  });
  expect(reducer(board, { type: "toggle", id: "none" })).toBe(board);
  expect(reducer(board, { type: "remove", id: task.id })).toEqual({ tasks: [] });
});

test("the table of messages has the real one of every rule that can fail", () => {
  const rows = [...textOf("docs/rules.md").matchAll(/^\| `(.+ & .+)` +\| `(.+)` +\| (.+?) +\|$/gm)];
  const titles = Object.values(RULES).map(({ title }) => title);
  const { messages } = evaluate(`${IMPORTS} import type { ${titles.join()} } from "record.macro/rules";
    export const messages = [${rows.map(([, type, input]) => `schema<${type}>().validate(${input}).issues?.[0].message`).join()}];`);
  expect(messages).toEqual(rows.map((row) => row[3]));
  expect(titles.filter((title) => !rows.some(([, type]) => type.includes(`& ${title}`)))).toEqual([
    "Trim",
    "LowerCase",
  ]);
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
    [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, target, anchor]) => {
      const file = target ? path.join(path.dirname(page), target) : page;
      return !fs.existsSync(path.join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(pages.slice(1).filter((page) => !textOf("README.md").includes(`](${page}) `))).toEqual([]);
});

test("the pages for contributors match the source", () => {
  const prose = proseOf("docs/architecture.md") + proseOf("CONTRIBUTING.md");
  const named = [...prose.matchAll(/`([\w/.-]+(?:\/|\/[\w.-]+\.[jt]s))`/g)].map(([, name]) => name);
  const exists = (name) =>
    [ROOT, path.join(ROOT, "src")].some((base) => fs.existsSync(path.join(base, name)));
  expect(named.filter((name) => !exists(name))).toEqual([]);

  const folders = ["", "checker/", "emit/"].flatMap((parent) =>
    fs
      .readdirSync(path.join(ROOT, "src", parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => `${parent}${name}/`),
  );
  expect(folders.filter((folder) => !named.includes(folder))).toEqual([]);
});
