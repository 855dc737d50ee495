// The one way to tell whether something is fresh. A fact says what was found on disk, and either still holds or does
// not. If all the facts of a program hold, opening it again would give the same one, but for the bodies of plain
// modules, and each answer has facts of its own for those that it rests on.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { bytesOf, isInPackage, textOf } from "../shared/paths";
import { outlineOf } from "./outline";
import { identityAt, stampOf, UNSURE } from "./stamps";

/**
 * - `file`: one whose whole content counts, such as a tsconfig, or the lack of one.
 * - `source`: a file of the program. Of a plain module, only the outline counts.
 * - `folder`: one in which imports were looked for, or the lack of it.
 * - `tree`: one that `include` goes through.
 */
export type Kind = "file" | "source" | "folder" | "tree";

export interface Fact {
  kind: Kind;
  path: string;
  /** While this is the same, so is the value, which need not be worked out again. */
  identity: string;
  /** A digest of the part that counts. It is missing for a package's file, of which any write counts. */
  value: string | undefined;
}

export const digestOf = (data: string | Uint8Array): string =>
  createHash("sha256").update(data).digest("base64url").slice(0, 22);

export function holds(fact: Fact): boolean {
  const { kind, path, identity, value } = fact;
  if (identity === identityAt(path)) return true;
  if (value === undefined) return false;
  const stamp = stampOf(path, Date.now());
  if (value !== valueAt(kind, path, stamp)) return false;
  fact.identity = stamp;
  return true;
}

/** Facts that many answers share. Two sets with one id say the same. */
export interface FactSet {
  id: string;
  facts: Fact[];
}

/** All that an answer rests on. */
export interface Inputs {
  /** Its own files, which are checked each time that it is used. */
  facts: Fact[];
  /** What it shares with other answers, by name. These are checked once in each build. */
  shared: Map<string, FactSet>;
}

/** It is missing if any fact is in doubt. */
export function factSetOf(facts: Fact[]): FactSet | undefined {
  if (facts.some(isInDoubt)) return undefined;
  const lines = facts.map(({ kind, path, identity, value }) => `${kind} ${path} ${value ?? identity}`);
  return { id: digestOf(lines.sort().join("\0")), facts };
}

/** Whether a fact could never be found to hold. */
export const isInDoubt = ({ identity, value }: Fact): boolean => (value ?? identity) === UNSURE;

/**
 * The fact of a file that the checker read when it had `identity`. Frameworks write their declarations again at each
 * start, so the project's own files go by their content.
 */
export function factOf(kind: "file" | "source", path: string, identity: string, stub?: string): Fact {
  if (!identity || identity === UNSURE || isInPackage(path))
    return { kind, path, identity, value: undefined };
  return { kind, path, identity, value: stub ? digestOf(stub) : contentAt(path, identity) };
}

/** The fact of a file that was read some time after `readAt`. */
export const fileFact = (path: string, readAt: number): Fact => factOf("file", path, stampOf(path, readAt));

/** The fact of a file that is yet to be read. It is never in doubt. */
export function currentFact(path: string): Fact {
  const identity = stampOf(path, Date.now());
  return { kind: "file", path, identity, value: valueAt("file", path, identity) };
}

function valueAt(kind: Kind, path: string, identity: string): string | undefined {
  if (kind === "folder" || kind === "tree") return listingAt(kind, path).value;
  if (!identity) return undefined;
  const stub = kind === "source" && outlineOf(path, textOf(path)).stub;
  return stub ? digestOf(stub) : contentAt(path, identity);
}

const contents = new Map<string, { identity: string; digest: string }>();

/** The digest of a file's bytes, unless it no longer has `identity`. */
function contentAt(file: string, identity: string): string | undefined {
  const known = contents.get(file);
  if (known?.identity === identity) return known.digest;
  const bytes = bytesOf(file);
  const digest = bytes && digestOf(bytes);
  if (!digest || identity === UNSURE) return digest;
  if (identityAt(file) !== identity) return undefined;
  contents.set(file, { identity, digest });
  return digest;
}

const TYPESCRIPT = /\.[cm]?tsx?$/;
const IMPORTABLE = /\.([cm]?[jt]sx?|json)$/;

/**
 * The entries of a folder that can change a program. Editors save through temporary files, which touch a folder
 * and change none of these.
 */
export function listingAt(kind: Kind, folder: string): { value: string; entries: fs.Dirent[] } {
  const counts = (entry: fs.Dirent): boolean => {
    if (entry.name.startsWith(".#") || entry.name === "node_modules") return false;
    return kind === "tree" ? !entry.isFile() || TYPESCRIPT.test(entry.name) : IMPORTABLE.test(entry.name);
  };
  const spell = (entry: fs.Dirent): string =>
    entry.isSymbolicLink() ? `${entry.name}>${fs.readlinkSync(`${folder}/${entry.name}`)}` : entry.name;
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true }).filter(counts);
    return { value: digestOf([fs.realpathSync.native(folder), ...entries.map(spell)].join("\0")), entries };
  } catch {
    return { value: "", entries: [] };
  }
}
