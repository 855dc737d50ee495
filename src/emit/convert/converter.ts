import {
  type CodecPlan,
  customOf,
  type FieldPlan,
  fieldsOf,
  isFlatRecord,
  isWrittenAsList,
  type Mode,
  tagsIn,
  objectOf,
} from "../../model/codec-plan";
import { type Dispatch, dispatchOn, isAmbiguous } from "../../model/dispatch";
import {
  allows,
  childrenOf,
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
  subjectOf,
} from "../../model/shape";
import { remember } from "../../remember";
import type { Output } from "../module/output";
import { titleOf, unionTitle } from "../code/shape-names";
import { pascal } from "../code/snippets";
import { formBody } from "../form/values";
import { unlessAbsent } from "./absence";
import {
  type At,
  AT_INDEX,
  AT_NAME,
  type Conversion,
  HERE,
  hookIn,
  isInside,
  type Variant,
} from "./conversion";
import { placeOf } from "./faults";
import { checkCall, customBody } from "./hooks";
import { checkInPlace, leafFunction, patternIn, shortCall } from "./leaves";
import { likenessOf } from "./likeness";
import { listBody } from "./lists";
import { objectBody } from "./objects";
import { hasRules, rulesBody, rulesTitle, transformed, transformedText } from "../schema/rules";
import { fitsTable, listTableBody, tableBody } from "./tables";
import { unionBody } from "./unions";

const VERBS: Record<Mode, string> = { encode: "write", json: "read", value: "check", form: "parse" };

/** The engine inlines about this many calls of `_string` and its like. A type with more fields has its checks written out. */
const MOST_CALLS_INLINED = 10;

/** Whether a fault in a value of `shape` makes the whole value `undefined`. */
const isFlat = (shape: Shape): boolean =>
  membersOf(shape).every((one) => one.kind !== "unknown" && childrenOf(one).length === 0);

/** Emits one mode of a codec or a schema: a function for each shape, shared by all the shapes that are like it. */
export class Converter implements Conversion {
  /** The shapes whose data can be nested without bound. Their paths count the depth. */
  private readonly unbounded: Set<Shape>;
  private readonly holdingLists: Set<Shape>;
  /** The shapes whose input can be far larger unfolded than it is, if it holds one object in many places. */
  private readonly multiplying: Set<Shape>;
  /** The shapes whose functions use `run`, which holds the user's functions and what has been converted. */
  private readonly running: Set<Shape>;
  /** Whether a function may meet one object many times: in a schema's input, or in each member of a union. */
  private readonly meetsAgain: boolean;
  private readonly cold: Set<Shape>;
  private readonly isSmall: boolean;
  private readonly likenesses: Map<Shape, number>;
  private readonly holders = new Map<number, Set<number>>();
  private readonly functions = new Map<Shape, string>();
  private readonly holding = new Map<unknown, Set<Shape>>();
  private readonly variants = new Map<string, Converter>();

  constructor(
    readonly out: Output,
    readonly plan: CodecPlan,
    readonly mode: Mode,
    readonly variant: Variant = { padsWithNull: mode === "encode" && plan.absentIsNull, exactBigInts: false },
  ) {
    const { graph } = plan;
    const isOpen = (shape: Shape): boolean =>
      shape.kind === "custom"
        ? mode === "encode" && customOf(plan, shape).encode
        : shape.kind === "unknown" && (mode === "encode" || mode === "json");
    this.unbounded = graph.leadingTo((shape) => !graph.acyclic.has(shape) || isOpen(shape));
    const repeats = (shape: Shape): boolean =>
      isWrittenAsList(shape) || (isObject(shape) && shape.indexes.length > 0);
    this.holdingLists = graph.leadingTo(repeats);
    const multiplies = (shape: Shape): boolean =>
      this.unbounded.has(shape) ||
      (repeats(shape) && childrenOf(shape).some(([, child]) => this.holdingLists.has(child)));
    this.multiplying = graph.leadingTo(multiplies);
    const isTried = (shape: Shape): boolean => shape.kind === "union" && this.mustTry(shape.members);
    const hasHook = (shape: Shape): boolean =>
      shape.kind === "custom" ||
      (isObject(shape) && fieldsOf(plan, shape).some(({ check, fallback }) => check ?? fallback?.hook));
    this.running = graph.leadingTo(
      (shape) => isTried(shape) || hasHook(shape) || (plan.isSchema && multiplies(shape)),
    );
    this.meetsAgain = mode !== "form" && (plan.isSchema || graph.shapes.some(isTried));
    this.cold = graph.coldShapes();
    this.isSmall =
      graph.shapes.filter(isObject).reduce((count, { shapes }) => count + shapes.size, 0) <=
      MOST_CALLS_INLINED;
    this.likenesses = graph.likenesses(
      (shape, numberOf) => likenessOf(this, shape, numberOf),
      (shape) => `shape ${out.idOf(shape)} ${plan.customized.has(shape) ? out.idOf(plan.customized) : ""}`,
      out.likenesses,
    );
    for (const [shape, number] of this.likenesses) {
      const holders = remember(this.holders, number, () => new Set<number>());
      for (const holder of graph.holdersOf(shape)) holders.add(this.likenesses.get(holder) as number);
    }
  }

