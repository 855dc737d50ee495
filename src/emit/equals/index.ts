import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { type Dispatch, dispatchOn, fieldTags } from "../../model/dispatch";
import {
  hasMethods,
  isList,
  isObject as isObjectShape,
  membersOf,
  type ObjectShape,
  type Shape,
  shapesLeadingTo,
  type TupleShape,
  unboundedShapes,
} from "../../model/shape";
import { type Call, plainArguments } from "../../syntax";
import type { Emitter } from "../emitter";
import type { Output, Site } from "../output";
import { caseLabels, hasOwn, isInherited, pascal, quote, read } from "../snippets";
import { titleOf } from "../codec/converter";
import { descend, isArray, isDate, isObject, isPlain, own } from "../value-tests";

/** Past this many fields, a few shapes overflow the engine's cache of names, which reads by key do not use. */
const MOST_READ_BY_NAME = 200;
/** Past this many optional fields, looking for each costs more than enumerating the keys that are there. */
const MOST_OPTIONAL_BY_NAME = 32;

const isStructured = (shape: Shape): boolean =>
  shape.kind === "date" || shape.kind === "unknown" || shape.kind === "object" || isList(shape);

const isMissing = (shape: Shape): boolean => shape.kind === "null" || shape.kind === "undefined";

const not = (test: string): string =>
  /^[\w.[\]]+ === [\w.[\]]+$/.test(test) ? test.replace("===", "!==") : `!(${test})`;

export class EqualsEmitter implements Emitter {
  /** The shapes whose functions take `depth`. */
  private readonly counting: Set<Shape>;

  constructor(
    private readonly out: Output,
    private readonly root: Shape,
    private readonly title: string,
  ) {
    const unbounded = unboundedShapes(root);
    const mayFallBack = (shape: Shape): boolean =>
      shape.kind === "union" && shape.members.filter(isStructured).length > 1;
    this.counting = shapesLeadingTo(root, (shape) => unbounded.has(shape) || mayFallBack(shape));
  }

  value(): T.Expression {
    const { out, root } = this;
    const counts = this.counting.has(root);
    if (!counts && (root.kind === "object" || isList(root))) return out.t.identifier(this.functionOf(root));
    const name = out.helper(`entry equals ${out.idOf(root)}`, `equals${pascal(this.title)}`, (self) => {
      return `function ${self}(a, b) { ${counts ? "const depth = 0;" : ""} return ${this.compare(root, "a", "b")}; }`;
    });
    return out.t.identifier(name);
  }

  inline(_site: Site, _member: string, call: Call): undefined {
    if ((plainArguments(call)?.length ?? 2) !== 2) {
      throw new Refusal(
        call,
        "`equals` compares two values. Write `equals<T>(a, b)`, or `equals<T>()` for the function.",
      );
    }
  }

  /** An expression that is true when `a` and `b` are equal. It binds at least as tightly as `&&`. */
  private compare(shape: Shape, a: string, b: string): string {
    const members = membersOf(shape);
    if (!members.some(isStructured)) {
      return members.some(({ kind }) => kind === "number")
        ? `${this.sameNumber()}(${a}, ${b})`
        : `${a} === ${b}`;
    }
    // Every function below copes with a missing value, so `T | undefined` needs none of its own.
    const [only, another] = members.filter((member) => !isMissing(member));
    const target = only && !another ? only : shape;
    const takesDepth = this.counting.has(target);
    return `${this.functionOf(target)}(${a}, ${b}${takesDepth ? ", depth" : ""})`;
  }

  private functionOf(shape: Shape): string {
    const { out } = this;
    // `{}` and `Record<string, unknown>` say nothing about what they hold.
    const isOpen = shape.kind === "object" && shape.shapes.size === 0 && shape.rest?.kind === "unknown";
    if (shape.kind === "unknown" || isOpen) return this.anyData();
    if (shape.kind === "date") return this.dates();
    const counts = this.counting.has(shape);
    return out.helper(`equals ${out.idOf(shape)}`, `equal${titleOf(shape)}`, (name) => {
      const count = counts && shape.kind !== "union" ? descend(out) : "";
      return `function ${name}(a, b${counts ? ", depth" : ""}) {
        if (a === b) return true;
        if (a == null || b == null) return false;
        ${count} ${this.bodyOf(shape)}
      }`;
    });
  }

  private bodyOf(shape: Shape): string {
    if (shape.kind === "object") return this.objectBody(shape);
    if (shape.kind === "tuple") return this.tupleBody(shape);
    if (shape.kind === "array")
      return `if (a.length !== b.length) return false; ${this.loop(shape.element, 0, "a.length")} return true;`;
    return this.unionBody(membersOf(shape));
  }

  private loop(element: Shape, from: number, end: string): string {
    return `for (let index = ${from}; index < ${end}; index++) if (${not(this.compare(element, "a[index]", "b[index]"))}) return false;`;
  }

  private all(tests: string[]): string {
    // Babel recurses on a chain of `&&`, so a long one becomes statements.
    if (tests.length > 32)
      return `${tests.map((test) => `if (${not(test)}) return false;`).join("\n")} return true;`;
    return `return ${tests.join(" && ") || "true"};`;
  }

  private tupleBody({ leading, rest, trailing }: TupleShape): string {
    const at = (shape: Shape, index: string): string => this.compare(shape, `a[${index}]`, `b[${index}]`);
    const fixed = this.all([
      ...leading.map((shape, index) => at(shape, String(index))),
      ...trailing.map((shape, index) => at(shape, `a.length - ${trailing.length - index}`)),
    ]);
    if (!rest) return fixed;
    return `if (a.length !== b.length) return false; ${this.loop(rest, leading.length, `a.length - ${trailing.length}`)} ${fixed}`;
  }

