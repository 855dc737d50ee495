import type * as BabelCore from "@babel/core";
import type { NodePath, types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { remember } from "../../remember";
import type { Warning } from "../../warnings";
import { pascal, quote } from "../code/snippets";

/** The parts of the running Babel that the expansion uses. */
export type Babel = Pick<typeof BabelCore, "types" | "template">;

type Template = (parts: Record<string, T.Node>) => T.Expression;
const templates = new WeakMap<object, Map<string, Template>>();

/** What the expansion adds to one module: names, temporaries and helper functions. */
export class Output {
  readonly t: Babel["types"];
  /** Declarations for the top of the module. */
  helpers: T.Statement[] = [];
  /** A number for each description of a shape. Like shapes share their helpers. */
  readonly likenesses = new Map<string, number>();
  /** The helpers that are the same in every module. */
  readonly sharedNames = new Set<string>();
  readonly warnings: Warning[] = [];
  readonly temporaries = new Set<string>();
  /** Comma expressions made here, which may be spread out into statements. */
  readonly sequences = new WeakSet<T.Node>();
  private helperNames = new Map<string, string>();
  private readonly unbuilt: (() => string | T.Statement)[] = [];
  private readonly ids = new Map<object, number>();
  private readonly counters = new Map<string, number>();
  private readonly globals = new Map<string, boolean>();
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
    return { ...this.t.stringLiteral(value), extra: { raw: fewestEscapes(value), rawValue: value } };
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
  shared(hint: string, code: (name: string) => string, key = hint): string {
    const name = this.helper(key, hint, (self) => `function ${self}${code(self)}`);
    this.sharedNames.add(name);
    return name;
  }

  /** Builds the helpers that were asked for since the last call. A stack trace through them points at `call`. */
  buildHelpers(call?: T.Node): T.Statement[] {
    const built: T.Statement[] = [];
    // Starting the parser costs more than a small function does, so it gets as many as it can at once.
    let texts: string[] = [];
    const parseTexts = (): void => {
      if (texts.length > 0)
        for (const node of this.parse(texts.join("\n"))) built.push(this.finish(node, call?.loc));
      texts = [];
    };
    for (const build of this.unbuilt) {
      const result = build();
      if (typeof result === "string") texts.push(result);
      else {
        parseTexts();
        built.push(result);
      }
    }
    parseTexts();
    this.unbuilt.length = 0;
    for (const node of built) this.helpers.push(node);
    return built;
  }

  /** Runs `emit` with helpers of its own, which it returns. They share nothing with those of the module. */
  apart(emit: () => void): T.Statement[] {
    this.buildHelpers();
    const { helpers, helperNames } = this;
    this.helpers = [];
    this.helperNames = new Map();
    emit();
    this.buildHelpers();
    const own = this.helpers;
    this.helpers = helpers;
    this.helperNames = helperNames;
    return own;
  }

  private parse(code: string): T.Statement[] {
    return this.babel.template.statements.ast(code, { preserveComments: true });
  }

  /** A number that stands for `object` in a helper's key. */
  idOf(object: object): number {
    return remember(this.ids, object, () => this.ids.size);
  }

  /** Code for a global such as `Object`, which the module may have shadowed. */
  global(name: string): string {
    const { scope } = this.program;
    if (!this.isShadowed(name)) return name;
    if (!this.isShadowed("globalThis")) return `globalThis.${name}`;
    const free = [name, "globalThis"].find((word) => !scope.hasOwnBinding(word) && !this.isDeclared(word));
    if (free)
      return `(${this.shared(`global${name}`, () => `() { return ${free === name ? name : `globalThis.${name}`}; }`)}())`;
    throw new Refusal(
      scope.getBinding("globalThis")?.identifier ?? this.program.node,
      `The expansion needs the global \`${name}\`, and this module hides both it and \`globalThis\`. Rename one.`,
    );
  }

  isShadowed(word: string): boolean {
    const isBound = (): boolean => this.program.scope.hasReference(word) || this.isDeclared(word);
    return remember(this.globals, word, () => this.code.includes(word) && isBound());
  }

  /** Babel's scopes do not track these. */
  private isDeclared(word: string): boolean {
    return new RegExp(`\\b(enum|namespace|module|private|protected|public|readonly)\\s+${word}\\b`).test(
      this.code,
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

  private finish<N extends T.Node>(root: N, place: T.SourceLocation | null | undefined): N {
    const loc = place && { ...place, end: place.start };
    this.t.traverseFast(root, (node) => {
      // Babel's printer would undo the escapes of `quote`, unless it is told the raw text.
      if (node.type === "StringLiteral" && /[<"]/.test(node.value))
        node.extra = this.string(node.value).extra;
      // It would also give each key of a path such as `{ parent, key }` a line of its own.
      else if (node.type === "ObjectExpression" && isPath(node)) Object.assign(node, { _compact: true });
      // Only where a stack frame can be: coverage tools count each statement and branch that has a place.
      else if (/^(Call|New|Member)Expression$/.test(node.type) && !node.leadingComments) node.loc = loc;
    });
    return root;
  }
}

function isPath({ properties: [first, second, , , fifth] }: T.ObjectExpression): boolean {
  const isKey =
    first?.type === "ObjectProperty" && first.key.type === "Identifier" && first.key.name === "parent";
  return isKey && second !== undefined && fifth === undefined;
}

function fewestEscapes(value: string): string {
  const text = quote(value);
  if (!value.includes('"') || value.includes("'")) return text;
  return `'${text.slice(1, -1).replaceAll(/\\./g, (escape) => (escape === '\\"' ? '"' : escape))}'`;
}

/** The place of one call. */
export interface Site {
  out: Output;
  scope: NodePath["scope"];
}
