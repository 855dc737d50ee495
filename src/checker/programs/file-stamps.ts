import fs from "node:fs";
import { statOf } from "../paths";

interface Stamp {
  identity: string;
  /** The file changed so close to being read that an equal stamp does not prove equal text. */
  racy: boolean;
  /** For a folder: the entries that can change a program. */
  listing?: string;
}

const identityOf = (stats: fs.Stats | undefined): string =>
  stats ? `${stats.mtimeMs}:${stats.ctimeMs}:${stats.size}:${stats.ino}` : "";

/** What tells one state of a file from another. It is empty where there is no file. */
export const identityAt = (file: string): string => identityOf(statOf(file));

/** Milliseconds on a clock that all threads share. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6;

function stampOf(file: string, readAt: number): Stamp {
  const stats = statOf(file);
  // File clocks tick every few milliseconds; on some file systems, every two seconds.
  const tick = stats && stats.ctimeMs % 1000 === 0 ? 2000 : 20;
  const racy = stats !== undefined && stats.ctimeMs > readAt - tick && stats.ctimeMs < Date.now() + tick;
  return { identity: identityOf(stats), racy };
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function targetOf(link: fs.Dirent): string {
  try {
    return fs.readlinkSync(`${link.parentPath}/${link.name}`);
  } catch {
    return "";
  }
}

/** Tells which files and folders have changed since the checker read them. */
export class Stamps {
  private readonly stamps = new Map<string, Stamp>();

  /** @param sourceName Matches the names of the files that a program can hold. */
  constructor(private readonly sourceName: RegExp) {}

  get size(): number {
    return this.stamps.size;
  }

  has(file: string): boolean {
    return this.stamps.has(file);
  }

  /** The identity that `file` had when the checker read it, if that is sure. */
  identityOf(file: string): string | undefined {
    const stamp = this.stamps.get(file);
    return stamp?.racy ? undefined : stamp?.identity;
  }

  /** @param readAt A time from before the checker read the file. */
  addFile(file: string, readAt: number): void {
    this.stamps.set(file, stampOf(file, readAt));
  }

  /** @param descends Which folders inside it, by name, are added too. Hidden ones and packages never are. */
  addFolder(folder: string, readAt: number, descends: (name: string) => boolean = () => false): void {
    if (this.stamps.has(folder)) return;
    const stamp = stampOf(folder, readAt);
    const entries = entriesOf(folder);
    const listing = this.listingOf(entries);
    // An entry made after the checker looked would be in the listing, but not in the program.
    const isLate = stamp.racy && (statOf(folder)?.ctimeMs ?? 0) > readAt + 1;
    this.stamps.set(folder, { ...stamp, listing: isLate ? "/" : listing });
    for (const entry of entries) {
      const { name } = entry;
      if (entry.isDirectory() && !name.startsWith(".") && name !== "node_modules" && descends(name)) {
        this.addFolder(`${folder}/${name}`, readAt, descends);
      }
    }
  }

  /** Those of `paths` that may have changed. */
  changed(paths: Iterable<string> = this.stamps.keys()): string[] {
    const changed: string[] = [];
    for (const file of paths) {
      const stamp = this.stamps.get(file);
      if (!stamp || (!stamp.racy && stamp.identity === identityAt(file))) continue;
      // Editors save through temporary files, which touch a folder and change nothing in it.
      const fresh = stampOf(file, Date.now());
      if (statOf(file)?.isFile() !== true && stamp.listing === this.listingOf(entriesOf(file))) {
        this.stamps.set(file, { ...fresh, listing: stamp.listing });
      } else changed.push(file);
    }
    return changed;
  }

  private listingOf(entries: fs.Dirent[]): string {
    return entries
      .filter((entry) => (entry.isFile() ? this.sourceName.test(entry.name) : !entry.name.startsWith(".")))
      .map((entry) => (entry.isSymbolicLink() ? `${entry.name}>${targetOf(entry)}` : entry.name))
      .join("/");
  }
}
