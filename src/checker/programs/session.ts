import type { TypeRequest, TypeResponse } from "../../model/query";
import { remember } from "../../remember";
import type { Grounds } from "../cache/answers";
import { factOf, isInDoubt } from "../disk/facts";
import { UNSURE } from "../disk/stamps";
import { isInPackage, nearestConfig, normalize, TYPESCRIPT_FILE } from "../paths";
import { TypeProblem } from "../problem";
import { reconcile } from "../types/loose-null-checks";
import { CheckerProcess } from "./checker-process";
import { expectedQueries } from "./expected-queries";
import { FIRST_ALLOWANCE } from "./hollow-files";
import { answer, type Answered, moduleOf, survey, withQueries } from "./module-queries";
import { Project } from "./project";

/** Past this many open programs, the one used longest ago is closed. */
const PROJECT_LIMIT = 16;

export interface Reading {
  request: TypeRequest;
  response: TypeResponse;
  /** Missing for an answer that may not be kept: a failure, or one that rests on a file that had only just changed. */
  grounds: Grounds | undefined;
}

/** The way to a module's project. */
interface Route {
  nearest: string | undefined;
  project: Project;
  /** All that were looked at, `project` among them. */
  consulted: Project[];
}

/** One checker process and the projects open in it. */
export class Session {
  readonly checker = new CheckerProcess();
  private readonly projects = new Map<string, Project>();
  lastProject: Project | undefined;

  /** @param allowance As for `HollowFiles`. With `Infinity`, every project is opened whole. */
  constructor(private readonly allowance = FIRST_ALLOWANCE) {}

  /** Grows whenever a project is found to differ from the disk. */
  get changes(): number {
    return [...this.projects.values()].reduce((sum, project) => sum + project.changes, 0);
  }

  /** Has every project checked whole before its next answer. */
  startRebuild(): void {
    for (const project of this.projects.values()) project.nextSweep = 0;
  }

  read(request: TypeRequest): Reading {
    const file = checkedName(request);
    const configs = new Set<string>();
    try {
      const route = this.routeTo(file, nearestConfig(request), (configFile) => {
        if (configFile) configs.add(configFile);
        const project = this.open(configFile);
        project.sweepIfDue();
        // A tsconfig that is passed over now can claim the file later, so it is always checked.
        if (!project.includes(file)) project.refresh(project.config.files);
        for (const name of project.config.files) configs.add(name);
        return project;
      });
      const { project } = route;
      this.lastProject = project;
      const strict = freshAnswer(project, file, request);
      const parts = new Map([[project, strict]]);
      let { answers } = strict;
      if (project.config.ignoresNull && strict.hasLogic) {
        const loose = this.open(project.configFile, false);
        loose.sweepIfDue();
        const other = freshAnswer(loose, file, request);
        parts.set(loose, other);
        answers = answers.map((one, index) => reconcile(one, other.answers[index]));
      }
      const dependencies = [...new Set([...strict.dependencies, ...configs, ...project.configFiles])];
      // A tsconfig may have been read again since the project was chosen.
      const settled = this.routeTo(file, route.nearest, (configFile) => this.open(configFile));
      const isKept = settled.project === project && !answers.some((one) => "problem" in one);
      return {
        request,
        response: { answers, dependencies },
        grounds: isKept ? groundsOf(settled, parts) : undefined,
      };
    } catch (error) {
      if (!(error instanceof TypeProblem)) throw error;
      const answers = request.queries.map(() => ({ problem: error.message }));
      return { request, response: { answers, dependencies: [...configs] }, grounds: undefined };
    }
  }

