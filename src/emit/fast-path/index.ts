import { fieldsOf, layoutOf, sourceKey, takesAnyKey } from "../../model/codec-plan";
import { type Conversion, needsTrials, type Slot } from "../../model/conversion";
import { isTransform, RULES } from "../../model/rule";
import {
  allows,
  childrenOf,
  hasRules,
  isDictionary,
  isList,
  membersOf,
  type ObjectShape,
  presentMembers,
  type Shape,
} from "../../model/shape";
import { remember } from "../../remember";
import { DEPTH_LIMIT } from "../../runtime/shared/depth";
import { identityOf, titleOf } from "../code/shape-names";
import { dataCode } from "../module/snippets";
import type { Output } from "../module/output";
import type { Context, Tags } from "./context";
import { after, codeOf, onlyIf, type Steps } from "./steps";
import { listBody, objectBody } from "./structures";
import { noneAsIs, unionBody } from "./unions";
import { converting, leafSteps, withRules } from "./values";

/** Each field is a variable, and a function with very many is never optimized. */
const MOST_FIELDS = 256;

/** Writes the fast paths of one conversion, for shapes that hold none of the user's functions. */
export class FastPath implements Context {
  /** The far parts of a large type are left to their descriptions, which are a fraction of the size. */
  private readonly cold: Set<Shape>;
  private readonly functions = new Map<string, string>();

  /** @param describe Gives code for the description of a shape, built once. */
  constructor(
    readonly out: Output,
    readonly conversion: Conversion,
    private readonly describe: (shape: Shape) => string,
  ) {
    this.cold = conversion.plan.graph.coldShapes();
  }

  /** Code that starts the fast path of `shape` on `input`, if it has one. */
  start(whole: Shape): string | undefined {
    const shape = this.simplest(whole);
    if (this.conversion.holdsHooks(shape) || !this.knows(shape)) return undefined;
    const start = this.parameters(shape, "input", "0", "{}");
    if (!hasRules(shape) && childrenOf(shape).length > 0) return `${this.functionOf(shape)}(${start})`;
    const code = `(${this.parameters(shape)}) { ${codeOf(this.steps(shape, "input"))} return input; }`;
    return `${this.declare(shape, code, () => code)}(${start})`;
  }

  slot(slot: Slot, variable: string): string {
    const { conversion } = this;
    const { shape, field } = slot;
    const steps = this.presentSteps(slot, variable);
    const fallback = conversion.mode === "encode" ? undefined : field?.fallback;
    if (!fallback && !allows(shape, "undefined")) return codeOf(steps);
    const takesNull = conversion.readsNullAsAbsent(shape);
    let absent = fallback
      ? `${variable} = ${dataCode(fallback.value)};`
      : takesNull && `${variable} = void 0;`;
    if (conversion.mode === "encode" && (!field || conversion.variant.padsWithNull))
      absent = !field && allows(shape, "null") ? "return;" : `${variable} = null;`;
    else if (fallback && conversion.defaultNeedsCompleting(slot)) absent = "return;";
    if (!absent) return codeOf(onlyIf(`${variable} !== void 0`, steps));
    const present = codeOf(steps);
    const otherwise = steps.before?.length ? `else { ${present} }` : present && `else ${present}`;
    return `if (${variable} ${takesNull ? "== null" : "=== void 0"}) { ${absent} } ${otherwise}`;
  }

  present(slot: Slot, variable: string): string {
    return codeOf(this.presentSteps(slot, variable));
  }

  returning(shape: Shape, tags?: Tags): string {
    const isCall = this.knows(shape) && !hasRules(shape) && childrenOf(shape).length > 0;
    return isCall
      ? `return ${this.call(shape, "input", tags)};`
      : `{ ${codeOf(this.steps(shape, "input"))} return input; }`;
  }

  private presentSteps(slot: Slot, variable: string): Steps {
    const { out, conversion } = this;
    const { isSchema, blanksAreAbsent } = conversion.plan;
    const takesBlanks = membersOf(slot.shape).some(({ kind }) =>
      /^(string|literal|unknown|object)$/.test(kind),
    );
    const doubts = [
      ...(blanksAreAbsent && takesBlanks ? [out.call("mayBeBlank", variable)] : []),
      ...(isSchema && conversion.recursIn(slot) ? [out.call("isMetAgain", variable, "run")] : []),
    ];
    return after(doubts, this.steps(slot.shape, variable));
  }

