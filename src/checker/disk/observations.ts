// Gathers the facts that a program rests on, and tells which of them no longer hold.
import fs from "node:fs";
import path from "node:path";
import { foldersUp, inFolder, isInPackage, normalize, statOf } from "../shared/paths";
import {
  type Fact,
  factOf,
  type FactSet,
  factSetOf,
  fileFact,
  holds,
  isInDoubt,
  type Kind,
  listingAt,
} from "./facts";
import { targetsOfManifest } from "./manifest-targets";
import { identityAt, stampOf, UNSURE } from "./stamps";

const keyOf = (kind: Kind, file: string): string => `${kind} ${file}`;

export class Observations {
  private readonly facts = new Map<string, Fact>();
  private unsettled: Fact[] = [];
  private known: FactSet | undefined;

  /** @param base Holds facts that need not be noted again. */
  constructor(private readonly base?: Observations) {}

  get(kind: Kind, file: string): Fact | undefined {
    return this.facts.get(keyOf(kind, file)) ?? this.base?.get(kind, file);
  }

  pathsOf(kind: Kind): string[] {
    return this.list()
      .filter((fact) => fact.kind === kind)
      .map((fact) => fact.path);
  }

  list(): Fact[] {
    return [...this.facts.values()];
  }

  /** @param readAt A time from before the checker read the file. */
  addFile(file: string, readAt: number): void {
    if (!this.get("file", file)) this.add(fileFact(file, readAt));
  }

  /** @param identity That of the file when the checker read it. */
  setSource(file: string, identity: string, stub: string | undefined): void {
    this.add(factOf("source", file, identity || UNSURE, stub));
  }

  /** To be called before the checker looks into the folder, or else soon after, and followed by `settle`. */
  addFolder(kind: "folder" | "tree", folder: string): void {
    if (this.get(kind, folder)) return;
    const readAt = Date.now();
    const identity = stampOf(folder, readAt);
    const { value, entries } = identity ? listingAt(kind, folder) : { value: "", entries: [] };
    const fact = { kind, path: folder, identity, value };
    this.add(fact);
    this.unsettled.push(fact);
    for (const entry of entries) {
      const file = inFolder(folder, entry.name);
      // A link that leads nowhere can come to life with no change to its folder.
      const isDangling = entry.isSymbolicLink() && !statOf(file);
      const isManifest = kind === "folder" && entry.name === "package.json";
      if (isDangling || isManifest) this.addFile(file, readAt);
      if (isManifest) this.addTargets(folder, readAt);
    }
  }

  private addTargets(folder: string, readAt: number): void {
    const { missing, folders } = targetsOfManifest(folder);
    for (const file of missing) this.addFile(file, readAt);
    const walked = new Set<string>();
    for (const place of folders) {
      const real = statOf(place)?.isDirectory() && normalize(fs.realpathSync.native(place));
      if (!real || walked.has(real)) continue;
      walked.add(real);
      // An installed package can have thousands of folders, and seldom gets a file without a new package.json.
      const isInstalled = isInPackage(`${real}/`);
      this.addFolder(isInstalled ? "folder" : "tree", place);
      for (const entry of isInstalled ? [] : listingAt("tree", place).entries)
        if (!entry.isFile() && !entry.name.startsWith(".")) folders.push(inFolder(place, entry.name));
    }
  }

  /** The checker does not say that it looks in the folders above a file whose text it was handed. */
  addFoldersAbove(file: string): void {
    for (const folder of foldersUp(path.dirname(file))) this.addFolder("folder", normalize(folder));
  }

  /**
   * Withdraws the listing of each new folder that changed while the checker was at work. It may have looked
   * between the removal of a file and its return, as in a checkout.
   */
  settle(readAt: number): void {
    for (const fact of this.unsettled.splice(0)) {
      if (stampOf(fact.path, readAt) === fact.identity && fact.identity !== UNSURE) continue;
      const { value, entries } = listingAt(fact.kind, fact.path);
      const hasNewFile = entries.some(
        (entry) => !entry.isDirectory() && (statOf(`${fact.path}/${entry.name}`)?.ctimeMs ?? 0) > readAt + 1,
      );
      if (hasNewFile || value !== fact.value) this.add({ ...fact, identity: UNSURE, value: UNSURE });
    }
  }

  /** Takes over the facts of `other`. Where both have one, both go by the earlier, which the checker may still hold. */
  absorb(other: Observations): void {
    for (const [key, fact] of other.facts) {
      const earlier = this.facts.get(key);
      if (earlier) other.facts.set(key, earlier);
      else this.add(fact);
    }
  }

  /** The facts whose files have been written, or whose folders differ. */
  changed(): Fact[] {
    return this.list().filter((fact) =>
      fact.kind === "source" ? fact.identity !== identityAt(fact.path) : !holds(fact),
    );
  }

  factSet(): FactSet | undefined {
    return (this.known ??= factSetOf(this.list()));
  }

  private add(fact: Fact): void {
    const key = keyOf(fact.kind, fact.path);
    const old = this.facts.get(key);
    if (old?.value !== undefined && old.value === fact.value && !isInDoubt(fact))
      old.identity = fact.identity;
    else {
      this.facts.set(key, fact);
      this.known = undefined;
    }
  }
}
