import type { BabelFile } from "@babel/core";
import type { Babel } from "../emit/output";
import type * as Expand from "../expand";
import type { Settings } from "../options";
import { warnIfStale } from "./stale-warning";

/** Expands a file for the plugin or the macro. Whichever comes first does it all. */
export function expandOnce(babel: Babel, file: BabelFile, settings: Settings, specifier: string): void {
  if ("recordMacro" in file.metadata) return;
  // Loaded late, so that a build in which no file imports the package pays nothing for it.
  const { expandProgram } = require("../expand") as typeof Expand;
  const { dependencies } = expandProgram(babel, file, settings, specifier);
  if (settings.staleWarning) warnIfStale(file, dependencies);
}
