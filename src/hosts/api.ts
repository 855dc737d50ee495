import { startBuild } from "../checker";
import type { Metadata } from "../metadata";
import { type Options, settingsFrom } from "../options";
import { expandSource } from "./text";
import type { SourceMap } from "./text/source-map";

export type { ConverterInfo, Metadata, RecordInfo } from "../metadata";
export type { Options } from "../options";
export type { SourceMap };

export interface ExpandOptions extends Options {
  /** Decides the syntax, the tsconfig and where imports lead. The file need not exist. */
  filename?: string;
}

export interface ExpandResult extends Metadata {
  code: string;
  /** `null` when the code does not mention the package, and so is returned as it is. */
  map: SourceMap | null;
}

/**
 * Expands one module, and leaves its types and JSX alone.
 *
 * @example
 * const { code, dependencies } = expand(source, { filename: "src/user.ts" });
 */
export function expand(code: string, { filename, ...options }: ExpandOptions = {}): ExpandResult {
  if (typeof code !== "string") throw new TypeError("record.macro: `expand` takes the source as a string.");
  if (filename !== undefined && typeof filename !== "string")
    throw new TypeError("record.macro: The option `filename` must be a path.");
  startBuild();
  const { emitted: _emitted, ...result } = expandSource(code, filename, settingsFrom(options));
  return result;
}
