// The project that every host builds. Its record's type has a base in a third file, behind a barrel.
const fs = require("node:fs");
const { createProject } = require("../../support/project");
const { run, start } = require("./processes");

const types = (folder) => ({
  [`${folder}/index.ts`]: `export type { User } from "./user";\n`,
  [`${folder}/user.ts`]: `import type { Base } from "./base";\nexport interface User extends Base { name: string }\n`,
  [`${folder}/base.ts`]: `export interface Base { id: number }\n`,
});

/** Changes to the types alone, none of which touches the file that uses them. */
const changes = (folder) => ({
  addField: { [`${folder}/base.ts`]: `export interface Base { id: number; added?: string }\n` },
  renameField: { [`${folder}/base.ts`]: `export interface Base { key: string }\n` },
  breakBase: { [`${folder}/base.ts`]: `export interface Base extends Missing { id: number }\n` },
});

/** A new file that nothing imports, which adds a field to the type in `module`. */
const augmentation = (folder, module) => ({
  [`${folder}/extra.d.ts`]: `export {};\ndeclare module "${module}" { interface User { extra?: string } }\n`,
});

// `fields` expands to many lines, so the `throw` moves and only a source map can find it again.
const userModule = (typesModule) => `import { record } from "record.macro";
import type { User } from "${typesModule}";

export const UserRecord = record<User>();
export const keys = () => "keys=" + UserRecord.keys.join() + ";";
export function fail(): never {
  throw new Error("on purpose");
}
`;

/** Matches a stack frame at that `throw`. */
const THROW_SITE = /src\/user\.ts:7:\d+/;

const TSCONFIG = {
  compilerOptions: { strict: true, module: "esnext", moduleResolution: "bundler", types: [] },
  include: ["src"],
};

/** A project below the install, whose commands are the installed tools. */
function createToolProject(files, tools) {
  const project = createProject({ "package.json": { private: true }, ...files }, tools);
  return {
    ...project,
    run: (...command) => run(project.folder, ...command),
    start(...command) {
      const job = start(project.folder, ...command);
      let isWatching = false;
      /** Saves `files`, then waits for `read` to give `text`. */
      async function sees(files, read, text) {
        project.write(files);
        // Tools report their first build before their watcher is ready, so the very first save can be missed.
        const saveAgain = isWatching ? undefined : setTimeout(() => project.write(files), 10_000);
        try {
          await job.until(async () => expect(await read()).toContain(text));
        } finally {
          clearTimeout(saveAgain);
        }
        isWatching = true;
      }
      return { ...job, sees };
    },
  };
}

/** The sample. Its entry point prints the record's keys, or throws if it is given `fail`. */
const createSample = (files, tools) =>
  createToolProject(
    {
      "tsconfig.json": TSCONFIG,
      ...types("src/types"),
      "src/user.ts": userModule("./types"),
      "src/index.ts": `import { fail, keys } from "./user";\nif (process.argv.includes("fail")) fail();\nconsole.log(keys());\n`,
      ...files,
    },
    tools,
  );

/** A copy of a build's output beside the installs, where it cannot find this package or any other. */
function detach(project, folder) {
  const copy = createToolProject({}, process.env.E2E_INSTALLS);
  fs.cpSync(project.path(folder), copy.folder, { recursive: true, verbatimSymlinks: true });
  return copy;
}

module.exports = {
  ...changes("src/types"),
  augment: augmentation("src", "./types/user"),
  THROW_SITE,
  augmentation,
  changes,
  createSample,
  createToolProject,
  detach,
  types,
  userModule,
};