  /**
   * Answers what `files` are likely to ask, from the program as it stands. Nothing is checked against the disk,
   * so only answers with grounds are given, and those have to hold when they are used.
   */
  *readAhead(
    project: Project,
    files: string[],
    tsconfig: string | undefined,
  ): Generator<Reading & { grounds: Grounds }> {
    const modules = project
      .viewsOf(files.filter((file) => TYPESCRIPT_FILE.test(file)))
      .map((view) => ({ view, file: view.source.fileName, queries: expectedQueries(view.source) }))
      .filter(({ queries }) => queries.length > 0)
      .map(({ view, file, queries }) => ({ module: withQueries(view, file, queries), queries }));
    const reaches =
      modules[0]?.module.compilation.together(modules.map(({ module }) => survey(module))) ?? [];

    for (const [index, { module, queries }] of modules.entries()) {
      const { file, source } = module;
      const request = { filename: file, text: source.text, jsx: false, tsconfig, queries };
      const route = this.routeTo(file, nearestConfig(request), (configFile) => this.open(configFile));
      if (route.project !== project) continue;
      const answered = answer(project, module, reaches[index]);
      const { answers, sources, hasLogic } = answered;
      if (answers.some((one) => "problem" in one) || (project.config.ignoresNull && hasLogic)) continue;
      if (sources.some((name) => project.hollow.texts.has(name))) continue;
      const grounds = groundsOf(route, new Map([[project, answered]]));
      const configs = route.consulted.flatMap(({ config }) => config.files);
      const dependencies = [...new Set([...answered.dependencies, ...configs, ...project.configFiles])];
      if (grounds) yield { request, response: { answers, dependencies }, grounds };
    }
  }

  /** Finds the project that includes `file`, looking through references. */
  private routeTo(
    file: string,
    nearest: string | undefined,
    open: (configFile: string | undefined) => Project,
  ): Route {
    const consulted: Project[] = [];
    const queue = new Set([nearest]);
    for (const configFile of queue) {
      const project = open(configFile);
      consulted.push(project);
      if (project.includes(file)) return { nearest, project, consulted };
      for (const reference of project.config.references) queue.add(reference);
    }
    // None lists the file. A solution-style root has no settings of its own, so take the closest that has files.
    const closeness = (project: Project): number =>
      project.config.roots.reduce((most, root) => Math.max(most, sharedLength(root, file)), 0);
    const project = consulted.reduce((best, other) => (closeness(other) > closeness(best) ? other : best));
    return { nearest, project, consulted };
  }

  /** Without strictNullChecks `string | null` reads as `string`, so it is on whatever the tsconfig says. */
  private open(configFile: string | undefined, strictNullChecks = true): Project {
    const key = keyOf({ configFile, strictNullChecks });
    const create = (): Project => new Project(this.checker, configFile, strictNullChecks, this.allowance);
    const project = remember(this.projects, key, create);
    this.projects.delete(key);
    this.projects.set(key, project);
    [...this.projects.values()]
      .filter(({ isOpen }) => isOpen)
      .at(-PROJECT_LIMIT - 1)
      ?.close();
    return project;
  }
}

const keyOf = (project: Pick<Project, "configFile" | "strictNullChecks">): string =>
  `${project.strictNullChecks} ${project.configFile}`;

/** What is about to be reported or relied on is always whole, and checked against the disk. */
function freshAnswer(project: Project, file: string, request: TypeRequest): Answered {
  for (let hasChecked = false; ;) {
    const answered = answer(project, moduleOf(project, file, request));
    if (project.hollow.fillAmong(answered.sources)) {
      project.reload();
      continue;
    }
    const hasFailed = answered.answers.some((one) => "problem" in one);
    // A package's files are left to the sweeps.
    const own = [...answered.dependencies.filter((name) => !isInPackage(name)), ...project.configFiles];
    if (hasChecked || !project.refresh(hasFailed ? undefined : own)) return answered;
    hasChecked = true;
  }
}

/** @param parts What each project gave towards the answer. */
function groundsOf({ nearest, consulted }: Route, parts: Map<Project, Answered>): Grounds | undefined {
  const grounds: Grounds = { nearest, projects: [], facts: [] };
  for (const project of new Set([...consulted, ...parts.keys()])) {
    const { sources = [], dependencies = [], extra } = parts.get(project) ?? {};
    const [state, more] = [project.seen.state(), extra?.state()];
    if (!state || (extra && !more)) return undefined;
    const manifests = dependencies.filter((file) => project.seen.get("file", file));
    const files = [...sources, ...manifests].filter((file) => !isInPackage(file));
    const read = [...files, ...project.configFiles].map((file) =>
      factOf("file", file, project.identityOf(file) ?? UNSURE),
    );
    if (read.some(isInDoubt)) return undefined;
    grounds.projects.push([keyOf(project), state]);
    grounds.facts = grounds.facts.concat(read, more?.facts ?? []);
  }
  return grounds;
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
