// What the checker reads without reporting it. Each `readAt` is a time from before it did.
import path from "node:path";
import { referencesIn } from "../dependencies/imports";
import { listingAt } from "../disk/facts";
import type { Observations } from "../disk/observations";
import { stampOf } from "../disk/stamps";
import { isInPackage, textOf } from "../paths";
import type { Outlines } from "./outlines";
import type { ProjectConfig } from "./tsconfig";

/** To be called when the checker has read `config`, and before it opens a program. */
export function noteConfig(seen: Observations, config: ProjectConfig, readAt: number): void {
  // A package can send `extends` to any of its files, and the checker does not say to which.
  const bases = seen
    .pathsOf("folder")
    .filter(isInPackage)
    .flatMap((folder) => listingAt("folder", folder).entries.map(({ name }) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".json"));
  for (const file of [...config.files, ...config.consulted, ...bases]) seen.addFile(file, readAt);
  if (config.options.allowJs) for (const folder of seen.pathsOf("tree")) seen.addFolder("folder", folder);
}

export function noteWholeSource(seen: Observations, outlines: Outlines, file: string, readAt: number): void {
  const hollow = isInPackage(file) ? undefined : outlines.read(file).hollow;
  if (!hollow && !isInPackage(file)) noteReferences(seen, file, textOf(file));
  seen.setSource(file, stampOf(file, readAt), hollow);
  seen.addFolder("folder", path.dirname(file));
}

/** The checker reads the file of a `/// <reference path>` without looking for its folder first. */
export function noteReferences(seen: Observations, file: string, text: string): void {
  for (const target of referencesIn(file, text)) seen.addFolder("folder", path.dirname(target));
}
