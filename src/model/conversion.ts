// What a description and a fast path both have to know about one type in one mode.
import { remember } from "../remember";
import {
  type CodecPlan,
  customOf,
  type FieldPlan,
  fieldsOf,
  isWrittenAsList,
  objectOf,
  tagsIn,
} from "./codec-plan";
import { type Dispatch, dispatchOn, isAmbiguous } from "./dispatch";
import { maySendNothing } from "./form-defaults";
import type { Pattern } from "./pattern";
import type { RuntimeName } from "./runtime-name";
import type { Mode } from "./scalars";
import {
  allows,
  childrenOf,
  hasKind,
  hasRules,
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
  subjectOf,
} from "./shape";

/** Where a value stands. The root has no holder. */
export interface Slot {
  shape: Shape;
  holder?: Shape;
  field?: FieldPlan;
  /** Whether it is one of any number: an item of a list, or the value of an index signature. */
  isItem?: boolean;
}

/** Differences between the parts of one conversion. */
export interface Variant {
  /** `encode` writes `null` for an absent field. */
  padsWithNull: boolean;
  /** A bigint is not read from a number, because another member of a union has a number there. */
  exactBigInts: boolean;
  /** The input is a default, which gets the defaults of the fields inside it and is not checked. */
  completesDefault?: boolean;
}

type ShapeTest = (conversion: Conversion, shape: Shape) => boolean;

export class Conversion {
  private readonly holding = new Map<ShapeTest, Set<Shape>>();

  constructor(
    readonly plan: CodecPlan,
    readonly mode: Mode,
    readonly variant: Variant = {
      padsWithNull: mode === "encode" && plan.absent === "null",
      exactBigInts: false,
    },
  ) {}

  with(variant: Variant): Conversion {
    const { plan, mode } = this;
    if (!variant.completesDefault) return new Conversion(plan, mode, variant);
    const fieldOf: CodecPlan["fieldOf"] = (shape, field) => ({
      ...plan.fieldOf(shape, field),
      check: undefined,
    });
    const unchecked = { isSchema: false, isEnv: false, isStrict: false, blanksAreAbsent: false, fieldOf };
    return new Conversion({ ...plan, ...unchecked }, "value", variant);
  }

  /** Whether `shape` passes `test`, or holds a shape that does. */
  holds(shape: Shape, test: ShapeTest): boolean {
    return remember(this.holding, test, () => this.plan.graph.leadingTo((one) => test(this, one))).has(shape);
  }

  /** Some shapes are made by emitters, out of literals, and are in no graph. */
  leadsToCycle(shape: Shape): boolean {
    return this.plan.graph.paths.has(shape) && !this.plan.graph.acyclic.has(shape);
  }

  /** Whether its data can be nested without bound, so that the depth is counted. */
  isUnbounded(shape: Shape): boolean {
    return this.holds(shape, nestsFreely);
  }

  /** Whether a schema's input can be far larger unfolded than it is, if it holds one object in many places. */
  multiplies(shape: Shape): boolean {
    return this.plan.isSchema && this.mode !== "form" && this.holds(shape, repeatsInside);
  }

  /** Whether one object may be met in `slot` many times: in a schema's input, or in each member of a union. */
  recursIn({ shape, holder, isItem }: Slot): boolean {
    const { isSchema, root } = this.plan;
    if (!holder || this.mode === "form" || !(isSchema || this.holds(root, needsTrials))) return false;
    return this.isUnbounded(shape) || (isSchema && isItem === true && this.holds(shape, repeats));
  }

  /** Whether converting it may call one of the user's functions. */
  holdsHooks(shape: Shape): boolean {
    return this.holds(shape, hasHook);
  }

  holdsDefaults(shape: Shape): boolean {
    return shape.kind !== "custom" && this.holds(shape, hasDefault);
  }

  /** Whether the default of `slot` may hold an object whose own fields have defaults. */
  defaultNeedsCompleting({ shape, field }: Slot): boolean {
    const { hook, value } = field?.fallback ?? {};
    const hasParts = Array.isArray(value) ? value.length > 0 : typeof value === "object" && value !== null;
    return (hook !== undefined || hasParts) && this.holdsDefaults(shape);
  }

  /** Whether a value in `slot` can hold another of its holder. */
  leadsBack({ shape, holder }: Slot): boolean {
    return this.plan.graph.leadingTo((one) => one === holder).has(shape);
  }

  /** In JSON, `null` stands for `undefined` where it is no value itself. */
  readsNullAsAbsent(shape: Shape): boolean {
    return (
      this.mode === "json" && !this.plan.isStrict && allows(shape, "undefined") && !allows(shape, "null")
    );
  }

