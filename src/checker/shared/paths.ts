import fs from "node:fs";
import path from "node:path";

export const TYPESCRIPT_FILE = /\.([cm]?ts|tsx)$/;

/** The checker writes every path with forward slashes. */
export function normalize(file: string): string {
  return path.resolve(file).replaceAll("\\", "/");
}

export function isInPackage(file: string): boolean {
  return file.includes("/node_modules/");
}

export const isOwnTypeScript = (file: string): boolean => TYPESCRIPT_FILE.test(file) && !isInPackage(file);

/** Whether `file` is one of the checker's own `lib.*.d.ts`, which change only with this package. */
export function isStandardLibrary(file: string): boolean {
  return /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*d\.ts$/.test(file);
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined; // Unreadable, or below something that is no folder: the checker cannot see it either.
  }
}

/** It goes by descriptor, since `record.macro/register` answers a read by name with the module's expansion. */
export function bytesOf(file: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, "r");
    return fs.readFileSync(descriptor);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** The text as the checker decodes it. PowerShell writes a generator's output as UTF-16. */
export function textOf(file: string): string {
  const bytes = bytesOf(file) ?? Buffer.alloc(0);
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "feff")
    return bytes
      .subarray(0, bytes.length & ~1)
      .swap16()
      .toString("utf16le");
  return bytes.toString(mark === "fffe" ? "utf16le" : "utf8");
}

/** `folder` and each folder above it. */
export function* foldersUp(folder: string): Generator<string> {
  for (let current = folder; ; current = path.dirname(current)) {
    yield current;
    if (path.dirname(current) === current) return;
  }
}

/** `name` within `folder`. Joining them as POSIX paths would drop a slash from `//server/share`. */
export function inFolder(folder: string, name: string): string {
  return normalize(path.join(folder, name));
}

/** Looks for `name` in `folder` and above it. `missing` is where it would have been found first. */
export function searchUp(name: string, folder: string): { found?: string; missing: string[] } {
  const missing: string[] = [];
  for (const current of foldersUp(folder)) {
    const candidate = inFolder(current, name);
    if (statOf(candidate)) return { found: candidate, missing };
    missing.push(candidate);
  }
  return { missing };
}

export const findUp = (name: string, folder: string): string | undefined => searchUp(name, folder).found;

/** A project may be named by its tsconfig or by its folder. */
export function configAt(target: string): string {
  return normalize(statOf(target)?.isDirectory() ? path.join(target, "tsconfig.json") : target);
}
