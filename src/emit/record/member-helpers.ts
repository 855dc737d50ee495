// What the emitters of one record, or of one member of a union, have in common.
import { admits, type MemberPlan } from "../../model/descriptor";
import type { Output } from "../module/output";
import { matches } from "../code/patterns";
import { key, quote } from "../code/snippets";
import { namesFunction } from "./reflection";

/** Up to this many names are ruled out one by one, which is quicker than a look-up. */
export const FEW = 4;

export class MemberHelpers {
  private signature: string | undefined;

  /** @param title The part of a helper's name that says whose it is. */
  constructor(
    readonly out: Output,
    readonly plan: MemberPlan,
    readonly title: string,
  ) {}

  /** Records with the same fields and layout share their helpers. */
  private helper(role: string, hint: string, build: (name: string) => string): string {
    const { fields, omittable, otherKeys } = this.plan;
    this.signature ??= JSON.stringify([
      fields.map(({ name, optional }) => [name, optional]),
      omittable.map(({ name }) => name),
      otherKeys,
    ]);
    return this.out.helper(`${role} ${this.signature}`, hint, build);
  }

  function(role: string, parameters: string, body: () => string): string {
    return this.helper(role, role + this.title, (name) => `function ${name}(${parameters}) { ${body()} }`);
  }

  /** Code for a value that is made on first use. A `var` still works when an import cycle calls in early. */
  lazy(role: string, value: string): string {
    return `${this.helper(role, this.title + role, (name) => `var ${name};`)} ??= ${value}`;
  }

  /** A parameter for a record. It may be left out where every field is optional. */
  parameter(name: string): string {
    const { fields, kept } = this.plan;
    return kept.length > 0 && fields.every(({ optional }) => optional) ? `${name} = {}` : name;
  }

  /** A literal with the kept fields. */
  object(valueOf: (name: string) => string): string {
    const properties = this.plan.kept.map(({ name }) => {
      const value = valueOf(name);
      return value === name ? name : `${key(name)}: ${value}`;
    });
    return `{ ${properties.join(", ")} }`;
  }

  /** The function that gives a new array of the field names. */
  names(): string {
    return namesFunction(this.out, this.title, this.plan.fields);
  }

  nameSet(): string {
    return this.lazy("Names", `new Set(${this.names()}())`);
  }

  /** The tests that an index signature admits `key`, as operands of `&&`. Any string passes none. */
  admitsKey(): string[] {
    const tests = this.plan.otherKeys.map((pattern) => matches(this.out, pattern, "key"));
    if (tests.includes("true")) return [];
    return tests.length === 1 ? tests : [`(${tests.join(" || ")})`];
  }

  /** The tests that `key`, which an index signature admits, is none of the kept fields of `record`. */
  isNotKept(): string[] {
    const names = this.plan.kept.map(({ name }) => name).filter((name) => admits(this.plan, name));
    return names.length > FEW
      ? [`!${this.out.call("hasOwn", "record", "key")}`]
      : names.map((name) => `key !== ${quote(name)}`);
  }

  /** A statement that stores `value` under `key`. An assignment to `__proto__` would set the prototype. */
  store(target: string): string {
    if (!admits(this.plan, "__proto__")) return `${target}[key] = value;`;
    return `${this.out.call("put", target, "key", "value")};`;
  }
}

/** `statement`, if all of `tests` pass. */
export const when = (tests: string[], statement: string): string =>
  tests.length > 0 ? `if (${tests.join(" && ")}) ${statement}` : statement;

/** A loop over the keys that a spread of `source` would find. */
export const forKeys = (out: Output, source: string, body: string): string =>
  `for (const key in ${source}) if (${out.call("hasOwn", source, "key")}) { ${body} }`;
