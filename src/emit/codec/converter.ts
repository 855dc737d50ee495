import {
  type CodecPlan,
  customOf,
  type FieldPlan,
  fieldsOf,
  isFlatRecord,
  isWrittenAsList,
  type Mode,
  tagsIn,
} from "../../model/codec-plan";
import { type Dispatch, dispatchOn, isAmbiguous } from "../../model/dispatch";
import {
  allows,
  childrenOf,
  isList,
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
} from "../../model/shape";
import { remember } from "../../remember";
import type { Output } from "../module/output";
import { titleOf, unionTitle } from "../code/shape-names";
import { literal, pascal } from "../code/snippets";
import { type At, AT_INDEX, AT_NAME, type Conversion, HERE, type Variant } from "./conversion";
import { descend, fail } from "./faults";
import { textReader } from "./form-entries";
import { formBody, unlessEmpty } from "./form-values";
import { customBody, dataCode, runCheck, runTest, wholeOrNothing } from "./hooks";
import { checkInPlace, leafFunction, patternIn } from "./leaves";
import { listBody } from "./lists";
import { objectBody } from "./objects";
import { once } from "./shared-input";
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
  readonly unbounded: Set<Shape>;
  /** The shapes that lead to a union with no tag. */
  readonly guessing: Set<Shape>;
  /** For a schema, the shapes whose input can be far larger unfolded than it is, if it holds one object in many places. */
  readonly remembering: Set<Shape>;
  private readonly holdingLists: Set<Shape>;
  /** The shapes that lead to one of the user's functions. */
  private readonly hooked: Set<Shape>;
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
    this.guessing = graph.leadingTo((shape) => shape.kind === "union" && this.mustTry(shape.members));
    this.hooked = graph.leadingTo(
      (shape) =>
        shape.kind === "custom" || (isObject(shape) && fieldsOf(plan, shape).some(({ check }) => check)),
    );
    const repeats = (shape: Shape): boolean =>
      isWrittenAsList(shape) || (isObject(shape) && shape.indexes.length > 0);
    this.holdingLists = graph.leadingTo(repeats);
    const multiplies = (shape: Shape): boolean =>
      this.unbounded.has(shape) ||
      (repeats(shape) && childrenOf(shape).some(([, child]) => this.holdingLists.has(child)));
    this.remembering = graph.leadingTo((shape) => plan.isSchema && mode !== "form" && multiplies(shape));
    this.cold = graph.coldShapes();
    this.isSmall =
      graph.shapes.filter(isObject).reduce((count, { shapes }) => count + shapes.size, 0) <=
      MOST_CALLS_INLINED;
    this.likenesses = graph.likenesses(
      (shape, numberOf) => this.describe(shape, numberOf),
      (shape) => `shape ${out.idOf(shape)} ${plan.customized.has(shape) ? out.idOf(plan.customized) : ""}`,
      out.likenesses,
    );
    for (const [shape, number] of this.likenesses) {
      const holders = remember(this.holders, number, () => new Set<number>());
      for (const holder of graph.holdersOf(shape)) holders.add(this.likenesses.get(holder) as number);
    }
  }

  /** All that the code of a shape depends on. */
  private describe(shape: Shape, numberOf: (inner: Shape) => number): string {
    const { plan } = this;
    const inside = childrenOf(shape).map(([, child]) => numberOf(child));
    const own = (): unknown => {
      if (shape.kind === "literal") return literal(shape.value);
      if (shape.kind === "tuple") return [shape.leading.length, shape.required, shape.trailing.length];
      if (shape.kind === "custom") return customOf(plan, shape);
      if (shape.kind === "file") return shape.name;
      if (shape.kind !== "object") return patternIn(this, shape);
      return [
        fieldsOf(plan, shape).map((one) => [
          one.name,
          one.wireName,
          one.check,
          one.fallback && dataCode(one.fallback.value),
        ]),
        plan.layoutOf(shape).omittable.map(({ name }) => name),
        shape.indexes.map(({ keys }) => keys),
      ];
    };
    return JSON.stringify([shape.kind, own(), inside]);
  }

  private mustTry(members: Shape[]): boolean {
    const lists = members.filter(this.mode === "json" ? isWrittenAsList : isList);
    return lists.length > 1 || isAmbiguous(this.dispatch(members.filter(isObject)));
  }

  with(changes: Partial<Variant>): Conversion {
    const variant = { ...this.variant, ...changes };
    const key = JSON.stringify(variant);
    if (key === JSON.stringify(this.variant)) return this;
    return remember(this.variants, key, () => new Converter(this.out, this.plan, this.mode, variant));
  }

  dispatch(members: ObjectShape[]): Dispatch {
    return dispatchOn(members, tagsIn(this.plan, this.mode));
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

  /** Whether the functions of `shape` use `run`, which holds the user's functions and what has been tried. */
  needsRun(shape: Shape): boolean {
    return this.guessing.has(shape) || this.hooked.has(shape) || this.remembering.has(shape);
  }

  pathOf(shape: Shape): string {
    if (this.unbounded.has(shape)) return descend(this.out);
    return this.needsRun(shape) ? "{ parent, key, run: parent.run }" : "{ parent, key }";
  }

  isPresent(shape: Shape, value: string): string {
    return this.mode === "json" && !allows(shape, "null") ? `${value} != null` : `${value} !== void 0`;
  }

  present(shape: Shape, source: string, at: At): string {
    const [only, another] = presentMembers(shape);
    const standsHere = only && !another && this.mode !== "form" && (!this.isSmall || only.kind === "literal");
    const inPlace = standsHere ? checkInPlace(this, only, source, at) : undefined;
    if (inPlace) return inPlace;
    const args = `${source}, ${at}`;
    const name = this.functionOf(shape);
    const isRepeated = (at === AT_INDEX || at === AT_NAME) && this.holdingLists.has(shape);
    return isRepeated || (this.unbounded.has(shape) && at !== HERE)
      ? once(this, name, args)
      : `${name}(${args})`;
  }

  anyValue(shape: Shape, source: string, at: At, field?: FieldPlan): string {
    const { out, mode } = this;
    const fallback = mode === "encode" ? undefined : field?.fallback && dataCode(field.fallback.value);
    const convert = (value: string): string => {
      if (!field?.check) return this.present(shape, value, at);
      const converted = isFlat(shape)
        ? this.present(shape, value, at)
        : wholeOrNothing(out, this.functionOf(shape), value, at);
      const run = field.check.isFunction ? runTest : runCheck;
      return run(out, `path.run.${field.check.hook}`, converted, at);
    };
    if (mode === "form") return unlessEmpty(this, shape, source, convert(source), fallback);
    if (!allows(shape, "undefined") && !fallback) return convert(source);

    const isName = /^\w+$/.test(source);
    const [given, value] = isName ? [source, source] : [`(value = ${source})`, "value"];
    const absent =
      mode !== "encode"
        ? (fallback ?? "void 0")
        : !field && allows(shape, "null")
          ? fail(out, '"undefined cannot be written here, where null is a value too"', at)
          : "null";
    const isAbsent =
      mode === "json" && allows(shape, "undefined") && !allows(shape, "null") ? "== null" : "=== void 0";
    return `${given} ${isAbsent} ? ${absent} : ${convert(value)}`;
  }

  functionOf(shape: Shape): string {
    return remember(this.functions, shape, () => {
      const members = presentMembers(shape);
      const [only, another] = members;
      if (only && !another && only !== shape) return this.functionOf(only);
      const title = shape.kind === "union" ? unionTitle(members, shape.name) : titleOf(shape);
      switch (shape.kind) {
        case "object":
          return this.helper([shape], title, () =>
            this.isTable(shape) ? tableBody(this, shape) : objectBody(this, shape),
          );
        case "array":
        case "tuple":
        case "set":
        case "map":
          return this.helper([shape], title, () =>
            shape.kind === "array" && this.isTable(shape)
              ? listTableBody(this, shape)
              : listBody(this, shape),
          );
        case "custom":
          return this.helper([shape], pascal(customOf(this.plan, shape).hook), () => customBody(this, shape));
        case "string":
        case "number":
        case "boolean":
        case "bigint":
        case "date":
        case "url":
        case "file":
        case "unknown":
          if (this.mode !== "form") return leafFunction(this, shape);
          if (shape.kind === "string" && !shape.pattern) return textReader(this.out);
      }
      const body = this.mode === "form" ? formBody : unionBody;
      return this.helper(members, title, () => body(this, members, title));
    });
  }

  private helper(shapes: Shape[], title: string, body: () => string): string {
    const { out, mode, variant, plan } = this;
    const identity = shapes.map((shape) => this.likenesses.get(shape) ?? this.describe(shape, () => 0));
    const takesEntries = mode === "form" && shapes[0] === plan.root && isFlatRecord(plan);
    const key = JSON.stringify([mode, plan.isSchema, variant, identity, takesEntries]);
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