  private steps(whole: Shape, variable: string): Steps {
    const { out, conversion } = this;
    const shape = this.simplest(whole);
    if (!this.knows(shape)) {
      const [depth, run] = [conversion.isUnbounded(shape) && "depth", conversion.multiplies(shape) && "run"];
      const call = out.call("delegate", this.describe(shape), variable, depth || undefined, run || undefined);
      return { before: [`${variable} = ${call};`] };
    }
    return withRules(
      this,
      shape,
      variable,
      leafSteps(this, shape, variable) ?? this.compositeSteps(shape, variable),
    );
  }

  private compositeSteps(shape: Shape, variable: string): Steps {
    if (shape.kind !== "object" && !isList(shape)) {
      const isNone = noneAsIs(this, { ...shape, rules: undefined }, variable);
      if (isNone) return { fails: [isNone] };
      const [other, another] = presentMembers(shape).filter(({ kind }) => kind !== "null");
      if (other && !another && other !== shape && !hasRules(shape))
        return onlyIf(`${variable} !== null`, this.steps(other, variable));
    }
    return converting(variable, this.call(shape, variable));
  }

  private simplest(shape: Shape): Shape {
    const [only, another] = presentMembers(shape);
    return only && !another && !hasRules(shape) ? only : shape;
  }

  private knows(shape: Shape): boolean {
    const { conversion } = this;
    if (shape.rules?.some((rule) => !isTransform(rule) && !RULES[rule.name].isBroken)) return false;
    switch (shape.kind) {
      case "object":
        return !this.cold.has(shape) && this.knowsKeys(shape);
      case "array":
        return !this.cold.has(shape);
      case "tuple":
        return (
          !this.cold.has(shape) && shape.trailing.length === 0 && shape.required === shape.leading.length
        );
      case "union":
        return !needsTrials(conversion, shape);
      case "literal":
        return !hasRules(shape) || typeof shape.value !== "bigint";
      case "unknown":
        return conversion.mode === "value";
      case "string":
      case "number":
      case "boolean":
      case "bigint":
      case "date":
      case "url":
      case "null":
      case "undefined":
      case "never":
        return true;
      case "set":
      case "map":
      case "iterable":
      case "file":
      case "opaque":
      case "custom":
        return false;
    }
  }

  private knowsKeys(object: ObjectShape): boolean {
    const { plan, mode, variant } = this.conversion;
    if (isDictionary(object)) return takesAnyKey(plan, object);
    if (object.indexes.length > 0 || object.shapes.size > MOST_FIELDS) return false;
    const { omittable } = layoutOf(plan, object);
    if (omittable.length === 0) return true;
    if (plan.isSchema) return fieldsOf(plan, object).every((field) => sourceKey(mode, field) === field.name);
    return !variant.padsWithNull && omittable.every(({ fallback }) => !fallback);
  }

  private call(shape: Shape, input: string, tags?: Tags): string {
    return `${this.functionOf(shape, tags)}(${this.parameters(shape, input)})`;
  }

  private parameters(shape: Shape, input = "input", depth = "depth", run = "run"): string {
    const { conversion } = this;
    return [input, conversion.isUnbounded(shape) && depth, conversion.multiplies(shape) && run]
      .filter(Boolean)
      .join(", ");
  }

  private functionOf(shape: Shape, tags?: Tags): string {
    const { out, conversion } = this;
    const key = `${identityOf(out, conversion, shape)} ${JSON.stringify(tags)}`;
    return remember(this.functions, key, () => {
      const code = (): string => `(${this.parameters(shape)}) { ${this.bodyOf(shape, tags)} }`;
      if (conversion.leadsToCycle(shape)) return this.declare(shape, key, code);
      const known = code();
      return this.declare(shape, known, () => known);
    });
  }

  private declare(shape: Shape, key: string, code: () => string): string {
    const hint = `fast${titleOf(shape)}${this.conversion.mode === "encode" ? "Json" : ""}`;
    return this.out.helper(`fast ${key}`, hint, (name) => `function ${name}${code()}`);
  }

  private bodyOf(shape: Shape, tags: Tags | undefined): string {
    const deeper = this.conversion.isUnbounded(shape) ? `if (++depth > ${DEPTH_LIMIT}) return;` : "";
    if (shape.kind === "object") return deeper + objectBody(this, shape, tags);
    if (shape.kind === "array" || shape.kind === "tuple") return deeper + listBody(this, shape);
    return unionBody(this, shape);
  }
}
