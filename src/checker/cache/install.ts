import fs from "node:fs";
import path from "node:path";
import { digestOf } from "../disk/facts";

const DIST = path.join(__dirname, "../..");

function scriptsIn(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    // The checker's client is pinned, and changes only with its manifest.
    if (entry.name === "typescript") return path.join(file, "package.json");
    return entry.isDirectory() ? scriptsIn(file) : /\.js(on)?$/.test(file) ? file : [];
  });
}

function identify(): string | undefined {
  try {
    // Not by `ctime`, which pnpm changes each time that it links the file into another project.
    const spell = (file: string): string => {
      const { mtimeMs, size, ino } = fs.statSync(file);
      return `${file} ${mtimeMs} ${size} ${ino}`;
    };
    return digestOf(scriptsIn(DIST).map(spell).join("\n"));
  } catch {
    return undefined;
  }
}

/** Tells this copy of the package from any other, even from one of the same version that is patched or built again. */
export const INSTALL = identify();
