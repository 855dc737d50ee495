// The files of the cache. Whatever goes wrong with one, it is a miss.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { digestOf } from "../disk/facts";
import { statOf } from "../shared/paths";

/** A file holds its latest few items, so editing a project does not make its cache grow. */
const ITEMS_PER_FILE = 4;
const DAY = 24 * 60 * 60 * 1000;
/** Files of modules that are gone stay until they are this old, or the oldest of this many bytes. */
const AGE_LIMIT = 30 * DAY;
const SIZE_LIMIT = 256 * 2 ** 20;
const BLOCK = 4096;

const CHECKSUM_LENGTH = digestOf("").length;
/** The folder may be the user's, so only such names are ever removed. */
const OWN_NAME = /^[\da-f]{32}\.bin(\.[\da-f-]{36})?$/;

type Items = [key: string, value: Uint8Array][];

export class Store {
  private readonly folder: string;
  /** Bytes since the folder was last measured. */
  private written: number | undefined;

  constructor(cache: string) {
    this.folder = path.join(cache, "types");
  }

  /** @param subject Chooses the file. @param key Chooses the item in it. */
  get(subject: string, key: string): unknown {
    try {
      const value = readItems(this.fileOf(subject)).find(([name]) => name === key)?.[1];
      return value && v8.deserialize(value);
    } catch {
      return undefined;
    }
  }

  /** Of two processes that write one file at once, the later wins. A reader sees all of either. */
  set(subject: string, key: string, value: unknown): void {
    const file = this.fileOf(subject);
    const draft = `${file}.${randomUUID()}`;
    const others = readItems(file).filter(([name]) => name !== key);
    const body = v8.serialize([[key, v8.serialize(value)], ...others].slice(0, ITEMS_PER_FILE));
    try {
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(digestOf(body)), body]), { flag: "wx" });
      fs.renameSync(draft, file);
      this.written = (this.written ?? 0) + Math.max(body.length, BLOCK);
      if (this.written > SIZE_LIMIT / 4) this.prune();
    } catch {
      remove(draft);
    }
  }

  /** Makes the folder, before the checker can note that a `node_modules` around it is missing. */
  prepare(): void {
    try {
      if (!statOf(this.folder)) fs.mkdirSync(this.folder, { recursive: true });
      if (this.written === undefined && Math.abs(Date.now() - (statOf(this.marker)?.mtimeMs ?? 0)) > DAY)
        this.prune();
    } catch {
      // Nothing will be kept.
    }
    this.written ??= 0;
  }

  private get marker(): string {
    return path.join(this.folder, "pruned");
  }

  private prune(): void {
    this.written = 0;
    fs.writeFileSync(this.marker, "");
    const files = fs
      .readdirSync(this.folder)
      .filter((name) => OWN_NAME.test(name))
      .map((name) => path.join(this.folder, name))
      .map((file) => ({ file, stats: statOf(file) }))
      .sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0));
    let kept = 0;
    for (const { file, stats } of files) {
      if (!stats) continue;
      const size = Math.max(stats.size, BLOCK);
      if (kept + size > SIZE_LIMIT || stats.mtimeMs < Date.now() - AGE_LIMIT) remove(file);
      else kept += size;
    }
  }

  /** The name is in one case, for file systems that know only one. */
  private fileOf(subject: string): string {
    return path.join(this.folder, `${Buffer.from(digestOf(subject), "base64url").toString("hex")}.bin`);
  }
}

function readItems(file: string): Items {
  try {
    if (!statOf(file)?.isFile()) return [];
    const bytes = fs.readFileSync(file);
    const body = bytes.subarray(CHECKSUM_LENGTH);
    const isWhole = bytes.toString("latin1", 0, CHECKSUM_LENGTH) === digestOf(body);
    const items: unknown = isWhole && v8.deserialize(body);
    return Array.isArray(items) ? (items.filter(Array.isArray) as Items) : [];
  } catch {
    return [];
  }
}

function remove(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    // Another process was first, or the folder is read-only.
  }
}
