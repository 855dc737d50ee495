// Fields held in variables: `let { id, "aria-label": ariaLabel } = record;`
import type { Output } from "../module/output";
import { isInherited, key, pascal, quote, read } from "../code/snippets";
import { forKeys } from "./member-helpers";

/** The other names in the functions that hold fields in variables. Those of helpers start with `_`. */
const TAKEN = ["record", "patch", "init", "key", "skipsUndefined", "arguments", "eval", "undefined"];

export class Locals {
  private readonly variables = new Map<string, string>();

  constructor(
    private readonly out: Output,
    names: Iterable<string>,
  ) {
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

  /** Declares the variables, with the fields of `source`. */
  declare(kind: "const" | "let", source: string): string {
    const all = [...this.variables];
    const taken = all
      .filter(([name]) => !isInherited(name))
      .map(([name, variable]) => (name === variable ? name : `${key(name)}: ${variable}`));
    const declarators = [
      ...(taken.length > 0 ? [`{ ${taken.join(", ")} } = ${source}`] : []),
      ...all
        .filter(([name]) => isInherited(name))
        .map(([name, variable]) => `${variable} = ${read(source, name)}`),
    ];
    return declarators.length > 0 ? `${kind} ${declarators.join(", ")};` : "";
  }

  /**
   * Declares the variables, with the fields of `record` as `patch` changes them. A test for each field would be
   * several times slower once the function has met more than four shapes of patch.
   */
  declarePatched(): string {
    const { out } = this;
    if (this.variables.size === 0) return "";
    const stores = [...this.variables].map(
      ([name, variable]) =>
        `if (key === ${quote(name)}) { ${variable} = ${out.call("patched", variable, "patch[key]", "skipsUndefined")}; }`,
    );
    return `${this.declare("let", "record")} ${forKeys(out, "patch", stores.join(" else "))}`;
  }
}
