// The checker reports the folder of each file that it looks for, but for a TypeScript file that `exports` or
// `imports` names. If that is missing and a later condition is not, nothing else would show its arrival.
import fs from "node:fs";
import { inFolder, isInPackage, normalize, statOf, textOf } from "../shared/paths";

const MAY_BE_TYPESCRIPT = /(\.[cm]?tsx?|\*)$/;

/** What the package.json in `folder` names and is not there, and the folders that its patterns range over. */
export function targetsOfManifest(folder: string): { missing: string[]; trees: string[] } {
  const targets = new Set(targetsIn(mapsOf(`${folder}/package.json`)));
  const [missing, trees] = [new Set<string>(), new Set<string>()];
  for (const target of targets) {
    const [start = "", ...afterStar] = target.split("*");
    const place = inFolder(folder, afterStar.length > 0 ? start.replace(/[^/]*$/, "") : start);
    if (!statOf(place)) missing.add(place);
    // An installed package can have thousands of folders, and gets new files with a new package.json.
    else if (afterStar.length > 0 && !isInPackage(`${normalize(fs.realpathSync.native(place))}/`))
      trees.add(place);
  }
  return { missing: [...missing], trees: [...trees] };
}

function mapsOf(manifest: string): unknown {
  try {
    const { exports, imports } = JSON.parse(textOf(manifest).trim()) as Record<string, unknown>;
    return [exports, imports];
  } catch {
    return undefined; // The checker takes nothing from it either.
  }
}

function targetsIn(map: unknown): string[] {
  if (typeof map === "string") return map.startsWith("./") && MAY_BE_TYPESCRIPT.test(map) ? [map] : [];
  return typeof map === "object" && map !== null ? Object.values(map).flatMap(targetsIn) : [];
}
