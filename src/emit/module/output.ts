import type { NodePath, types as T } from "@babel/core";
import type { RuntimeName } from "../../model/runtime-name";
import type { Settings } from "../../options";
import { remember } from "../../remember";
import type { Babel, Types } from "../../syntax";
import type { Warning } from "../../diagnostics";
import { pascal, quote } from "./snippets";
import { Globals } from "./globals";
import { copyOf, RuntimeImports, type RuntimeLocator } from "./linker";

type Template = (parts: Record<string, T.Node>) => T.Expression;
const templates = new WeakMap<object, Map<string, Template>>();

/** What the expansion adds to one module: names, temporaries and helper functions. */
export class Output {
  readonly t: Types;
  /** Declarations for the top of the module. */
  helpers: T.Statement[] = [];
  /** A number for each description of a shape. Like shapes share their helpers. */
  readonly structureIds = new Map<string, number>();
  /** The names of the helpers that were copied from the runtime. */
  private readonly sharedNames = new Set<string>();
  /** The functions that may be written at their only use: those of `builtOnce`, and some that only return a value. */
  readonly movable = new Map<string, "built once" | "function">();
  readonly warnings: Warning[] = [];
  readonly temporaries = new Set<string>();
  /** Comma expressions made here, which may be spread out into statements. */
  readonly sequences = new WeakSet<T.Node>();
  private helperNames = new Map<string, string>();
  private readonly unbuilt: (() => string | T.Statement)[] = [];
  private readonly ids = new Map<object, number>();
  private readonly counters = new Map<string, number>();
  private readonly globals: Globals;
  private imports: RuntimeImports | undefined;
  private takenNames: Set<string> | undefined;

  constructor(
    private readonly babel: Babel,
    private readonly program: NodePath<T.Program>,
    readonly code: string,
    readonly settings: Settings,
    locateRuntime: RuntimeLocator | undefined,
  ) {
    const t = (this.t = babel.types);
    this.imports = RuntimeImports.of(t, program.node, settings, locateRuntime);
    this.globals = new Globals(t, program, code, (global, value) =>
      this.helper(`global ${global}`, `global${pascal(global)}`, (name) =>
        t.functionDeclaration(t.identifier(name), [], t.blockStatement([t.returnStatement(value)])),
      ),
    );
  }

  /** Fills the names in capitals of a template. A part that is used twice is cloned. */
  expression(text: string, parts: Record<string, T.Node> = {}): T.Expression {
    const { template } = this.babel;
    if (!templates.has(template)) templates.set(template, new Map());
    const globals = text.match(/(?<![.\w])[A-Z][a-z]\w*/g) ?? [];
    const build = remember(templates.get(template) as Map<string, Template>, text, () =>
      template.expression(text, {
        // Babel 7 and 8 have different names for the option that lists placeholders, so the pattern lists them.
        placeholderPattern: new RegExp(`^(${["[A-Z]+", ...globals].join("|")})$`),
        syntacticPlaceholders: false,
      }),
    );
    return build({
      ...parts,
      ...Object.fromEntries(globals.map((name) => [name, this.globals.reach(name)])),
    });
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

  /** The name of a function that makes a value on its first call. It is hoisted, so an import cycle may call in early. */
  builtOnce(key: string, hint: string, value: () => string): string {
    const name = this.helper(
      key,
      hint,
      (self) => `function ${self}() { return ${self}.built ??= ${value()}; }`,
    );
    this.movable.set(name, "built once");
    return name;
  }

  /** The module's name for a helper of the runtime. */
  runtime(helper: RuntimeName): string {
    if (this.imports) return this.imports.nameOf(helper, () => this.uniqueName(helper));
    const name = this.helper(`runtime ${helper}`, helper, () =>
      copyOf(helper, (other) => this.runtime(other)),
    );
    this.sharedNames.add(name);
    return name;
  }

  /** Code that calls a helper of the runtime. Arguments that are left out at the end may be `undefined`. */
  call(helper: RuntimeName, ...args: (string | undefined)[]): string {
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    return `${this.runtime(helper)}(${given.map((arg) => arg ?? "void 0").join(", ")})`;
  }

  callNode(helper: RuntimeName, ...args: T.Expression[]): T.CallExpression {
    return this.t.callExpression(this.t.identifier(this.runtime(helper)), args);
  }

  isCopiedHelper(node: T.Node): boolean {
    return node.type === "FunctionDeclaration" && this.sharedNames.has(node.id?.name ?? "");
  }

  /** Marks a call that a bundler may drop when its result is unused. */
  pure(call: T.CallExpression): T.CallExpression {
    return this.t.addComment(call, "leading", "#__PURE__");
  }

  /** The statements that import helpers, if the module shares them. */
  runtimeImports(): T.Statement[] {
    const code = this.imports?.code();
    return code ? this.parse(code) : [];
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
    while (this.unbuilt.length > 0) {
      for (const build of this.unbuilt.splice(0)) {
        const result = build();
        if (typeof result === "string") texts.push(result);
        else {
          parseTexts();
          built.push(result);
        }
      }
      if (this.unbuilt.length === 0) parseTexts();
    }
    for (const node of built) this.helpers.push(node);
    return built;
  }

  /** Runs `emit` with helpers of its own, which it returns. They share nothing with those of the module. */
  apart(emit: () => void): T.Statement[] {
    this.buildHelpers();
    const { helpers, helperNames, imports } = this;
    this.imports = undefined;
    this.helpers = [];
    this.helperNames = new Map();
    emit();
    this.buildHelpers();
    const own = this.helpers;
    this.helpers = helpers;
    this.helperNames = helperNames;
    this.imports = imports;
    return own;
  }

  private parse(code: string): T.Statement[] {
    return this.babel.template.statements.ast(code, { preserveComments: true });
  }

  /** A number that stands for `object` in a helper's key. */
  idOf(object: object): number {
    return remember(this.ids, object, () => this.ids.size);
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
    let hidesGlobal = false;
    this.t.traverseFast(root, (node) => {
      // Babel gives a comment to the statements on both sides, and would print it after the first.
      if (node.trailingComments) node.trailingComments = null;
      hidesGlobal ||= node.type === "Identifier" && this.globals.isHidden(node.name);
      // Babel's printer would undo the escapes of `quote`, unless it is told the raw text.
      if (node.type === "StringLiteral" && /[<"]/.test(node.value))
        node.extra = this.string(node.value).extra;
      // It would also give each key of `{ parent, key }`, and each `break`, a line of its own.
      else if (fitsOneLine(node) || isShortCase(node)) Object.assign(node, { _compact: true });
      // Only where a stack frame can be: coverage tools count each statement and branch that has a place.
      else if (/^(Call|New|Member)Expression$/.test(node.type) && !node.leadingComments) node.loc = loc;
    });
    if (hidesGlobal) this.globals.reachIn(root);
    return root;
  }
}

function fitsOneLine(node: T.Node): boolean {
  if (node.type !== "ObjectExpression" && node.type !== "ObjectPattern") return false;
  const isShort = (part: T.Node): boolean =>
    part.type === "ObjectProperty" &&
    /^(Identifier|\w+Literal|(Member|Unary|Binary)Expression)$/.test(part.value.type);
  return node.properties.length <= 4 && (node.properties as T.Node[]).every(isShort);
}

const isShortCase = (node: T.Node): boolean =>
  node.type === "SwitchCase" &&
  node.consequent.length <= 2 &&
  node.consequent.every(({ type }) => type !== "BlockStatement" && type !== "SwitchStatement");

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
