import path from "node:path";
import type { types as T } from "@babel/core";

/** Something in the user's code that works, but costs more than they are likely to expect. */
export interface Warning {
  node: T.Node;
  message: string;
}

const printed = new Set<string>();

/** Prints each warning once, however often this process compiles the file. */
export function printWarnings(filename: string | null | undefined, warnings: Warning[]): void {
  for (const { node, message } of warnings) {
    const place = `${filename ? path.relative(process.cwd(), filename) : "unnamed"}:${node.loc?.start.line ?? 1}`;
    const text = `record.macro: ${place}: ${message}`;
    if (!printed.has(text)) console.warn(text);
    printed.add(text);
  }
}
