import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { COMPONENT_FILE, PACKAGE, SOURCE_FILE } from "../../detect";

/** The source files at or under `target`, leaving out packages, hidden folders and declaration files. */
export function sourceFilesAt(target: string): string[] {
  if (!fs.statSync(target).isDirectory()) return [target];
  const entries = fs
    .readdirSync(target, { withFileTypes: true })
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const child = path.join(target, entry.name);
    if (entry.isDirectory())
      return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : sourceFilesAt(child);
    const isSource = SOURCE_FILE.test(entry.name) && !/\.d\.[cm]?ts$/.test(entry.name);
    return isSource || COMPONENT_FILE.test(entry.name) ? [child] : [];
  });
}

/** The text of a file in an encoding that `tsc` reads: UTF-8, or UTF-16 with a byte-order mark. */
export function readSource(file: string): string {
  const bytes = fs.readFileSync(file);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (!isUtf8(bytes) && bytes.includes(PACKAGE))
    throw new Error(`${file}: is not UTF-8, so its text would be damaged. Save it as UTF-8.`);
  return bytes.toString("utf8");
}

/** Why `file` could not be read or expanded. */
export function reasonFor(file: string, error: unknown): string {
  const { code, message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  if (code === "ENOENT") return `${file}: no such file`;
  return code === "EISDIR" ? `${file}: is a folder; name its files` : message;
}
