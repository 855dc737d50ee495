// In a large build, answers the modules that the compiler has not come to yet, many in each round trip.
import { remember } from "../../remember";
import { Answers, keyOf } from "../cache/answers";
import { pack } from "../cache/pack";
import { Compilation } from "../compilation";
import { now } from "../disk/sweeps";
import { normalize } from "../paths";
import type { Project } from "../programs/project";
import type { Session } from "../programs/session";
import { type EarlyAnswer, type FromWorker, type Order, Signal } from "./messages";
import { runningSession } from "./orders";

/** A build is under way once this many modules have been compiled with no change on disk. */
const BUILD_START = 4;
/** So many answers may wait for each module compiled, which bounds the work that a partial build wastes. */
const LEAD = 8;
/** And never more than this, which bounds their memory. */
const WAITING_LIMIT = 1000;
/** A request waits for the batch under way, so batches are sized to take about this many milliseconds. */
const BATCH_TIME = 25;
const BATCH_LIMIT = 64;
/** After this many milliseconds without a module, the build is taken to be over. */
const PATIENCE = 250;
/** A batch that holds a slow type is given up after this long if a request waits, and after the second if none does. */
const YIELD_AFTER = 300;
const GIVE_UP_AFTER = 3000;

/** Modules that no request has named yet, in the order of their paths. */
class Backlog {
  private readonly files: string[];
  private readonly places: Map<string, number>;
  private readonly done = new Set<string>();
  private cursor = 0;

  constructor(files: Iterable<string>) {
    // Numbers count by value, as they do for whoever numbered the files.
    const padded = (file: string): string => file.replaceAll(/\d+/g, (digits) => digits.padStart(10, "0"));
    const keyed = [...files].map((file) => ({ file, key: padded(file) }));
    this.files = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ file }) => file);
    this.places = new Map(this.files.map((file, place) => [file, place]));
  }

  /** Goes on after `file`, since hosts tend to finish a folder. */
  moveTo(file: string): void {
    this.cursor = this.places.get(file) ?? this.cursor;
  }

  /** The next file that `skips` does not rule out. Each is given once. */
  next(skips: Set<string>): string | undefined {
    while (this.done.size < this.files.length) {
      const file = this.files[this.cursor] as string;
      this.cursor = (this.cursor + 1) % this.files.length;
      if (this.done.has(file)) continue;
      this.done.add(file);
      if (!skips.has(file)) return file;
    }
    return undefined;
  }
}

class GaveWay extends Error {}

export class ReadAhead {
  /** A module that has been compiled comes again only after an edit, when an early answer would not hold. */
  private readonly compiled = new Set<string>();
  private readonly backlogs = new Map<Project, Backlog>();
  private readonly offered = new Map<string, Project>();
  private compiledSinceChange = 0;
  private batchSize = 4;
  private lastModule = 0;
  private order: Order | undefined;
  private project: Project | undefined;
  private known: { session: Session; changes: number } | undefined;

  constructor(
    private readonly post: (message: FromWorker) => void,
    private readonly signals: Int32Array,
  ) {}

  noteTaken(files: string[]): void {
    for (const file of files) {
      this.project = this.offered.get(file) ?? this.project;
      this.noteCompiled(file);
    }
  }

  noteOrder(order: Order): void {
    this.noticeChanges();
    const file = normalize(order.request.filename);
    this.order = order;
    this.project = runningSession()?.lastProject;
    this.noteCompiled(file);
    if (!this.project) return;
    this.backlogs.get(this.project)?.moveTo(file);
    if (this.offered.size > 0) this.offer(this.project, []); // The request may have caused a sweep.
  }

  /** Does a little work. Gives the milliseconds until there is more, if any is in sight. */
  step(): number | undefined {
    const { project } = this;
    const session = runningSession();
    const isBuilding = this.compiledSinceChange >= BUILD_START && now() < this.lastModule + PATIENCE;
    if (!session || !project?.isLarge || !isBuilding || Atomics.load(this.signals, Signal.waiting))
      return undefined;
    Atomics.store(this.signals, Signal.readingAhead, session.checker.child.pid ?? 0);
    try {
      if (now() >= project.earlySweep) {
        project.sweep();
        if (this.noticeChanges()) return undefined;
        this.offer(project, []);
      }
      const hasRoom = this.offered.size < Math.min(this.compiledSinceChange * LEAD, WAITING_LIMIT);
      if (hasRoom && this.readBatch(session, project)) return 0;
      return this.offered.size > 0 ? project.earlySweep - now() : undefined;
    } catch {
      // It gave way, or met a fault that the module's own request will report.
      this.noticeChanges();
      return undefined;
    } finally {
      Atomics.store(this.signals, Signal.readingAhead, 0);
    }
  }

  /** Gives false when no module is left. */
  private readBatch(session: Session, project: Project): boolean {
    const backlog = remember(this.backlogs, project, () => {
      const fresh = new Backlog(project.askers);
      fresh.moveTo([...this.compiled].at(-1) ?? "");
      return fresh;
    });
    const files: string[] = [];
    for (let file; files.length < this.batchSize && (file = backlog.next(this.compiled));) files.push(file);
    if (files.length === 0) return false;

    const start = performance.now();
    const answers: EarlyAnswer[] = [];
    Compilation.beforeAsking = () => {
      const limit = Atomics.load(this.signals, Signal.waiting) ? YIELD_AFTER : GIVE_UP_AFTER;
      if (performance.now() > start + limit) throw new GaveWay();
    };
    try {
      for (const reading of session.readAhead(project, files, this.order?.request.tsconfig)) {
        const { request, grounds } = reading;
        const [key, response] = [keyOf(request, grounds.nearest), pack(reading.response)];
        // Now, for the process may end as soon as the answer is taken.
        Answers.in(this.order?.cache)?.keep(request, response, grounds);
        answers.push({
          file: request.filename,
          key,
          facts: grounds.facts,
          project: project.configFile ?? "",
          response,
        });
      }
    } finally {
      Compilation.beforeAsking = undefined;
      const fitting = Math.ceil((files.length * BATCH_TIME) / (performance.now() - start));
      this.batchSize = Math.min(Math.max(fitting, 4), this.batchSize * 2, BATCH_LIMIT);
      if (answers.length > 0) this.offer(project, answers);
    }
    return true;
  }

  private offer(project: Project, answers: EarlyAnswer[]): void {
    for (const { file } of answers) this.offered.set(file, project);
    this.post({ kind: "early", project: project.configFile ?? "", until: project.nextSweep, answers });
  }

  private noteCompiled(file: string): void {
    if (!this.compiled.delete(file)) this.compiledSinceChange++;
    this.compiled.add(file);
    this.offered.delete(file);
    this.lastModule = now();
  }

  /** Withdraws every answer if any project has changed, and says whether one has. */
  private noticeChanges(): boolean {
    const session = runningSession();
    if (session && this.known?.session === session && this.known.changes === session.changes) return false;
    this.known = session && { session, changes: session.changes };
    if (this.offered.size > 0) this.post({ kind: "changed" });
    this.offered.clear();
    this.backlogs.clear();
    this.compiledSinceChange = 0;
    return true;
  }
}
