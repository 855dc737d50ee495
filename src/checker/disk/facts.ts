// What a program took from the disk. While all of it holds, opening the program again would give the same one,
// but for the bodies of plain modules, and each answer lists those that it read.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { isInPackage, statOf, textOf } from "../paths";
import { outlineOf } from "./outline";
import { identityAt, stampOf } from "./stamps";

/**
 * - `setting`: a tsconfig or a package.json, or the lack of one.
 * - `source`: a file of the program. Of a plain module, only the outline counts.
 * - `folder`: one in which imports were looked for, or the lack of it.
 * - `tree`: one that `include` goes through.
 */
export type Kind = "setting" | "source" | "folder" | "tree";

export interface Fact {
  kind: Kind;
  path: string;
  /** While this is the same, so is the value, which need not be worked out again. */
  identity: string;
  /** A digest of the part that counts. It is missing where any change counts. */
  value: string | undefined;
}

export const digestOf = (data: string | Uint8Array): string =>
  createHash("sha256").update(data).digest("base64url").slice(0, 22);

export function holds(fact: Fact): boolean {
  const { kind, path, identity, value } = fact;
  if (identity === identityAt(path)) return true;
  if (value === undefined) return false;
  const stamp = stampOf(path, Date.now());
  if (value !== (kind === "source" ? outlineAt(path) : listingAt(kind, path).value)) return false;
  fact.identity = stamp;
  return true;
}

function outlineAt(file: string): string | undefined {
  const hollow = isInPackage(file) ? undefined : outlineOf(file, textOf(file)).hollow;
  return hollow && statOf(file) && digestOf(hollow);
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
