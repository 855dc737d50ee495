import { tagValues } from "../../model/dispatch";
import {
  childrenOf,
  hasKind,
  hasMethods,
  isObject,
  membersOf,
  nonNullableMembers,
  type Shape,
  type TupleShape,
} from "../../model/shape";
import { ShapeGraph } from "../../model/shape-graph";
import type { RuntimeName } from "../../model/runtime-name";
import type { Output } from "../module/output";
import { titleOf } from "../code/shape-names";
import { literal } from "../module/snippets";
import { all, type Comparison, isDeep, not } from "./comparison";
import { objectBody } from "./objects";
import { tableBody } from "./tables";
import { mayFollowValues, unionBody } from "./unions";

const isMissing = (shape: Shape): boolean => shape.kind === "null" || shape.kind === "undefined";

/** `{}` and `Record<string, unknown>` say nothing about what they hold, and nor does a built-in's type. */
function isFollowed(shape: Shape): boolean {
  if (shape.kind === "opaque") return shape.category === "readable";
  if (shape.kind !== "object") return shape.kind === "unknown" || shape.kind === "url";
  return (
    shape.shapes.size === 0 &&
    !shape.hasSymbolKeys &&
    shape.indexes.length === 1 &&
    shape.indexes[0]?.value.kind === "unknown"
  );
}

/** Emits a function for each shape that `===` cannot compare, shared by all the shapes that are like it. */
export class Comparer implements Comparison {
  private readonly counting: Set<Shape>;
  private readonly cold: Set<Shape>;
  private readonly structureIds: Map<Shape, number>;

  constructor(
    readonly out: Output,
    root: Shape,
  ) {
    const graph = new ShapeGraph(root);
    this.counting = graph.leadingTo(
      (shape) =>
        !graph.acyclic.has(shape) ||
        isFollowed(shape) ||
        (shape.kind === "union"
          ? mayFollowValues(shape.members)
          : isObject(shape) && shape.hasSymbolKeys === true),
    );
    this.cold = graph.coldShapes();
    this.structureIds = graph.structureIds(
      describe,
      (shape) => `compared ${out.idOf(shape)}`,
      out.structureIds,
    );
  }

  counts(shape: Shape): boolean {
    return this.counting.has(shape);
  }

  compare(shape: Shape, a: string, b: string): string {
    if (!isDeep(shape)) return hasKind(shape, "number") ? this.out.call("sameNumber", a, b) : `${a} === ${b}`;
    return `${this.functionOf(shape)}(${a}, ${b}${this.counts(shape) ? ", depth" : ""})`;
  }

  functionOf(whole: Shape): string {
    const { out } = this;
    if (!isDeep(whole)) return out.runtime("sameNumber");
    // Every function below copes with a missing value, so `T | undefined` needs none of its own.
    const [only, another] = nonNullableMembers(whole);
    const shape = only && !another ? only : whole;
    if (isFollowed(shape)) return out.runtime("equalData");
    if (shape.kind === "date") return out.runtime("equalDates");
    const counts = this.counts(shape);
    return out.helper(`equals ${this.structureIds.get(shape)}`, `equal${titleOf(shape)}`, (name) => {
      const head = `function ${name}(a, b${counts ? ", depth" : ""})`;
      const table = this.cold.has(shape) ? tableBody(this, shape) : undefined;
      if (table) return `${head} { ${table} }`;
      return `${head} {
        if (a === b) return true;
        if (a == null || b == null) return false;
        ${counts && shape.kind !== "union" ? `depth = ${out.call("deeper", "depth")};` : ""} ${this.bodyOf(shape)}
      }`;
    });
  }

  private bodyOf(shape: Shape): string {
    const { out } = this;
    const through = (helper: RuntimeName, inside: Shape[]): string =>
      `return ${out.call(helper, "a", "b", ...inside.map((one) => this.functionOf(one)), this.counts(shape) ? "depth" : undefined)};`;
    switch (shape.kind) {
      case "object":
        return objectBody(this, shape);
      case "tuple":
        return this.tupleBody(shape);
      case "array":
        return `if (a.length !== b.length) return false; ${this.loop(shape.element, 0, "a.length")} return true;`;
      case "set":
        if (isDeep(shape.element)) return through("equalSets", [shape.element]);
        return through("sameItems", []);
      case "map":
        return through("equalMaps", (shape.element as TupleShape).leading);
      case "iterable":
        return through("equalItems", [shape.element]);
      default:
        return unionBody(this, membersOf(shape));
    }
  }

  private loop(element: Shape, from: number, end: string): string {
    return `for (let index = ${from}; index < ${end}; index++) if (${not(this.compare(element, "a[index]", "b[index]"))}) return false;`;
  }

  private tupleBody({ leading, rest, trailing }: TupleShape): string {
    const at = (shape: Shape, index: string): string => this.compare(shape, `a[${index}]`, `b[${index}]`);
    const fixed = all([
      ...leading.map((shape, index) => at(shape, String(index))),
      ...trailing.map((shape, index) => at(shape, `a.length - ${trailing.length - index}`)),
    ]);
    if (!rest) return fixed;
    const end = trailing.length > 0 ? `a.length - ${trailing.length}` : "a.length";
    return `if (a.length !== b.length) return false; ${this.loop(rest, leading.length, end)} ${fixed}`;
  }
}

/** All that the code of a shape depends on. Types that `===` compares are all alike, except as a union's tags. */
function describe(shape: Shape, numberOf: (inner: Shape) => number): string {
  if (!isDeep(shape)) return hasKind(shape, "number") ? "compared as a number" : "compared by identity";
  const inside = childrenOf(shape).filter(([, child]) => shape.kind !== "union" || isDeep(child));
  const own = (): unknown => {
    if (shape.kind === "tuple") return [shape.leading.length, shape.trailing.length];
    if (shape.kind === "object")
      return [
        shape.record.fields.map(({ optional }) => optional),
        shape.indexes.map(({ keys }) => keys),
        shape.hasSymbolKeys,
        hasMethods(shape),
      ];
    if (shape.kind !== "union") return undefined;
    const categories = shape.members.map((member) => {
      if (isObject(member))
        return [...member.shapes.values()].map((field) => tagValues(field)?.map(literal).join());
      if (member.kind === "opaque") return member.category;
      return isMissing(member)
        ? "missing"
        : isDeep(member) || member.kind === "file"
          ? member.kind
          : "primitive";
    });
    return [...new Set(categories)];
  };
  return JSON.stringify([
    "compared",
    shape.kind,
    own(),
    inside.map(([step, child]) => [step, numberOf(child)]),
  ]);
}
