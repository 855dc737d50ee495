// After any edit, an answer from the cache, or from a project that is opened in part, is that of the whole tsconfig.
const { deepStrictEqual } = require("node:assert");
const { isDeepStrictEqual } = require("node:util");
const { load, settle } = require("../support/checker");
const { createProject, removeProjects } = require("../support/project");
const { EDITS, WORLD, WORLD_FILES, link, worldImports } = require("../support/project-edits");

const { Cache } = load("./cache");
const { pack, unpack } = load("./cache/pack");
const { startBuild } = load("./disk/builds");
const { Session } = load("./programs/session");

afterEach(removeProjects);

function requestOf(project, name, imports, type, want = "details") {
  const start = `import { record } from "record.macro";\n${imports}\nrecord<`;
  const text = `${start}${type}>();`;
  project.write({ [name]: text });
  const queries = [{ start: start.length, end: start.length + type.length, want }];
  return { filename: project.path(name), text, jsx: false, tsconfig: undefined, queries };
}

function createWorld() {
  const project = createProject(WORLD_FILES);
  link(project, "node_modules/linked", "workspace/a");
  const saved = requestOf(project, "app/asks.ts", worldImports("."), WORLD);
  const outside = requestOf(project, "app/outside/asks.ts", worldImports(".."), WORLD);
  const unsaved = { ...saved, text: `${saved.text}\nimport "./outside/unsaved";` };
  return { project, requests: [saved, unsaved, outside] };
}

const cacheOf = (project) => new Cache(project.path("node_modules/.cache"));

function findIn(project, request) {
  const kept = cacheOf(project).find(request.filename, request.text);
  return kept && unpack(kept.value);
}

/** The files that a session gave to the checker as stubs, in each program that it has opened from now on. */
function stubsOf(session) {
  const openings = [];
  const { createSnapshot } = session.checker.api;
  Object.defineProperty(session.checker.api, "createSnapshot", {
    value: (params) => (openings.push(Object.keys(params.fileSystem?.files ?? {})), createSnapshot(params)),
  });
  return openings;
}

/** With no allowance, a session opens only what it must. */
function inSession(allowance, work) {
  const session = new Session(allowance);
  try {
    return work(session);
  } finally {
    session.checker.api.close();
  }
}

/**
 * Holds three readers to the whole project: a new session, one that has lived through the edits, and the cache that
 * the other two fill. Gives the answers, and whether the cache had each.
 */
async function compare(project, requests, lasting) {
  await settle();
  const cache = cacheOf(project);
  cache.store.prepare();
  startBuild();
  const whole = inSession(Infinity, (session) => requests.map((request) => session.read(request).response));
  const agree = (response, index) =>
    deepStrictEqual(unpack(pack(response.answers)), unpack(pack(whole[index].answers)));
  const warm = requests.map((request) => findIn(project, request));
  warm.forEach((response, index) => response && agree(response, index));
  const fill = (session) =>
    requests.forEach((request, index) => {
      const { response, inputs } = session.read(request);
      agree(response, index);
      if (inputs)
        cache.keep(request.filename, request.text, {
          value: pack(response),
          inputs: cache.keepInputs(inputs),
        });
    });
  inSession(0, fill);
  if (lasting) fill(lasting);
  return { answers: whole.map(({ answers }) => answers), hits: warm.map(Boolean) };
}

async function withLasting(work) {
  const session = new Session(0);
  try {
    await work(session);
  } finally {
    session.checker.api.close();
  }
}

test.each(Object.keys(EDITS))("all readers see %s", (name) =>
  withLasting(async (lasting) => {
    const { project, requests } = createWorld();
    const openings = stubsOf(lasting);
    const before = await compare(project, requests, lasting);
    expect(openings.at(-1)).toContain(project.path("app/plain.ts"));
    const kept = requests.map((request) => findIn(project, request));
    expect(kept.map(Boolean)).toEqual([true, true, true]);

    EDITS[name](project);
    const after = await compare(project, requests, lasting);
    expect(after.answers.map((one, index) => isDeepStrictEqual(one, before.answers[index]))).toEqual([
      false,
      false,
      false,
    ]);
  }),
);