  private objectBody(object: ObjectShape): string {
    const { record, shapes, rest } = object;
    const { out } = this;
    const isDeep = (name: string): boolean => membersOf(shapes.get(name) as Shape).some(isStructured);
    const flat = record.fields
      .filter(({ name, optional }) => optional && !isDeep(name) && !isInherited(name))
      .map(({ name }) => name);
    const enumerated = new Set(flat.length > MOST_OPTIONAL_BY_NAME ? flat : []);
    // Cheap comparisons first: they end most unequal pairs before any call.
    const fields = [...shapes]
      .filter(([name]) => !enumerated.has(name))
      .toSorted(([x], [y]) => Number(isDeep(x)) - Number(isDeep(y)));
    const isKeyed = fields.length > MOST_READ_BY_NAME;
    const tests = fields.map(([name, shape]) =>
      isKeyed && !isInherited(name)
        ? this.compare(shape, `a[at = ${quote(name)}]`, "b[at]")
        : this.compare(shape, read("a", name), read("b", name)),
    );
    if (enumerated.size > 0) tests.push(`${this.flatFields()}(a, b, [${flat.map(quote).join(", ")}])`);
    const named = (isKeyed ? "let at;" : "") + this.all(tests);
    const instances = hasMethods(object)
      ? `if (!${isPlain(out, "a")} || !${isPlain(out, "b")}) return false;`
      : "";
    if (!rest) return instances + named;
    const isRest = shapes.size > 0 ? `![${[...shapes.keys()].map(quote).join(", ")}].includes(key) &&` : "";
    return `${instances} ${this.entries((x, y) => this.compare(rest, x, y), isRest)} ${named}`;
  }

  /** Compares optional fields that hold no structure, at a cost that follows the keys that are there. */
  private flatFields(): string {
    const { out } = this;
    const same = `${this.sameNumber()}(a[key], b[key])`;
    // A getter of a class is not found by enumeration.
    return out.shared(
      "equalFields",
      () => `(a, b, names) {
        if (!${isPlain(out, "a")} || !${isPlain(out, "b")}) return names.every((key) => ${same});
        for (const key in a) if (!${same} && names.includes(key)) return false;
        for (const key in b) if (b[key] !== void 0 && a[key] === void 0 && names.includes(key)) return false;
        return true;
      }`,
    );
  }

  private entries(compare: (a: string, b: string) => string, filter = ""): string {
    return `for (const key in a) if (${filter} ${hasOwn("a", "key")} && ${not(compare("a[key]", own(this.out, "b", "key")))}) return false;
      for (const key in b) if (${filter} ${hasOwn("b", "key")} && b[key] !== void 0 && !${hasOwn("a", "key")}) return false;`;
  }

  private unionBody(members: Shape[]): string {
    const { out } = this;
    const branch = (test: (value: string) => string, then: string): string =>
      `if (${test("a")}) { if (!(${test("b")})) return false; ${then} }`;
    const lists = members.filter(isList);
    const objects = members.filter(isObjectShape);
    const hasInstances = members.some(({ kind }) => kind === "opaque" || kind === "date");
    return [
      members.some(({ kind }) => kind === "date") ? branch(isDate, `return ${this.dates()}(a, b);`) : "",
      lists.length > 0 ? branch((value) => isArray(out, value), this.either(lists)) : "",
      objects.length > 0
        ? branch(
            (value) => (hasInstances ? isPlain : isObject)(out, value),
            this.byTag(dispatchOn(objects, fieldTags)),
          )
        : "",
      "return a !== a && b !== b;",
    ].join("\n");
  }

  private byTag(dispatch: Dispatch): string {
    if ("members" in dispatch) return this.either(dispatch.members);
    const cases = dispatch.cases.map(({ values, next }) => `${caseLabels(values)} ${this.byTag(next)}`);
    const [a, b] = [read("a", dispatch.key), read("b", dispatch.key)];
    return `if (${a} !== ${b}) return false; switch (${a}) { ${cases.join("\n")} default: return false; }`;
  }

  /** Where the type cannot say which member a value is, the values themselves are followed. */
  private either([only, another]: Shape[]): string {
    return `return ${only && !another ? this.compare(only, "a", "b") : `${this.anyData()}(a, b, depth)`};`;
  }

  private sameNumber(): string {
    return this.out.shared("sameNumber", () => "(a, b) { return a === b || (a !== a && b !== b); }");
  }

  private dates(): string {
    return this.out.shared(
      "equalDates",
      () =>
        `(a, b) { return a === b || (a != null && b != null && ${this.out.global("Object")}.is(a.getTime(), b.getTime())); }`,
    );
  }

  private anyData(): string {
    const { out } = this;
    return out.shared(
      "equalData",
      (self) => `(a, b, depth) {
        if (a === b) return true;
        if (typeof a !== "object" || typeof b !== "object") return a !== a && b !== b;
        ${descend(out)}
        if (${isArray(out, "a")}) {
          if (!${isArray(out, "b")} || a.length !== b.length) return false;
          for (let index = 0; index < a.length; index++) if (!${self}(a[index], b[index], depth)) return false;
          return true;
        }
        if (!${isPlain(out, "a")} || !${isPlain(out, "b")}) return ${isDate("a")} && ${isDate("b")} && ${this.dates()}(a, b);
        ${this.entries((x, y) => `${self}(${x}, ${y}, depth)`)}
        return true;
      }`,
    );
  }
}
