// A build reads only what its answer rests on.
const path = require("node:path");
const { expand } = require("record.macro/api");
const { createProject, removeProjects } = require("../support/project");
const { IMPORT, refusalOf } = require("../support/refusal");

afterAll(removeProjects);

const APP = `import type { Missing } from "./missing";
  interface Broken extends Missing { a: 1 }
  interface App { ids: { id: string }[]; state: { open: boolean; scene: Broken }; scene: Broken; onChange: (scene: Broken) => void }
  declare class Editor { ids: string[]; scene: Broken }
  declare const app: App;
  type Only<T, K extends keyof T> = { readonly [P in K]: T[P] };
  type Key = "ids" | "onChange";`;

test.each([
  'codec<Pick<App, "ids">>()',
  'schema<Omit<App, "state" | "scene" | "onChange">>()',
  'equals<App["ids"]>()',
  'equals<App["ids"][number]>()',
  'codec<App["state"]["open"]>()',
  'codec<Pick<App["state"], "open">>()',
  'codec<Partial<Readonly<Pick<App, "ids">>>>()',
  'codec<Pick<Partial<App>, "ids">>()',
  'codec<{ all: Pick<App, "ids">[]; byId: Record<string, Set<App["ids"]>> }>()',
  'codec<Pick<App, "ids"> & { more: 1 }>()',
  'codec<Pick<Editor, "ids">>()',
  'codec<(typeof app)["ids"]>()',
  'codec<Only<App, "ids">>()',
  "equals<{ [K in Key]: App[K] }>()",
  "equals<App[Key]>()",
  "codec<(keyof App)[]>()",
  'equals<Pick<App, "ids" | "onChange">>()',
  'equals<App["ids"] extends unknown[] ? 1 : 2>()',
  '(() => { interface Part extends Pick<App, "ids"> {} return codec<Part>(); })()',
])("%s compiles, although another field does not resolve", (call) => {
  expect(refusalOf(`${APP} export const made = ${call};`)).toBeUndefined();
});

test.each([
  'codec<Pick<App, "ids" | "scene">>()',
  'codec<Omit<App, "onChange">>()',
  'equals<App["state"]>()',
  'equals<Only<App, "state">>()',
  'equals<App[Key | "state"]>()',
  'equals<Pick<Partial<App>, "state">[]>()',
  'equals<Parameters<App["onChange"]>>()',
  'equals<App["state"] extends { scene: { b: 1 } } ? 1 : 2>()',
])("%s stops, since it rests on that field", (call) => {
  expect(refusalOf(`${APP} export const made = ${call};`)).toBe(
    'This type rests on `Missing` (unnamed.ts:3:28), but no types were found for "./missing". ' +
      "Correct the path, install the package or its types, or map it under `paths` in the tsconfig.",
  );
});

/** A project in which `App["part"]` leads through a chain of files. */
function appWith(parts) {
  const files = {
    "tsconfig.json": { compilerOptions: { strict: true } },
    "id.ts": "export interface Id { id: string }",
    "app.ts": `import type { Id } from "./id"; import type { Part } from "./part0";
      export interface App { ids: Id[]; part: Part; onChange(part: Part): void }`,
    [`part${parts}.ts`]: "export interface Part { end: 1 }",
  };
  for (let n = 0; n < parts; n++)
    files[`part${n}.ts`] =
      `import type { Part as Next } from "./part${n + 1}"; export interface Part { next: Next }`;
  return createProject(files);
}

test("what is behind another field costs no round trip to the checker", () => {
  const script = path.join(__dirname, "../support/round-trips.js");
  const texts = ["{ a: 1 }", 'Pick<App, "ids">', 'Pick<App, "part">'].map(
    (type) => `import type { App } from "./app"; codec<${type}>();`,
  );
  const [few, many] = [5, 50]
    .map(appWith)
    .map(({ run, folder }) => JSON.parse(run(process.execPath, script, folder, "json", ...texts)));
  expect(many[0]).toBe(few[0]);
  expect(many[1]).toBeGreaterThan(few[1] + 45);
});

test("the files behind another field are no dependencies", () => {
  const project = appWith(50);
  const followed = (call) =>
    expand(`${IMPORT}import type { App } from "./app"; export const made = ${call};`, {
      filename: project.path("main.ts"),
    })
      .dependencies.filter((file) => file.endsWith(".ts"))
      .map((file) => path.basename(file, ".ts"))
      .sort((a, b) => a.localeCompare(b));
  for (const call of ['codec<Pick<App, "ids">>()', 'equals<App["ids"]>()', 'equals<Omit<App, "part">>()'])
    expect(followed(call)).toEqual(["app", "id"]);
  expect(followed('codec<Pick<App, "part">>()')).toHaveLength(52);
});
