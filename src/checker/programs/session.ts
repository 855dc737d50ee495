import path from "node:path";
import * as ts from "typescript/sync";
import type { TypeRequest, TypeResponse } from "../../model/query";
import { expectedQueries } from "./expected-queries";
import { answer, type Answered, moduleOf, survey, withQueries } from "./module-queries";
import { configAt } from "./tsconfig";
import { remember } from "../../remember";
import { findUp, foldersUp, inFolder, isInPackage, normalize, textOf } from "../paths";
import { TypeProblem } from "../problem";
import { Project } from "./project";
import { reconcile } from "../types/loose-null-checks";

/** Past this many open programs, the one used longest ago is closed. */
const PROJECT_LIMIT = 16;

export interface Foreseen {
  request: TypeRequest;
  response: TypeResponse;
  stamps: [file: string, identity: string][];
}

/** One checker process and the projects open in it. */
export class Session {
  readonly api = new ts.API({ cwd: process.cwd() });
  private readonly projects = new Map<string, Project>();
  lastProject: Project | undefined;

  /** Grows whenever a project is found to differ from the disk. */
  get changes(): number {
    return [...this.projects.values()].reduce((sum, project) => sum + project.changes, 0);
  }

  /** The client keeps this to itself. Its version is pinned, and a test holds it to this. */
  get checkerPid(): number {
    return (this.api as unknown as { client: { channel: { child: { pid: number } } } }).client.channel.child
      .pid;
  }

  read(request: TypeRequest): TypeResponse {
    const file = checkedName(request);
    const configs = new Set<string>();
    try {
      const project = this.projectFor(file, request.tsconfig, configs);
      this.lastProject = project;
      const response = freshAnswer(project, file, request);
      let { answers } = response;
      if (project.config.ignoresNull && response.hasLogic) {
        const loose = this.open(project.configFile, false);
        loose.sweepIfDue(file);
        const other = freshAnswer(loose, file, request).answers;
        answers = answers.map((strict, index) => reconcile(strict, other[index]));
      }
      return {
        answers,
        dependencies: [...new Set([...response.dependencies, ...configs, ...project.configFiles])],
      };
    } catch (error) {
      if (!(error instanceof TypeProblem)) throw error;
      return { answers: request.queries.map(() => ({ problem: error.message })), dependencies: [...configs] };
    }
  }

  /**
   * Answers what `files` are likely to ask, from the program as it stands. Nothing is checked against the disk,
   * so each answer comes with the stamps that have to hold when it is used.
   */
  *readAhead(project: Project, files: string[], tsconfig: string | undefined): Generator<Foreseen> {
    const texts = new Map(files.map((file) => [file, textOf(file)]));
    const wanted = files.filter(
      (file) => /\.([cm]?ts|tsx)$/.test(file) && texts.get(file)?.includes("record.macro"),
    );
    const modules = project
      .viewsOf(wanted)
      .map((view) => ({ view, file: view.source.fileName, queries: expectedQueries(view.source) }))
      .filter(({ queries }) => queries.length > 0)
      .map(({ view, file, queries }) => ({ module: withQueries(view, file, queries), queries }));
    const reaches =
      modules[0]?.module.compilation.together(modules.map(({ module }) => survey(module))) ?? [];

    for (const [index, { module, queries }] of modules.entries()) {
      const { file, source } = module;
      const route = this.routeTo(project, file, tsconfig);
      if (!route) continue;
      const { answers, dependencies, hasLogic } = answer(project, module, reaches[index]);
      if (answers.some((one) => "problem" in one) || (project.config.ignoresNull && hasLogic)) continue;
      const checked = checkedFiles(project, dependencies).map((name) => [
        name,
        project.watch.identityOf(name),
      ]);
      const stamps = [...route.stamps, ...checked];
      if (stamps.some(([, identity]) => identity === undefined)) continue;
      yield {
        request: { filename: file, text: source.text, jsx: false, tsconfig, queries },
        response: {
          answers,
          dependencies: [...new Set([...dependencies, ...route.configs, ...project.configFiles])],
        },
        stamps: stamps as Foreseen["stamps"],
      };
    }
  }