test.each([
  ["its body", { "app/plain.ts": "export const plain = 2;\nexport interface World { own: 1 }" }],
  ["the names that it imports", { "app/sub/view.tsx": '// New\nimport type * as all from "../plain";' }],
  [
    "files that are written again as they were",
    Object.fromEntries(
      ["base.json", "app/world.d.ts", "app/deep.ts"].map((name) => [name, WORLD_FILES[name]]),
    ),
  ],
  ["a file that is no source", { "app/notes.md": "", "app/plain.ts~": "" }],
  ["a package that nothing imports", { "node_modules/new/index.d.ts": "interface World { unseen: 1 }" }],
])("the cache outlasts an unrelated edit: %s", async (_title, files) => {
  const { project, requests } = createWorld();
  await compare(project, requests);
  project.write(files);
  expect((await compare(project, requests)).hits).toEqual([true, true, true]);
});

test("JSX in an unrelated file has no say in what is loaded", async () => {
  const { project, requests } = createWorld();
  EDITS["a package that JSX was waiting for"](project);
  await compare(project, requests);
  project.write({ "app/sub/view.tsx": 'import { plain } from "../plain";' });
  expect((await compare(project, requests)).hits).toEqual([true, true, true]);
});

test("an answer that rests on an import which could not be foreseen opens that file too", async () => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: { moduleResolution: "classic", lib: ["es5"] } },
    "models/user.ts": 'import type { Base } from "base";\nexport interface User extends Base { name: 1 }',
    "base.ts": "export interface Base { id: 1 }",
    "unrelated.ts": "export {};",
  });
  const request = requestOf(project, "src/main.ts", 'import type { User } from "models/user";', "User");
  const { answers } = await compare(project, [request]);
  expect(answers[0][0].record.shared.map(({ name }) => name)).toEqual(["id", "name"]);
});

test("a build of every module opens the project only a few times, and the first module opens little of it", async () => {
  const padding = `// ${"x".repeat(1000)}`;
  const names = Array.from({ length: 200 }, (_, n) => `${n}.ts`);
  const project = createProject({ "tsconfig.json": { compilerOptions: { lib: ["es5"] } } });
  const requests = names.map((name) => requestOf(project, name, padding, "{ a: 1 }"));
  await settle();
  inSession(10_000, (session) => {
    const openings = stubsOf(session);
    session.read(requests[0]);
    expect(openings[0].length).toBeGreaterThan(180);
    for (let n = 0; n < 200; n++) session.read(requests[(n * 79) % 200]);
    expect(openings.slice(2)).toEqual([[]]);
  });
});

test("a project stays open behind many that are only passed over", async () => {
  const names = Array.from({ length: 20 }, (_, n) => `part${n}`);
  const project = createProject({
    "tsconfig.json": { files: [], references: names.map((name) => ({ path: `./${name}.json` })) },
    ...Object.fromEntries(
      names.map((name) => [`${name}.json`, { include: [name], compilerOptions: { lib: ["es5"] } }]),
    ),
  });
  const request = requestOf(project, "part19/main.ts", "", "{ a: 1 }");
  await settle();
  inSession(0, (session) => {
    const openings = stubsOf(session);
    for (let turn = 0; turn < 2; turn++) expect(session.read(request).inputs.shared.size).toBe(21);
    expect(openings).toHaveLength(1);
  });
});

test("a file that only one module's text imports counts for that module", async () => {
  const { project, requests } = createWorld();
  await compare(project, requests);
  project.write({ "app/outside/unsaved.ts": "interface World { unsaved: 1 }" });
  const { answers } = await compare(project, requests);
  expect(answers.map(([{ record }]) => JSON.stringify(record).includes("unsaved"))).toEqual([
    false,
    true,
    false,
  ]);
});