  /** Whether an input that is left empty stands for `null`. Beside `undefined`, it does so only for a PATCH. */
  readsEmptyAsNull(shape: Shape): boolean {
    const clears =
      this.plan.absent === "omit" && !membersOf(shape).some((one) => !isObject(one) && this.holdsFiles(one));
    return hasKind(shape, "null") && (clears || !allows(shape, "undefined"));
  }

  /** A file input is always sent, and cannot hold the file that is there. So an empty one clears nothing. */
  holdsFiles(shape: Shape): boolean {
    return this.holds(shape, isFile);
  }

  /** Whether a PATCH that sends an optional object with only empty inputs clears fields in it, and so means to send it. */
  clearsInside(shape: Shape): boolean {
    const mayClear = (field: Shape): boolean =>
      this.readsEmptyAsNull(field) ||
      allows(field, "undefined") ||
      (this.mode === "form" && maySendNothing(this.plan, field));
    const isPatch = (object: ObjectShape): boolean =>
      childrenOf(object).every(([, field]) => mayClear(field)) && this.holds(object, readsEmptyAsNull);
    return (
      this.plan.absent === "omit" &&
      (allows(shape, "undefined") || !hasKind(shape, "null")) &&
      membersOf(shape).filter(isObject).some(isPatch)
    );
  }

  /** The pattern that a string has to fit. Only a schema checks one: stored data may break it. */
  patternOf(shape: Shape): Pattern | undefined {
    return this.plan.isSchema && shape.kind === "string" ? shape.pattern : undefined;
  }

  /** @param members Those that are read as objects. */
  dispatch(members: Shape[]): Dispatch<Shape> {
    const tagsOf = tagsIn(this.plan, this.mode);
    return dispatchOn(members, (member) => tagsOf(objectOf(this.plan, this.mode, member) as ObjectShape));
  }

  /** The test that a value can be read as one of `objects`, and the function that reports one that cannot. */
  objectTest(objects: ObjectShape[]): { test: RuntimeName; open: RuntimeName } {
    const hasRequired = (object: ObjectShape): boolean =>
      fieldsOf(this.plan, object).some(
        ({ shape, fallback }) => !allows(shape, "undefined") && (this.mode === "encode" || !fallback),
      );
    const hasNames = objects.some(({ shapes }) => shapes.size > 0);
    if (this.mode === "encode") {
      if (objects.some(hasRequired)) return { test: "isObject", open: "asObject" };
      return hasNames
        ? { test: "isSurelyRecord", open: "asPlainPartial" }
        : { test: "isDictionary", open: "asPlainDictionary" };
    }
    if (objects.length > 0 && !hasNames) return { test: "ownsItsData", open: "asDictionary" };
    return objects.every(hasRequired)
      ? { test: "isRecord", open: "asRecord" }
      : { test: "isSurelyRecord", open: "asPartial" };
  }
}

const isFile: ShapeTest = (_conversion, shape) => shape.kind === "file";

const readsEmptyAsNull: ShapeTest = (conversion, shape) => conversion.readsEmptyAsNull(shape);

const repeats: ShapeTest = (_conversion, shape) =>
  isWrittenAsList(shape) || (isObject(shape) && shape.indexes.length > 0);

const repeatsInside: ShapeTest = (conversion, shape) =>
  conversion.isUnbounded(shape) ||
  (repeats(conversion, shape) && childrenOf(shape).some(([, child]) => conversion.holds(child, repeats)));

const nestsFreely: ShapeTest = (conversion, shape) => {
  const { plan, mode } = conversion;
  if (conversion.leadsToCycle(shape)) return true;
  if (shape.kind === "custom") return mode === "encode" && customOf(plan, shape).encode;
  return shape.kind === "unknown" && (mode === "encode" || mode === "json");
};

const hasDefault: ShapeTest = ({ plan }, shape) =>
  isObject(shape) && fieldsOf(plan, shape).some(({ fallback }) => fallback);

const hasHook: ShapeTest = ({ plan, mode }, shape) =>
  shape.kind === "custom" ||
  (mode !== "encode" &&
    isObject(shape) &&
    fieldsOf(plan, shape).some(({ check, fallback }) => check ?? fallback?.hook));

/** Whether `shape` is a union with members that neither a test nor a tag tells apart. */
export const needsTrials: ShapeTest = (conversion, shape) => {
  if (shape.kind !== "union") return false;
  const { members } = shape;
  const objects = members.filter((member) => objectOf(conversion.plan, conversion.mode, member));
  const hasRivalRules = members.some(
    (one) => hasRules(one) && members.some((other) => other !== one && subjectOf(other) === subjectOf(one)),
  );
  return (
    hasRivalRules || members.filter(isWrittenAsList).length > 1 || isAmbiguous(conversion.dispatch(objects))
  );
};
