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

export function textOf(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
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

export function findUp(name: string, folder: string): string | undefined {
  for (const current of foldersUp(folder)) {
    const candidate = inFolder(current, name);
    if (statOf(candidate)) return candidate;
  }
  return undefined;
}

/** A project may be named by its tsconfig or by its folder. */
export function configAt(target: string): string {
  return normalize(statOf(target)?.isDirectory() ? path.join(target, "tsconfig.json") : target);
}

/** The tsconfig from which a module's project is looked for. */
export function nearestConfig({
  filename,
  tsconfig,
}: {
  filename: string;
  tsconfig?: string;
}): string | undefined {
  return tsconfig ? configAt(tsconfig) : findUp("tsconfig.json", path.dirname(filename));
}
