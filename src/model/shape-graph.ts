import { remember } from "../remember";
import { childrenOf, pathsFrom, type Shape } from "./shape";

const LARGE_TYPE_FIELDS = 400;
const HOT_FIELDS = 100;

/** All the shapes of one type, and questions about them that each take time in proportion to its size. */
export class ShapeGraph {
  /** Each shape with the shortest path to it, nearest first. */
  readonly paths: Map<Shape, string>;
  /** The shapes that lead to no cycle, each after all that it holds. */
  readonly acyclic = new Set<Shape>();
  private readonly holders = new Map<Shape, Shape[]>();

  constructor(root: Shape) {
    this.paths = pathsFrom(root);
    const waiting = new Map<Shape, number>();
    for (const shape of this.paths.keys()) {
      const children = childrenOf(shape);
      waiting.set(shape, children.length);
      if (children.length === 0) this.acyclic.add(shape);
      for (const [, child] of children) remember(this.holders, child, () => []).push(shape);
    }
    for (const shape of this.acyclic) {
      for (const holder of this.holdersOf(shape)) {
        const left = (waiting.get(holder) ?? 0) - 1;
        waiting.set(holder, left);
        if (left === 0) this.acyclic.add(holder);
      }
    }
  }

  get shapes(): Shape[] {
    return [...this.paths.keys()];
  }

  /** A path as the subject of a sentence, with the place of its last field where that is known. */
  at(path: string): string {
    if (!path) return "The type";
    const fieldPath = path.replace(/(\[\d*])+$/, "");
    const [place] = [...this.paths].flatMap(([shape, above]) =>
      shape.kind === "object" && fieldPath.startsWith(`${above}.`)
        ? (shape.declaredAt?.get(fieldPath.slice(above.length + 1)) ?? [])
        : [],
    );
    return `\`${path.replace(/^\./, "")}\`${place ? ` (${place})` : ""}`;
  }

  /** What `find` says of each shape. Fields of one type share a shape, so each of them is named if it is at fault. */
  problems(find: (shape: Shape, path: string) => string | string[]): string[] {
    const at = (shape: Shape, path: string): string[] => [find(shape, path)].flat();
    return [...this.paths].flatMap(([shape, shortest]) => {
      const found = at(shape, shortest);
      // What is wrong with an object is mended once, where it is declared.
      if (found.length === 0 || shape.kind === "object") return found;
      const others = [...new Set(this.fieldPathsTo(shape))].filter((path) => path !== shortest);
      return [...found, ...others.flatMap((path) => at(shape, path))];
    });
  }

  /** The path of each field whose type is `shape`, or a list or a union that holds it. */
  private fieldPathsTo(shape: Shape, seen = new Set<Shape>()): string[] {
    if (seen.has(shape)) return [];
    seen.add(shape);
    return [...new Set(this.holdersOf(shape))].flatMap((holder) => {
      const above =
        holder.kind === "object" ? [this.paths.get(holder) ?? ""] : this.fieldPathsTo(holder, seen);
      const steps = childrenOf(holder).filter(([, child]) => child === shape);
      return above.flatMap((path) => steps.map(([step]) => path + step));
    });
  }

  /** The shapes that hold `shape` directly, once for each place. */
  holdersOf(shape: Shape): Shape[] {
    return this.holders.get(shape) ?? [];
  }

  /** The shapes that pass `test`, or have such a shape inside them. */
  leadingTo(test: (shape: Shape) => boolean): Set<Shape> {
    const leading = new Set(this.shapes.filter(test));
    for (const shape of leading) for (const holder of this.holdersOf(shape)) leading.add(holder);
    return leading;
  }

  /**
   * A number for each shape, equal for shapes that are alike all the way down.
   *
   * @param describe What matters about one shape, given the numbers of those inside it.
   * @param identify Stands in for that where a shape leads to a cycle.
   * @param numbers The descriptions that already have a number.
   */
  structureIds(
    describe: (shape: Shape, numberOf: (inner: Shape) => number) => string,
    identify: (shape: Shape) => string,
    numbers: Map<string, number>,
  ): Map<Shape, number> {
    const found = new Map<Shape, number>();
    const note = (shape: Shape, text: string): void =>
      void found.set(
        shape,
        remember(numbers, text, () => numbers.size),
      );
    const numberOf = (inner: Shape): number => found.get(inner) as number;
    for (const shape of this.acyclic) note(shape, describe(shape, numberOf));
    for (const shape of this.paths.keys()) if (!found.has(shape)) note(shape, identify(shape));
    return found;
  }

  /** The shapes that are far from the root of a large type. Their code is seldom run, and is most of the bytes. */
  coldShapes(): Set<Shape> {
    const cold = new Set<Shape>();
    let fields = 0;
    for (const shape of this.paths.keys()) {
      if (fields > HOT_FIELDS) cold.add(shape);
      if (shape.kind === "object") fields += shape.shapes.size;
    }
    return fields > LARGE_TYPE_FIELDS ? cold : new Set();
  }
}
