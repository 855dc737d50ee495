// `record-macro check`
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Diagnostic } from "../../metadata";
import type { Settings } from "../../options";
import { expandSource } from "../text";
import { readSource, reasonFor } from "./files";

export interface Located extends Diagnostic {
  file: string;
}

/** All that a build would say about `file`, in the order of its text. */
export function checkFile(file: string, settings: Settings): Located[] {
  // Two steps may meet one mistake.
  const found = new Map<string, Diagnostic>();
  const collect = (one: Diagnostic): void => void found.set(JSON.stringify(one), one);
  try {
    expandSource(readSource(file), path.resolve(file), { ...settings, collect });
  } catch (error) {
    collect(diagnosticOfFailure(file, error));
  }
  return [...found.values()]
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .map((one) => ({ file, ...one }));
}

/** For a file that cannot be read or parsed. The name and the code frame that Babel adds are left out. */
function diagnosticOfFailure(file: string, error: unknown): Diagnostic {
  const { line = 1, column = 0 } = (error as { loc?: Partial<Diagnostic> }).loc ?? {};
  const [reason = ""] = stripVTControlCharacters(reasonFor(file, error)).split(/\n+[ >]+\d+ \|/);
  const message = reason.replace(`${path.resolve(file)}: `, "").replace(`${file}: `, "");
  return { line, column: column + 1, severity: "error", message };
}

export function summaryOf(diagnostics: Located[], fileCount: number): string {
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const total =
    diagnostics.length === 0
      ? "No problems"
      : `${counted(errors, "error")} and ${counted(diagnostics.length - errors, "warning")}`;
  return [
    ...diagnostics.map(
      ({ file, line, column, severity, message }) => `${file}:${line}:${column}: ${severity}: ${message}`,
    ),
    `${total} in ${counted(fileCount, "file")}.`,
  ].join("\n");
}