  /** If `projectFor` would choose `project` for `file`: the tsconfigs that it would consult, and what it would check. */
  private routeTo(
    project: Project,
    file: string,
    tsconfig: string | undefined,
  ): { configs: string[]; stamps: (string | undefined)[][] } | undefined {
    const nearest = tsconfig ? configAt(tsconfig) : findUp("tsconfig.json", path.dirname(file));
    const stamps: (string | undefined)[][] = [];
    for (const folder of tsconfig ? [] : foldersUp(path.dirname(file))) {
      const nearer = inFolder(folder, "tsconfig.json");
      if (nearer === nearest) break;
      stamps.push([nearer, ""]);
    }
    const configs: string[] = [];
    const queue = new Set([nearest]);
    for (const configFile of queue) {
      const consulted = this.projects.get(keyOf(configFile, true));
      if (!consulted) return undefined;
      configs.push(...consulted.config.files);
      if (consulted.includes(file)) return consulted === project ? { configs, stamps } : undefined;
      for (const name of consulted.config.files) stamps.push([name, consulted.watch.identityOf(name)]);
      for (const reference of consulted.config.references) queue.add(reference);
    }
    return undefined;
  }

  /** The project that includes `file`, looking through references. Adds the tsconfigs consulted to `configs`. */
  private projectFor(file: string, tsconfig: string | undefined, configs: Set<string>): Project {
    const nearest = tsconfig ? configAt(tsconfig) : findUp("tsconfig.json", path.dirname(file));
    const consulted: Project[] = [];
    const queue = new Set([nearest]);
    for (const configFile of queue) {
      if (configFile) configs.add(configFile);
      const project = this.open(configFile);
      project.sweepIfDue(file);
      // A tsconfig that is passed over now can claim the file later, so it is always checked.
      if (!project.includes(file)) project.refresh(project.config.files);
      for (const name of project.config.files) configs.add(name);
      if (project.includes(file)) return project;
      consulted.push(project);
      for (const reference of project.config.references) queue.add(reference);
    }
    // None lists the file. A solution-style root has no settings of its own, so take the closest that has files.
    const closeness = (project: Project): number =>
      project.config.roots.reduce((most, root) => Math.max(most, sharedLength(root, file)), 0);
    return consulted.reduce((best, project) => (closeness(project) > closeness(best) ? project : best));
  }

  /** Without strictNullChecks `string | null` reads as `string`, so it is on whatever the tsconfig says. */
  private open(configFile: string | undefined, strictNullChecks = true): Project {
    const key = keyOf(configFile, strictNullChecks);
    const project = remember(this.projects, key, () => new Project(this.api, configFile, strictNullChecks));
    this.projects.delete(key);
    this.projects.set(key, project);
    [...this.projects.values()].at(-PROJECT_LIMIT - 1)?.close();
    return project;
  }
}

const keyOf = (configFile: string | undefined, strictNullChecks: boolean): string =>
  `${strictNullChecks} ${configFile}`;

/** What is about to be reported or relied on is always checked against the disk. */
function freshAnswer(project: Project, file: string, request: TypeRequest): Answered {
  const response = answer(project, moduleOf(project, file, request));
  const failed = response.answers.some((one) => "problem" in one);
  if (response.missesImport) project.reload();
  else if (!project.refresh(failed ? undefined : checkedFiles(project, response.dependencies)))
    return response;
  return answer(project, moduleOf(project, file, request));
}

/** The files that are checked for every answer. A package's are left to the sweeps. */
function checkedFiles(project: Project, dependencies: string[]): string[] {
  const own = dependencies.filter((file) => !isInPackage(file) && project.watch.has(file));
  return [...own, ...project.configFiles];
}

/** The length of the folder that two paths share. */
function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length - 1) + 1;
}

/** The checker goes by extension, so TypeScript under another name gets one added. */
function checkedName({ filename, jsx }: TypeRequest): string {
  return normalize(/\.([cm]?ts|tsx)$/.test(filename) ? filename : `${filename}.${jsx ? "tsx" : "ts"}`);
}

let session: Session | undefined;

export const runningSession = (): Session | undefined => session;

export function readTypes(request: TypeRequest): TypeResponse {
  // The checker may have died since the last call, so a failure gets one more try with a new one.
  for (let attempt = 1; ; attempt++) {
    try {
      return (session ??= new Session()).read(request);
    } catch (error) {
      stop();
      if (attempt === 2) {
        throw new Error(
          `record.macro: TypeScript's checker could not run: ${error instanceof Error ? error.message : String(error)}\n` +
            `It is a native program in the package @typescript/typescript-${process.platform}-${process.arch}. ` +
            "If that is missing, install again with optional dependencies.",
          { cause: error },
        );
      }
    }
  }
}

function stop(): void {
  try {
    session?.api.close();
  } catch {
    // A dead checker cannot be asked to close.
  }
  session = undefined;
}
