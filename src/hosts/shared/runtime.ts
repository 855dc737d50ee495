// How the modules of a bundle reach the shared helpers. No specifier names the package, so that no bundler takes
// one for a dependency to leave outside, and none holds an absolute path.
import fs from "node:fs";
import path from "node:path";
import type { RuntimeLocator } from "../../emit/module/linker";

export const RUNTIME_FOLDER = path.join(__dirname, "../../runtime");

/** For a bundler that resolves files itself: the way from `importer` to the runtime on the disk. */
export function locateFrom(importer: string): RuntimeLocator | undefined {
  const folder = path.relative(path.dirname(importer), RUNTIME_FOLDER);
  // On Windows no relative path leads to another drive, and the module gets copies.
  if (path.isAbsolute(folder)) return undefined;
  const start = folder.startsWith(`..${path.sep}`) ? "" : "./";
  return (file) => `${start}${folder.replaceAll(path.sep, "/")}/${file}.mjs`;
}

/** Virtual modules look relative, since builds often count all else as external. Each is the same from any importer. */
export const VIRTUAL_FOLDER = "./_record.macro/";
export const VIRTUAL_MODULE = /^\.\/_record\.macro\//;

/** For a bundler whose plugin serves the runtime. */
export const locateVirtual: RuntimeLocator = (file) => `${VIRTUAL_FOLDER}${file}.js`;

/** The code of the module that `locateVirtual` has named. */
export function readVirtual(specifier: string): string {
  const file = specifier.slice(VIRTUAL_FOLDER.length, -".js".length);
  return fs
    .readFileSync(path.join(RUNTIME_FOLDER, `${file}.mjs`), "utf8")
    .replaceAll(/(?<= from ")(.+)\.mjs(?=";$)/gm, (_match, other: string) =>
      locateVirtual(path.posix.join(file, "..", other)),
    );
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
