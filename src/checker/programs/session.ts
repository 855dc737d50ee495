import path from "node:path";
import * as ts from "typescript/sync";
import type { TypeRequest, TypeResponse } from "../../model/query";
import { answer, type Answered } from "./module-queries";
import { configAt } from "./tsconfig";
import { remember } from "../../remember";
import { findUp, isInPackage, normalize } from "../paths";
import { TypeProblem } from "../problem";
import { Project } from "./project";
import { reconcile } from "../types/loose-null-checks";

/** Past this many open programs, the one used longest ago is closed. */
const PROJECT_LIMIT = 16;

/** One checker process and the projects open in it. */
class Session {
  readonly api = new ts.API({ cwd: process.cwd() });
  private readonly projects = new Map<string, Project>();

  read(request: TypeRequest): TypeResponse {
    const file = checkedName(request);
    const configs = new Set<string>();
    try {
      const project = this.projectFor(file, request.tsconfig, configs);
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
    const key = `${strictNullChecks} ${configFile}`;
    const project = remember(this.projects, key, () => new Project(this.api, configFile, strictNullChecks));
    this.projects.delete(key);
    this.projects.set(key, project);
    [...this.projects.values()].at(-PROJECT_LIMIT - 1)?.close();
    return project;
  }
}

/** What is about to be reported or relied on is always checked against the disk. */
function freshAnswer(project: Project, file: string, request: TypeRequest): Answered {
  const response = answer(project, file, request);
  const failed = response.answers.some((one) => "problem" in one);
  const own = response.dependencies.filter((dependency) => !isInPackage(dependency));
  if (response.missesImport) project.reload();
  else if (!project.refresh(failed ? undefined : [...own, ...project.configFiles])) return response;
  return answer(project, file, request);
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
