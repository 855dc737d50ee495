// Hosts compile a module again only when one of its `dependencies` changes, so no other file may have a say.
const fc = require("fast-check");
const { expand } = require("record.macro/api");
const { FILES, USURPER, filesOf, plans, reference } = require("../support/generated-projects");
const { createProject, removeProjects } = require("../support/project");
const { check } = require("../support/properties");

afterEach(removeProjects);

const CALLS = {
  "a record's keys": (type) => `export const { make, keys } = record<${type}>();`,
  "a whole descriptor": (type) => `export const descriptor = record<${type}>();`,
  "a codec": (type) => `export const json = codec<${type}>();`,
  equals: (type) => `export const same = equals<${type}>();`,
};

function outcomeOf(project) {
  try {
    const { code, dependencies } = expand(project.read("main.ts"), { filename: project.path("main.ts") });
    return { result: code, dependencies };
  } catch (error) {
    if (error.name !== "MacroError") throw error;
    return { result: error.message, dependencies: error.dependencies, hasFailed: true };
  }
}

test.each(Object.keys(CALLS))("an edit that changes %s, or its error, is to a listed file", async (call) => {
  const seen = { built: 0, failed: 0, sparedTypes: 0 };
  await check(
    fc.property(plans, fc.integer({ min: 2, max: FILES - 1 }), (plan, n) => {
      const { imports, T } = reference(plan.route, n, "a", plan.hasGlobals);
      const main = `import { codec, equals, record } from "record.macro";\n${imports}\n${CALLS[call](T)}`;
      const original = filesOf(plan, 0);
      const project = createProject({ ...original, "main.ts": main });
      const before = outcomeOf(project);
      const unlisted = Object.keys(original).filter(
        (name) => !before.dependencies.includes(project.path(name)) && !name.startsWith("node_modules"),
      );
      seen[before.hasFailed ? "failed" : "built"]++;
      seen.sparedTypes += unlisted.filter((name) => /^f\d/.test(name)).length;

      const edited = filesOf(plan, 1);
      for (const textOf of [(name) => edited[name], () => USURPER]) {
        project.write(Object.fromEntries(unlisted.map((name) => [name, textOf(name)])));
        expect(outcomeOf(project).result).toBe(before.result);
      }
      for (const name of unlisted) project.remove(name);
      expect(outcomeOf(project).result).toBe(before.result);
    }),
    50,
  );
  // Listing every file would pass too, and so would failing every time.
  expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([]);
});
