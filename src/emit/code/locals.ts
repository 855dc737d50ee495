// Fields held in variables: `let { id, "aria-label": ariaLabel } = record;`
import type { Output } from "../module/output";
import { isInherited, objectCode, pascal, quote, read } from "../module/snippets";

/** The other names in the functions that hold fields in variables. Those of helpers start with `_`. */
const TAKEN =
  "input field result item key keyCount depth run record patch skipsUndefined arguments eval undefined".split(
    " ",
  );

export class Locals {
  private readonly variables = new Map<string, string>();

  constructor(out: Output, names: Iterable<string>) {
    const taken = new Set(TAKEN);
    for (const name of names) {
      const word = pascal(name).replace(/^[A-Z]/, (letter) => letter.toLowerCase());
      const hint = /^[a-z]/.test(word) ? word : `field${word}`;
      let variable = hint;
      for (let count = 2; taken.has(variable) || !out.t.isValidIdentifier(variable); count++)
        variable = hint + count;
      taken.add(variable);
      this.variables.set(name, variable);
    }
  }

  /** The variable that holds a field, if one does. */
  of(name: string): string | undefined {
    return this.variables.get(name);
  }

  /** A pattern that declares the variables, unless a field must not be read from a prototype. */
  pattern(): string | undefined {
    const all = [...this.variables];
    return all.some(([name]) => isInherited(name)) ? undefined : objectCode(all);
  }

  /** Declares the variables, with the fields of `source`. */
  declare(source: string, readsByKey = false): string {
    if (this.variables.size === 0) return "";
    const pattern = this.pattern();
    if (pattern && readsByKey) {
      const reads = [...this.variables].map(
        ([name, variable]) => `${variable} = ${source}[field = ${quote(name)}]`,
      );
      return `let field, ${reads.join(", ")};`;
    }
    const each = [...this.variables].map(([name, variable]) => `${variable} = ${read(source, name)}`);
    return `let ${pattern ? `${pattern} = ${source}` : each.join(", ")};`;
  }
}
