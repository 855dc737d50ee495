import type { Node } from "typescript/ast";
import * as ts from "typescript/sync";
import { remember } from "../../remember";
import { isStandardLibrary } from "./paths";

/** A series of requests to the checker. Several can share their round trips, which are most of a build's cost. */
export type Batchable<V> = ts.APIRequestGenerator<V>;
export type Question<K, V> = (compilation: Compilation, key: K) => Batchable<V>;

/** Series are passed as arguments, and a call takes only so many. */
export const BATCH_LIMIT = 5000;

/** One unchanging state of a program, with the answers that it has already given. */
export class Compilation {
  readonly program: ts.Program<ts.SyntheticProjectId>;
  readonly checker: ts.Checker;
  /** All but the standard library. */
  readonly files: Set<string>;
  private readonly project: ts.Project<ts.SyntheticProjectId>;
  private readonly caches = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly api: ts.API,
    readonly snapshot: ts.Snapshot,
    id: ts.SyntheticProjectId,
  ) {
    const project = snapshot.getProject(id);
    if (!project) throw new Error("The checker lost its program.");
    this.project = project;
    this.program = project.program;
    this.checker = project.checker;
    this.files = new Set(this.program.getSourceFileNames().filter((file) => !isStandardLibrary(file)));
  }

  /** `compute(compilation, key)`, worked out once for each key. */
  once<K, V>(compute: (compilation: Compilation, key: K) => V, key: K): V {
    return remember(this.cacheOf<K, V>(compute), key, () => compute(this, key));
  }

  /** The answer to a question, which is put once for each key. */
  ask<K, V>(question: Question<K, V>, key: K): V {
    return remember(this.cacheOf<K, V>(question), key, () => this.together([question(this, key)])[0] as V);
  }

  /** As `ask`, as part of a batch. */
  *askInBatch<K, V>(question: Question<K, V>, key: K): Batchable<V> {
    const cache = this.cacheOf<K, V>(question);
    if (!cache.has(key)) cache.set(key, yield* question(this, key));
    return cache.get(key) as V;
  }

  /** As `ask` for each key, in shared round trips. */
  askEach<K, V>(question: Question<K, V>, keys: K[]): V[] {
    const cache = this.cacheOf<K, V>(question);
    const unknown = keys.filter((key) => !cache.has(key));
    if (unknown.length > 0) this.together([this.each(unknown.map((key) => this.askInBatch(question, key)))]);
    return keys.map((key) => cache.get(key) as V);
  }

  /** Runs any number of series side by side. */
  *each(series: Batchable<unknown>[]): Batchable<void> {
    if (series.length === 1) yield* series[0] as Batchable<unknown>;
    else {
      for (let start = 0; start < series.length; start += BATCH_LIMIT)
        yield* ts.all(...series.slice(start, start + BATCH_LIMIT));
    }
  }

  /** Notes an answer that another has given away. */
  learn<K, V>(question: Question<K, V>, key: K, value: V): void {
    this.cacheOf<K, V>(question).set(key, value);
  }

  together<V>(series: Batchable<V>[]): V[] {
    return this.api.batch(...series);
  }

  declarationsOf(symbol: ts.Symbol | undefined): Node[] {
    return (symbol?.declarations ?? []).flatMap((handle) => this.nodeOf(handle) ?? []);
  }

  nodeOf(handle: ts.NodeHandle): Node | undefined {
    return handle.resolve(this.project);
  }

  private cacheOf<K, V>(owner: unknown): Map<K, V> {
    return remember(this.caches, owner, () => new Map()) as Map<K, V>;
  }
}
