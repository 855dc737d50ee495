// Answers on disk. Each is kept with what it rests on, and is checked against the disk without a checker.
import type { TypeRequest, TypeResponse } from "../../model/query";
import { remember } from "../../remember";
import { digestOf, type Fact, holds } from "../disk/facts";
import type { State } from "../disk/observations";
import { now, SMALL_PROJECT, STAT_COST, SWEEP_SHARE } from "../disk/sweeps";
import { normalize, TYPESCRIPT_FILE } from "../paths";
import { BUILD } from "./build";
import { type Packed, unpack } from "./pack";
import { Store } from "./store";

/** All that an answer rests on. */
export interface Grounds {
  /** The tsconfig from which its project was found. */
  nearest: string | undefined;
  /** The projects that were consulted, by a name of each. Their states are shared by many answers. */
  projects: [name: string, state: State][];
  /** The project's own files that the answer was read from, and what the program took for this module alone. */
  facts: Fact[];
}

interface Entry {
  projects: [name: string, id: string][];
  facts: Fact[];
  response: Packed;
}

interface Checked {
  facts: Fact[];
  isSmall: boolean;
  isTrue: boolean;
  nextSweep: number;
  sweepCost: number;
}

/** So many states are held in memory. */
const STATE_LIMIT = 32;

/** Messages name files from the working directory. */
export function keyOf({ filename, text, jsx, queries }: TypeRequest, nearest: string | undefined): string {
  const spelled = queries.map((query) => Object.entries(query).sort(([a], [b]) => (a < b ? -1 : 1)));
  const isJsx = jsx && !TYPESCRIPT_FILE.test(filename);
  return digestOf(JSON.stringify([BUILD, process.cwd(), nearest, normalize(filename), isJsx, spelled, text]));
}

const stateKeyOf = (id: string): string => `${BUILD} ${id}`;

export class Answers {
  readonly store: Store;
  private readonly checked = new Map<string, Checked>();
  /** The id of the state that was last written for each project. */
  private readonly saved = new Map<string, string>();

  constructor(cache: string) {
    this.store = new Store(cache);
  }

  private static readonly all = new Map<string, Answers>();

  static in(cache: string | undefined): Answers | undefined {
    return cache && BUILD ? remember(Answers.all, cache, () => new Answers(cache)) : undefined;
  }

  /** Has every project checked whole before its next answer. */
  static startRebuild(): void {
    for (const answers of Answers.all.values())
      for (const state of answers.checked.values()) state.nextSweep = 0;
  }

  /** @param key From `keyOf`. */
  find(request: TypeRequest, key: string): TypeResponse | undefined {
    const entry = this.store.get(`module ${normalize(request.filename)}`, key) as Entry | undefined;
    const isTrue =
      entry && entry.facts.every(holds) && entry.projects.every(([name, id]) => this.stateHolds(name, id));
    return isTrue ? (unpack(entry.response) as TypeResponse) : undefined;
  }

  keep(request: TypeRequest, response: Packed, { nearest, projects, facts }: Grounds): void {
    for (const [name, state] of projects) {
      const { id } = state;
      if (this.saved.get(name) !== id)
        this.store.set(`project ${name}`, stateKeyOf(id), JSON.stringify(state.facts));
      this.saved.set(name, id);
    }
    const entry: Entry = { projects: projects.map(([name, { id }]) => [name, id]), facts, response };
    this.store.set(`module ${normalize(request.filename)}`, keyOf(request, nearest), entry);
  }

  /** A large project is checked as often as the checker's side would check it. */
  private stateHolds(name: string, id: string): boolean {
    const state = remember(this.checked, id, () => this.load(name, id));
    const start = now();
    if (state.isSmall || start >= state.nextSweep) {
      state.isTrue = state.facts.length > 0 && state.facts.every(holds);
      // A sweep that had to read many files, as after a checkout, says nothing of the next one.
      state.sweepCost = Math.min(now() - start, state.sweepCost * 2);
      state.nextSweep = start + state.sweepCost * SWEEP_SHARE;
    }
    return state.isTrue;
  }

  private load(name: string, id: string): Checked {
    const text = this.store.get(`project ${name}`, stateKeyOf(id)) as string | undefined;
    const facts = text ? (JSON.parse(text) as Fact[]) : [];
    const isSmall = facts.filter(({ identity }) => identity).length <= SMALL_PROJECT;
    const [oldest = ""] = this.checked.keys();
    if (this.checked.size >= STATE_LIMIT) this.checked.delete(oldest);
    return { facts, isSmall, isTrue: false, nextSweep: 0, sweepCost: facts.length * STAT_COST };
  }
}