  private mustTry(members: Shape[]): boolean {
    const objects = members.filter((member) => objectOf(this.plan, this.mode, member));
    const hasRivalRules = members.some(
      (one) => hasRules(one) && members.some((other) => other !== one && subjectOf(other) === subjectOf(one)),
    );
    return hasRivalRules || members.filter(isWrittenAsList).length > 1 || isAmbiguous(this.dispatch(objects));
  }

  with(changes: Partial<Variant>): Conversion {
    const variant = { ...this.variant, ...changes };
    const key = JSON.stringify(variant);
    if (key === JSON.stringify(this.variant)) return this;
    return remember(this.variants, key, () => new Converter(this.out, this.plan, this.mode, variant));
  }

  dispatch(members: Shape[]): Dispatch<Shape> {
    const tagsOf = tagsIn(this.plan, this.mode);
    return dispatchOn(members, (member) => tagsOf(objectOf(this.plan, this.mode, member) as ObjectShape));
  }

  holds(shape: Shape, test: (plan: CodecPlan, shape: Shape) => boolean): boolean {
    const { plan } = this;
    return remember(this.holding, test, () => plan.graph.leadingTo((one) => test(plan, one))).has(shape);
  }

  hasOneHolder(shape: Shape): boolean {
    return shape !== this.plan.root && this.holders.get(this.likenesses.get(shape) as number)?.size === 1;
  }

  isTable(shape: Shape): boolean {
    return this.cold.has(shape) && fitsTable(this, shape);
  }

  /** Code for the `run` of a call, if its type needs one. */
  run(hasHooks: boolean): string | undefined {
    const { root, isSchema } = this.plan;
    const isRemembered = isSchema && this.mode !== "form" && this.multiplying.has(root);
    const once = isRemembered
      ? "onceIfLarge"
      : this.unbounded.has(root) && this.mode !== "form"
        ? "convertNow"
        : undefined;
    const members = [hasHooks && "hooks", once && `once: ${this.out.runtime(once)}`].filter(Boolean);
    return hasHooks || this.unbounded.has(root) || this.running.has(root)
      ? `{ ${members.join(", ")} }`
      : undefined;
  }

  pathOf(shape: Shape): string {
    if (this.unbounded.has(shape)) return this.out.call("descend", HERE);
    return this.running.has(shape) ? "{ parent, key, run: parent.run }" : "{ parent, key }";
  }

  isPresent(shape: Shape, value: string): string {
    return this.mode === "json" && !allows(shape, "null") ? `${value} != null` : `${value} !== void 0`;
  }

  present(shape: Shape, source: string, at: At): string {
    const members = presentMembers(shape);
    const [only, another] = members;
    const standsHere = only && !another && this.mode !== "form" && (!this.isSmall || only.kind === "literal");
    const short =
      !hasRules(shape) &&
      !members.some(hasRules) &&
      ((standsHere && checkInPlace(this, only, source, at)) || shortCall(this, members, source, at));
    if (short) return short;
    const name = this.functionOf(shape);
    const isListInList = (at === AT_INDEX || at === AT_NAME) && this.holdingLists.has(shape);
    const mayRepeat = (this.plan.isSchema && isListInList) || (this.unbounded.has(shape) && isInside(at));
    return this.meetsAgain && mayRepeat
      ? `path.run.once(${name}, ${source}, ${at})`
      : `${name}(${source}, ${at})`;
  }

