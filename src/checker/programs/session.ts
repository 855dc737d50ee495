import path from "node:path";
import type { TypeRequest, TypeResponse } from "../../model/query";
import { remember } from "../../remember";
import { currentBuild, startBuild } from "../disk/builds";
import { type Fact, factOf, type FactSet, holds, type Inputs, isInDoubt } from "../disk/facts";
import { configAt, normalize, searchUp, TYPESCRIPT_FILE } from "../shared/paths";
import { TypeProblem } from "../shared/problem";
import { reconcile } from "../types/loose-null-checks";
import { CheckerProcess } from "./checker-process";
import { answer, type Answered } from "./module-queries";
import { Project } from "./project";
import { FIRST_ALLOWANCE } from "./stubs";

/** Past this many open programs, the one used longest ago is closed. */
const PROJECT_LIMIT = 16;

export interface Reading {
  response: TypeResponse;
  /** Missing for an answer that may not be kept: a failure, or one that rests on a file that had only just changed. */
  inputs: Inputs | undefined;
}

/** One checker process and the projects open in it. */
export class Session {
  readonly checker = new CheckerProcess();
  private readonly projects = new Map<string, Project>();

  /** @param allowance As for `Stubs`. With `Infinity`, every project is opened whole. */
  constructor(private readonly allowance = FIRST_ALLOWANCE) {}

  read(request: TypeRequest): Reading {
    const file = checkedName(request);
    const checked = [...this.projects.values()].filter(({ checkedIn }) => checkedIn === currentBuild());
    // A module that is new or edited, a changed dependency and a failure are all signs that more may have changed.
    if (checked.some((project) => project.includes(file) && project.factsOf([file]).every(holds))) {
      const reading = this.readAsChecked(file, request);
      if (reading.inputs?.facts.every(holds)) return reading;
    }
    if (checked.length > 0) startBuild();
    return this.readAsChecked(file, request);
  }

  /** Answers from the projects as they were when they were checked in this build. */
  private readAsChecked(file: string, request: TypeRequest): Reading {
    const { found: nearest, missing } = request.tsconfig
      ? { found: configAt(request.tsconfig), missing: [] }
      : searchUp("tsconfig.json", path.dirname(file));
    const configs = new Set<string>();
    try {
      const { project, consulted } = this.projectFor(file, nearest, configs);
      const strict = answer(project, file, request);
      const loose = strict?.hasLogic && project.config.ignoresNull && this.open(project.configFile, false);
      const other = loose ? answer(loose, file, request) : strict;
      if (!strict || !other) return this.readAsChecked(file, request);

      const answers = strict.answers.map((one, index) =>
        loose ? reconcile(one, other.answers[index]) : one,
      );
      const dependencies = [...new Set([...strict.dependencies, ...other.dependencies, ...configs])];
      const parts = new Map([[project, strict]]);
      if (loose) parts.set(loose, other);
      const noNearer = missing.map((name) => factOf("file", name, ""));
      const hasFailed = answers.some((one) => "problem" in one);
      return {
        response: { answers, dependencies },
        inputs: hasFailed ? undefined : inputsOf(consulted, parts, noNearer),
      };
    } catch (error) {
      if (!(error instanceof TypeProblem)) throw error;
      const answers = request.queries.map(() => ({ problem: error.message }));
      return { response: { answers, dependencies: [...configs] }, inputs: undefined };
    }
  }

  /**
   * Finds the project that includes `file`, looking through references.
   * @param configs Gains the tsconfigs on the way, even if one of them cannot be read.
   */
  private projectFor(
    file: string,
    nearest: string | undefined,
    configs: Set<string>,
  ): { project: Project; consulted: Project[] } {
    const consulted: Project[] = [];
    const queue = new Set([nearest]);
    for (const configFile of queue) {
      if (configFile) configs.add(configFile);
      const project = this.open(configFile);
      consulted.push(project);
      for (const name of project.config.files) configs.add(name);
      if (project.includes(file)) return { project, consulted };
      for (const reference of project.config.references) queue.add(reference);
    }
    // None lists the file. A solution-style root has no settings of its own, so take the closest that has files.
    const closeness = (project: Project): number =>
      project.config.roots.reduce((most, root) => Math.max(most, sharedLength(root, file)), 0);
    const project = consulted.reduce((best, other) => (closeness(other) > closeness(best) ? other : best));
    return { project, consulted };
  }

  /** Without strictNullChecks `string | null` reads as `string`, so it is on whatever the tsconfig says. */
  private open(configFile: string | undefined, strictNullChecks = true): Project {
    const key = keyOf({ configFile, strictNullChecks });
    const create = (): Project => new Project(this.checker, configFile, strictNullChecks, this.allowance);
    const project = remember(this.projects, key, create);
    this.projects.delete(key);
    this.projects.set(key, project);
    const oldest = [...this.projects.values()].filter(({ isOpen }) => isOpen).at(-PROJECT_LIMIT - 1);
    if (oldest) this.projects.delete(keyOf(oldest));
    oldest?.close();
    project.check();
    return project;
  }
}

const keyOf = (project: Pick<Project, "configFile" | "strictNullChecks">): string =>
  `${project.strictNullChecks} ${project.configFile}`;

/** @param parts What each project gave towards the answer. */
function inputsOf(consulted: Project[], parts: Map<Project, Answered>, facts: Fact[]): Inputs | undefined {
  const shared = new Map<string, FactSet>();
  for (const project of new Set([...consulted, ...parts.keys()])) {
    const part = parts.get(project);
    const program = project.seen.factSet();
    if (!program || (part && !part.sharedFacts)) return undefined;
    shared.set(`program ${keyOf(project)}`, program);
    if (part?.sharedFacts?.facts.length) shared.set(`globals ${keyOf(project)}`, part.sharedFacts);
    facts = facts.concat(part?.facts ?? project.factsOf(project.config.files));
  }
  return facts.some(isInDoubt) ? undefined : { facts, shared };
}

/** The length of the folder that two paths share. */
function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length - 1) + 1;
}

/** The checker goes by extension, so TypeScript under another name gets one added. */
function checkedName({ filename, jsx }: TypeRequest): string {
  return normalize(TYPESCRIPT_FILE.test(filename) ? filename : `${filename}.${jsx ? "tsx" : "ts"}`);
}
