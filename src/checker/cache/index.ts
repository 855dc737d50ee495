// Values on disk. Each is kept with the facts that it rests on, so it is checked without a checker.
import { remember } from "../../remember";
import { currentBuild } from "../disk/builds";
import { digestOf, type Fact, holds, type Inputs } from "../disk/facts";
import { INSTALL } from "./install";
import { Store } from "./store";

/** Inputs as they are kept. Each set of shared facts has a file of its own, and is named here by its id. */
export interface KeptInputs {
  facts: Fact[];
  shared: [name: string, id: string][];
}

export interface Kept<V> {
  value: V;
  inputs: KeptInputs;
}

interface LoadedFacts {
  facts: Fact[];
  checkedIn?: number;
  allHold?: boolean;
}

/** So many sets of shared facts are held in memory. */
const LOADED_LIMIT = 64;

/** Messages name files from the working directory. */
const keyOf = (identifier: string): string => digestOf(`${INSTALL}\0${process.cwd()}\0${identifier}`);

export class Cache {
  private static readonly all = new Map<string, Cache>();
  readonly store: Store;
  private readonly loaded = new Map<string, LoadedFacts>();
  /** The id of the facts that were last written under each name. */
  private readonly saved = new Map<string, string>();

  constructor(folder: string) {
    this.store = new Store(folder);
  }

  static in(folder: string | undefined): Cache | undefined {
    return folder && INSTALL ? remember(Cache.all, folder, () => new Cache(folder)) : undefined;
  }

  /**
   * @param subject What the value is of. Only its last few values are kept.
   * @param identifier Stands for all that the value comes from, but for what is on disk.
   */
  find<V>(subject: string, identifier: string): Kept<V> | undefined {
    const kept = this.store.get(subject, keyOf(identifier)) as Kept<V> | undefined;
    const isFresh =
      kept?.inputs.facts.every(holds) && kept.inputs.shared.every(([name, id]) => this.sharedHold(name, id));
    return isFresh ? kept : undefined;
  }

  keep<V>(subject: string, identifier: string, kept: Kept<V>): void {
    this.store.set(subject, keyOf(identifier), kept);
  }

  /** Writes the shared facts, unless they are there already. */
  keepInputs({ facts, shared }: Inputs): KeptInputs {
    for (const [name, set] of shared) {
      if (this.saved.get(name) !== set.id) this.store.set(name, keyOf(set.id), JSON.stringify(set.facts));
      this.saved.set(name, set.id);
    }
    return { facts, shared: [...shared].map(([name, { id }]) => [name, id]) };
  }

  private sharedHold(name: string, id: string): boolean {
    const set = this.loaded.get(id) ?? this.load(name, id);
    if (set && set.checkedIn !== currentBuild()) {
      set.allHold = set.facts.every(holds);
      set.checkedIn = currentBuild();
    }
    return set?.allHold === true;
  }

  private load(name: string, id: string): LoadedFacts | undefined {
    const text = this.store.get(name, keyOf(id)) as string | undefined;
    if (!text) return undefined;
    const [oldest = ""] = this.loaded.keys();
    if (this.loaded.size >= LOADED_LIMIT) this.loaded.delete(oldest);
    return remember(this.loaded, id, () => ({ facts: JSON.parse(text) as Fact[] }));
  }
}
