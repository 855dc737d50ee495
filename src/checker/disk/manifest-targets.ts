// The checker reports the folder of each file that it looks for, but for a TypeScript file that `exports` or
// `imports` names. If that is missing and a later condition is not, nothing else would show its arrival.
import { inFolder, statOf, textOf } from "../shared/paths";

const MAY_BE_TYPESCRIPT = /(\.[cm]?tsx?|[*/])$/;

/** What the package.json in `folder` names and is not there, and the folders that its patterns range over. */
export function targetsOfManifest(folder: string): { missing: string[]; folders: string[] } {
  const [missing, folders] = [new Set<string>(), new Set<string>()];
  for (const target of new Set(targetsIn(mapsOf(`${folder}/package.json`)))) {
    const start = target.replace(/[^/]*\*.*/s, "");
    const place = inFolder(folder, start);
    if (!statOf(place)) missing.add(place);
    else if (start.endsWith("/")) folders.add(place);
  }
  return { missing: [...missing], folders: [...folders] };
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
