// In a large build, answers are read before they are asked for. They must be the answers that asking would give.
const { deepStrictEqual } = require("node:assert");
const fs = require("node:fs");
const { runInThisContext } = require("node:vm");
const { expand } = require("record.macro/api");
const { load, settle } = require("./support/checker");
const { createProject, removeProjects } = require("./support/project");

const { keyOf } = load("./cache/answers");
const { pack, unpack } = load("./cache/pack");
const { nearestConfig } = load("./paths");
const { Session } = load("./programs/session");
const reader = load("./reader");
const { EarlyAnswers } = load("./thread/early-answers");

afterAll(removeProjects);

const IMPORTS =
  'import { codec, custom, equals, record, record as make, schema } from "record.macro"; import type { User } from "../user";\n';
const FORMS = [
  "const R = record<User>(); R.keys;",
  "const R = record< User >(); R.fields;",
  "const User = make<Partial<User>>(); export { User };",
  "export const R = record<User>();",
  "export const { make: create, keys } = record<User>();",
  "export const { fields } = record<User>();",
  "export default record<User>();",
  "schema<{ user: User; at: Date }>({ types: [custom<Date>({ check: () => true })] });",
  'record<Pick<User, "id">>().keys; /* é 😀 record<No>() */ codec<{ user: User; all: User[] }>(); equals<User>();',
];

describe("an early answer", () => {
  const names = FORMS.map((_form, n) => `src/${n}.ts`);
  let project, early, session;
  beforeAll(() => void (session = new Session()));
  afterAll(() => session.checker.api.close());

  const take = (request) => early.take(request.filename, keyOf(request, nearestConfig(request)));

  /** The request that compiling a module makes. */
  function requestFor(name) {
    const spy = jest.spyOn(reader, "readTypes");
    expand(project.read(name), { filename: project.path(name) });
    const [[request]] = spy.mock.calls;
    spy.mockRestore();
    return request;
  }

  beforeEach(async () => {
    project = createProject({
      "tsconfig.json": { files: [], references: [{ path: "./app.json" }] },
      "app.json": { compilerOptions: { strict: true, lib: ["es5"] } },
      "base.ts": "export interface Base { id: number }",
      "user.ts": 'import type { Base } from "./base"; export interface User extends Base { boss?: User }',
      "src/broken.ts": `${IMPORTS}record<User[]>();`,
      ...Object.fromEntries(FORMS.map((form, n) => [names[n], IMPORTS + form])),
    });
    await settle();
    session.read({ filename: project.path("user.ts"), text: project.read("user.ts"), queries: [] });
    const found = [...session.readAhead(session.lastProject, [...names, "src/broken.ts"].map(project.path))];
    expect(found.map(({ request }) => request.filename)).toEqual(names.map(project.path));
    early = new EarlyAnswers();
    early.add(
      "app",
      Infinity,
      found.map(({ request, response, grounds }) => ({
        file: request.filename,
        key: keyOf(request, grounds.nearest),
        facts: grounds.facts,
        project: "app",
        response: pack(response),
      })),
    );
  });

  test("is what asking gives, for each way to write a call, and is given once", () => {
    for (const request of names.map(requestFor)) {
      const [taken, asked] = [take(request), session.read(request).response];
      deepStrictEqual(taken.answers, unpack(pack(asked.answers))); // Jest cannot compare Maps that lead back to themselves.
      expect(new Set(taken.dependencies)).toEqual(new Set(asked.dependencies));
      expect(take(request)).toBeUndefined();
    }
  });

  test("is not used for other text, other queries or another tsconfig, or once a sweep is due", () => {
    const [a, b, c, d] = names.slice(0, 4).map(requestFor);
    expect(take({ ...a, text: `${a.text} type User = {};` })).toBeUndefined();
    expect(take({ ...b, queries: [{ ...b.queries[0], want: "record" }] })).toBeUndefined();
    expect(take({ ...c, tsconfig: project.path("app.json") })).toBeUndefined();
    early.add("app", 0, []);
    expect(take(d)).toBeUndefined();
  });

  test.each(["base.ts", "app.json", "tsconfig.json", "src/tsconfig.json"])(
    "is not used once %s is written",
    (name) => {
      const request = requestFor(names[0]);
      fs.appendFileSync(project.path(name), " ");
      expect(take(request)).toBeUndefined();
    },
  );
});

test("a build seldom waits, and sees what is edited while it runs", async () => {
  const COUNT = 420;
  const typeOf = (n, field) => `export interface User { ${field}${n}: 1 }`;
  const files = { "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"] } } };
  for (let n = 0; n < COUNT; n++)
    files[`src/${n}.ts`] = IMPORTS.replace("../user", `../types/${n >> 4}`) + FORMS[0];
  for (let n = 0; n <= COUNT >> 4; n++) files[`types/${n}.ts`] = typeOf(n, "old");
  const project = createProject(files);
  await settle();
  const fieldsOf = (n) =>
    expand(project.read(`src/${n}.ts`), { filename: project.path(`src/${n}.ts`) }).records[0].fields;

  const waits = jest.spyOn(runInThisContext("Atomics"), "wait");
  for (let n = 0; n < 384; n++) expect(fieldsOf(n)).toEqual([`old${n >> 4}`]);
  expect(waits.mock.calls.length).toBeGreaterThan(0);
  expect(waits.mock.calls.length).toBeLessThan(384 * 0.75);
  waits.mockRestore();

  project.write({ "types/24.ts": typeOf(24, "new") });
  for (let n = 384; n < 400; n++) expect(fieldsOf(n)).toEqual(["new24"]);
  // A module that is compiled again means a rebuild, which looks for new files too.
  project.write({ "more.ts": 'export {}; declare module "./types/25" { interface User { added: 1 } }' });
  expect(fieldsOf(383)).toEqual(["old23"]);
  for (let n = 400; n < 416; n++) expect(fieldsOf(n)).toEqual(["old25", "added"]);
});

test("an answer crosses between threads whole, however deep, with its cycles and shared parts", () => {
  const make = runInThisContext(`() => {
    const shared = { big: 1n, none: undefined, list: [[0], null], set: new Set(["a"]) };
    const root = { shared, depth: 0 };
    let last = root;
    for (let depth = 1; depth <= 20000; depth++) last.next = new Map([["next", (last = { shared, depth })]]);
    last.root = root;
    return root;
  }`);
  const original = make();
  const copy = unpack(runInThisContext("structuredClone")(pack(original)));
  let last = copy;
  while (last.next) last = last.next.get("next");
  expect(last.depth).toBe(20_000);
  expect(last.root === copy && last.shared === copy.shared).toBe(true);
  expect(copy.shared).toStrictEqual(original.shared);
});
