import type * as BabelCore from "@babel/core";
import type { NodePath, types as T } from "@babel/core";
import { Refusal } from "../errors";
import { remember } from "../remember";
import type { Warning } from "../warnings";
import { pascal, quote } from "./snippets";

/** The parts of the running Babel that the expansion uses. */
export type Babel = Pick<typeof BabelCore, "types" | "template">;

type Template = (parts: Record<string, T.Node>) => T.Expression;
const templates = new WeakMap<object, Map<string, Template>>();

/** What the expansion adds to one module: names, temporaries and helper functions. */
export class Output {
  readonly t: Babel["types"];
  /** Declarations for the top of the module. */
  readonly helpers: T.Statement[] = [];
  readonly warnings: Warning[] = [];
  readonly temporaries = new Set<string>();
  /** Comma expressions made here, which may be spread out into statements. */
  readonly sequences = new WeakSet<T.Node>();
  private readonly helperNames = new Map<string, string>();
  private readonly unbuilt: (() => string | T.Statement)[] = [];
  private readonly ids = new Map<object, number>();
  private readonly counters = new Map<string, number>();
  private takenNames: Set<string> | undefined;

  constructor(
    private readonly babel: Babel,
    private readonly program: NodePath<T.Program>,
    readonly code: string,
  ) {
    this.t = babel.types;
  }

  /** Fills the capitalised names of a template. A part that is used twice is cloned. */
  expression(text: string, parts: Record<string, T.Node> = {}): T.Expression {
    const { template } = this.babel;
    if (!templates.has(template)) templates.set(template, new Map());
    const build = remember(templates.get(template) as Map<string, Template>, text, () =>
      template.expression(text, { placeholderPattern: /^[A-Z]+$/, syntacticPlaceholders: false }),
    );
    return build(parts);
  }

  string(value: string): T.StringLiteral {
    return { ...this.t.stringLiteral(value), extra: { raw: quote(value), rawValue: value } };
  }

  /** `steps`, then `result`, as one expression. */
  sequence(steps: T.Expression[], result: T.Expression): T.Expression {
    if (steps.length === 0) return result;
    const sequence = this.t.sequenceExpression([...steps, result]);
    this.sequences.add(sequence);
    return sequence;
  }

  /** A variable that is assigned once, inside an expression. `declareTemporaries` declares it. */
  temporary(hint: string): T.Identifier {
    const word = pascal(hint) || "Value";
    const name = this.uniqueName(word.charAt(0).toLowerCase() + word.slice(1));
    this.temporaries.add(name);
    return this.t.identifier(name);
  }

  assign(target: T.Identifier, value: T.Expression): T.Expression {
    return this.t.assignmentExpression("=", this.t.identifier(target.name), value);
  }

  /** The name of a module-level declaration, which is built once for each `key`. It may refer to itself. */
  helper(key: string, hint: string, build: (name: string) => string | T.Statement): string {
    return remember(this.helperNames, key, () => {
      const name = this.uniqueName(hint);
      this.unbuilt.push(() => build(name));
      return name;
    });
  }

  /** A helper function that is the same in every module. `code` starts at its parameter list. */
  shared(hint: string, code: (name: string) => string): string {
    return this.helper(hint, hint, (name) => `function ${name}${code(name)}`);
  }

  /** Builds the helpers that were asked for since the last call, and returns them. */
  buildHelpers(): T.Statement[] {
    const built: T.Statement[] = [];
    for (const build of this.unbuilt) {
      const result = build();
      if (typeof result !== "string") built.push(result);
      else
        built.push(
          ...this.babel.template.statements
            .ast(result, { preserveComments: true })
            .map((node) => this.keepText(node)),
        );
    }
    this.unbuilt.length = 0;
    this.helpers.push(...built);
    return built;
  }

  /** A number that stands for `object` in a helper's key. */
  idOf(object: object): number {
    return remember(this.ids, object, () => this.ids.size);
  }

  /** Code for a global such as `Object`, which the module may have shadowed. */
  global(name: string): string {
    const { scope } = this.program;
    // Babel's scopes do not track these.
    const isDeclared = (word: string): boolean =>
      new RegExp(`\\b(enum|namespace|module|private|protected|public|readonly)\\s+${word}\\b`).test(
        this.code,
      );
    const isShadowed = (word: string): boolean =>
      this.code.includes(word) && (scope.hasReference(word) || isDeclared(word));
    if (!isShadowed(name)) return name;
    if (!isShadowed("globalThis")) return `globalThis.${name}`;
    const free = [name, "globalThis"].find((word) => !scope.hasOwnBinding(word) && !isDeclared(word));
    if (free)
      return `(${this.shared(`global${name}`, () => `() { return ${free === name ? name : `globalThis.${name}`}; }`)}())`;
    throw new Refusal(
      scope.getBinding("globalThis")?.identifier ?? this.program.node,
      `The expansion needs the global \`${name}\`, and this module hides both it and \`globalThis\`. Rename one.`,
    );
  }

  uniqueName(hint: string): string {
    const { scope } = this.program;
    // The text also covers names that Babel's scopes do not track, such as those of types and enums.
    const taken = (this.takenNames ??= new Set(this.code.match(/(?<![\w$])_[\w$]*/g)));
    for (let count = (this.counters.get(hint) ?? 0) + 1; ; count++) {
      const name = `_${hint}${count > 1 ? count : ""}`;
      if (taken.has(name) || scope.hasReference(name) || scope.hasGlobal(name) || scope.hasUid(name))
        continue;
      this.counters.set(hint, count);
      taken.add(name);
      return name;
    }
  }

  /** Babel's printer would undo the escapes of `quote`, unless it is told the raw text. */
  private keepText<N extends T.Node>(root: N): N {
    this.t.traverseFast(root, (node) => {
      if (node.type === "StringLiteral" && node.value.includes("<"))
        node.extra = this.string(node.value).extra;
    });
    return root;
  }
}

/** The place of one call. */
export interface Site {
  out: Output;
  scope: NodePath["scope"];
}
