// After any edit, an answer from the cache, or from a project that is opened in part, is that of the whole tsconfig.
const { deepStrictEqual } = require("node:assert");
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { check } = require("../properties/support");
const { load, settle } = require("../support/checker");
const { FILES, USURPER, filesOf, plans, reference } = require("../support/generated-projects");
const { createProject, removeProjects } = require("../support/project");
const { EDITS, WORLD, WORLD_FILES, link, worldImports } = require("../support/project-edits");

const { Answers, keyOf } = load("./cache/answers");
const { pack, unpack } = load("./cache/pack");
const { nearestConfig } = load("./paths");
const { Session } = load("./programs/session");

afterEach(removeProjects);

function requestOf(project, name, imports, type, want = "details") {
  const start = `import { record } from "record.macro";\n${imports}\nrecord<`;
  const text = `${start}${type}>();`;
  project.write({ [name]: text });
  const queries = [{ start: start.length, end: start.length + type.length, want }];
  return { filename: project.path(name), text, jsx: false, tsconfig: undefined, queries };
}

function createWorld(more) {
  const project = createProject({ ...WORLD_FILES, ...more });
  link(project, "node_modules/linked", "workspace/a");
  const saved = requestOf(project, "app/asks.ts", worldImports("."), WORLD);
  const outside = requestOf(project, "app/outside/asks.ts", worldImports(".."), WORLD);
  const unsaved = { ...saved, text: `${saved.text}\nimport "./outside/unsaved";` };
  return { project, requests: [saved, unsaved, outside] };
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
  const cache = project.path("node_modules/.cache");
  new Answers(cache).store.prepare();
  const whole = inSession(Infinity, (session) => requests.map((request) => session.read(request).response));
  const agree = (response, index) =>
    deepStrictEqual(unpack(pack(response.answers)), unpack(pack(whole[index].answers)));
  const warm = requests.map((request) =>
    new Answers(cache).find(request, keyOf(request, nearestConfig(request))),
  );
  warm.forEach((response, index) => response && agree(response, index));
  const fill = (session) =>
    requests.forEach((request, index) => {
      const { response, grounds } = session.read(request);
      agree(response, index);
      if (grounds) new Answers(cache).keep(request, pack(response), grounds);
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
    const before = await compare(project, requests, lasting);
    expect(lasting.lastProject.hollow.texts.has(project.path("app/plain.ts"))).toBe(true);
    const kept = requests.map((one) =>
      new Answers(project.path("node_modules/.cache")).find(one, keyOf(one, nearestConfig(one))),
    );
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
    session.read(requests[0]);
    expect(session.lastProject.hollow.texts.size).toBeGreaterThan(180);
    for (let n = 0; n < 200; n++) session.read(requests[(n * 79) % 200]);
    expect(session.lastProject.hollow.texts.size).toBe(0);
    expect(session.changes).toBe(2);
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
    for (let turn = 0; turn < 2; turn++) expect(session.read(request).grounds.projects).toHaveLength(21);
    expect(session.changes).toBe(0);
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

test("all readers agree after any edits to a generated project", async () => {
  const seen = { hitsAfterEdits: 0, changes: 0 };
  const edit = fc.oneof(fc.record({ afar: fc.constantFrom(...Object.keys(EDITS)) }), {
    weight: 2,
    arbitrary: fc.record({
      file: fc.nat(),
      how: fc.constantFrom("edit", "usurp", "remove", "shadow", "restore"),
    }),
  });
  const wants = fc.constantFrom("record", "details", "json", "equality");
  const edits = fc.array(edit, { minLength: 4, maxLength: 4 });
  await check(
    fc.asyncProperty(plans, fc.integer({ min: 2, max: FILES - 1 }), wants, edits, (plan, n, want, steps) =>
      withLasting(async (lasting) => {
        const [original, edited] = [0, 1].map((edition) =>
          Object.entries(filesOf(plan, edition)).map(([name, text]) => [`generated-app/${name}`, text]),
        );
        const { project, requests } = createWorld(Object.fromEntries(original));
        const { imports, T } = reference(plan.route, n, "a");
        requests.push(requestOf(project, "generated-app/main.ts", imports, T, want));
        let before = await compare(project, requests, lasting);
        for (const { afar, file, how } of steps) {
          const index = file % original.length;
          const [name, text] = (how === "edit" ? edited : original)[index] ?? [];
          if (afar) EDITS[afar](project);
          else if (how === "shadow")
            project.write({ [name.replace(/(\.d)?\.ts$|\.json$/, ".tsx")]: USURPER });
          else project.write({ [name]: how === "usurp" && name.endsWith(".ts") ? USURPER : text });
          if (how === "remove") project.remove(name);
          const after = await compare(project, requests, lasting);
          if (!afar && after.hits.at(-1)) seen.hitsAfterEdits++;
          if (!afar && !isDeepStrictEqual(after.answers, before.answers)) seen.changes++;
          before = after;
        }
        removeProjects();
      }),
    ),
    20,
  );
  // A cache that never hits would pass too, and so would edits that change nothing.
  expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([]);
});
