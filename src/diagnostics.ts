// What an expansion has to tell the user: a build throws the first error and prints warnings, and `check` collects both.
import path from "node:path";
import type { types as T } from "@babel/core";
import { type Attempt, Refusal } from "./errors";
import type { Diagnostic, OnDiagnostic } from "./metadata";

/** Something in the user's code that works, but costs more than they are likely to expect. */
export interface Warning {
  node: T.Node;
  message: string;
}

function diagnosticOf(severity: Diagnostic["severity"], { node, message }: Warning): Diagnostic {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { line, column: column + 1, severity, message };
}

export function attemptFor(collect: OnDiagnostic | undefined): Attempt {
  return (step) => {
    try {
      return step();
    } catch (error) {
      if (!collect || !(error instanceof Refusal)) throw error;
      for (const message of error.causes) collect(diagnosticOf("error", { node: error.node, message }));
      return undefined;
    }
  };
}

const printed = new Set<string>();

/** A build prints each warning once, however often this process compiles the file. */
export function tellWarnings(
  filename: string | null | undefined,
  warnings: Warning[],
  collect: OnDiagnostic | undefined,
): void {
  for (const warning of warnings.map((one) => diagnosticOf("warning", one))) {
    const text = `record.macro: ${filename ? path.relative(process.cwd(), filename) : "unnamed"}:${warning.line}: ${warning.message}`;
    if (collect) collect(warning);
    else if (!printed.has(text)) console.warn(text);
    printed.add(text);
  }
}