  anyValue(shape: Shape, source: string, place: At, field?: FieldPlan): string {
    const { out } = this;
    const at = placeOf(this, place, field);
    const convert = (value: string): string => {
      if (!field?.check) return this.present(shape, value, at);
      const converted = isFlat(shape)
        ? this.present(shape, value, at)
        : out.call("wholeOrNothing", this.functionOf(shape), value, at);
      const check = hookIn("path", field.check.hook);
      return field.check.isFunction
        ? out.call("runTest", check, converted, place)
        : checkCall(this, check, converted, value, place);
    };
    return unlessAbsent(this, shape, [source, at], convert, field);
  }

  functionOf(shape: Shape): string {
    return remember(this.functions, shape, () => {
      const [only, another] = presentMembers(shape);
      const { rules = [] } = shape;
      const subject = subjectOf(shape);
      // A custom's rules come between its conversion and its check.
      if (rules.length === 0 || !subject || shape.kind === "custom")
        return only && !another && only !== shape ? this.functionOf(only) : this.functionOfType(shape);
      const body = (): string => {
        const bare = isWrittenAsList(shape) ? shape : { ...shape, rules: undefined };
        const convert = (input: string): string =>
          shortCall(this, membersOf(bare), input, HERE) ?? `${this.functionOfType(bare)}(${input}, ${HERE})`;
        // A literal or a pattern has to fit once it has been changed.
        const converted =
          shape.kind === "string" && !shape.pattern
            ? transformedText(rules, convert("input"))
            : convert(transformed(this, rules, "input", this.mode === "form"));
        return rulesBody(this, rules, subject, converted);
      };
      return this.helper([shape], titleOf(shape) + rulesTitle(rules), body, "rules");
    });
  }

  /** As `functionOf`, without the rules of `shape` itself. */
  private functionOfType(shape: Shape): string {
    const members = presentMembers(shape);
    const title = shape.kind === "union" ? unionTitle(members, shape.name) : titleOf(shape);
    switch (shape.kind) {
      case "object":
        return this.helper(
          [shape],
          title,
          () => (this.isTable(shape) ? tableBody(this, shape) : objectBody(this, shape)),
          this.mode === "form" && isFlatRecord(this.plan) ? "whole form" : "type",
        );
      case "array":
      case "tuple":
      case "set":
      case "map":
        if (shape.kind === "array" && this.isPlainText(shape.element)) return this.out.runtime("stringList");
        return this.helper([shape], title, () =>
          shape.kind === "array" && this.isTable(shape) ? listTableBody(this, shape) : listBody(this, shape),
        );
      case "custom":
        return this.helper([shape], pascal(customOf(this.plan, shape).hook), () => customBody(this, shape));
    }
    const leaf = leafFunction(this, shape);
    if (leaf) return leaf;
    const body = this.mode === "form" ? formBody : unionBody;
    return this.helper(members, title, () => body(this, members, title));
  }

  private isPlainText(shape: Shape): boolean {
    return this.mode !== "form" && shape.kind === "string" && !patternIn(this, shape) && !hasRules(shape);
  }

  /** Some shapes are made here, out of literals, and are in no graph. */
  private likenessOf(shape: Shape): number | string {
    return (
      this.likenesses.get(shape) ??
      JSON.stringify(
        [shape, ...childrenOf(shape).map(([, child]) => child)].map((one) => likenessOf(this, one, () => 0)),
      )
    );
  }

  private helper(shapes: Shape[], title: string, body: () => string, role = "type"): string {
    const { out, mode, variant, plan } = this;
    const identity = shapes.map((shape) => this.likenessOf(shape));
    const usesOnce = this.meetsAgain && shapes.some((shape) => this.unbounded.has(shape));
    const key = JSON.stringify([
      mode,
      plan.isSchema,
      variant,
      plan.blanksAreAbsent,
      identity,
      usesOnce,
      role,
    ]);
    return out.helper(
      key,
      VERBS[mode] + title,
      (name) => `function ${name}(input, parent, key) { ${body()} }`,
    );
  }
}

const present = new WeakMap<Shape, Shape[]>();

function presentMembers(shape: Shape): Shape[] {
  if (!present.has(shape))
    present.set(
      shape,
      membersOf(shape).filter(({ kind }) => kind !== "undefined"),
    );
  return present.get(shape) as Shape[];
}
