// Reads a type all the way down, a level at a time, so that the stack stays flat, errors give the shortest path,
// and all the types of a level share their round trips. `codec` and `equals` each say what to make of an object.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { ArrayShape, CollectionShape, LeafShape, Shape, TupleShape } from "../../../model/shape";
import { remember } from "../../../remember";
import type { Batchable, Compilation } from "../../shared/compilation";
import { TypeProblem } from "../../shared/problem";
import { hasOpenKeys, literalOf, primitiveOf, renamesKeys } from "../kinds/classify";
import { rulesOn } from "../kinds/rules";
import { typeAt } from "../source/name-lookup";
import { patternOf } from "../kinds/read-pattern";
import {
  elementNode,
  type Location,
  type Root,
  refusal,
  within,
  withoutMissing,
  withoutRules,
} from "./shape-location";
import { learnStructure, type Structure, structureOf } from "../kinds/structure";

// A type such as `Nest<T> = { next: Nest<T[]> }` never repeats, so it has to be cut off.
const TYPE_DEPTH_LIMIT = 200;
/** Inside itself this many times, a generic type may be endless, and is followed to the bottom before all else. */
const SUSPECT_NESTING = 4;

/** A type that is deeper than the limit. */
export class EndlessType extends TypeProblem {
  constructor(readonly location: Location) {
    const path = `${location.path.slice(0, 40)}…`;
    const problem = "expands without end. Give the recursive type the same type arguments at each level.";
    super(refusal({ ...location, path }, problem).message);
  }
}

/** A shape that is made, and whose insides are still to be read. */
interface Unfilled {
  location: Location;
  inside: () => Batchable<readonly ts.Type[]> | readonly ts.Type[];
  fill: (types: readonly ts.Type[]) => void;
}

export abstract class ShapeWalk {
  protected readonly shapes = new Map<string, Shape>();
  /** How many objects and lists the type at hand has added. */
  protected count = 0;
  private readonly ids = new Map<Shape, number>();
  private readonly unionParts = new Map<ts.Type, { plain: Shape[]; order: (Shape | ts.Type)[] }>();
  private unfilled: Unfilled[] = [];

  /** @param files Gains each file whose declarations are read. */
  constructor(
    protected readonly compilation: Compilation,
    protected readonly files: Set<string>,
  ) {}

  protected abstract objectOf(type: ts.Type, indexes: readonly ts.IndexInfo[], location: Location): Shape;
  /** What to make of a type that cannot be read exactly. */
  protected abstract unreadable(location: Location, problem: string, category?: "array"): Shape;
  /** What sets a list apart from another of the same type: how its elements are spelled. */
  protected abstract spellingOf(element: ts.Type, node: ast.Node | undefined): string;

  read(root: Root): Shape {
    const type = this.compilation.ask(typeAt, root.node);
    return this.walk(type, { path: "", depth: 0, nesting: 0, node: root.node, root });
  }

  protected walk(type: ts.Type, location: Location): Shape {
    this.count = 0;
    try {
      this.compilation.ask(learnStructure, type);
      const root = this.shapeOf(type, location);
      while (this.unfilled.length > 0 && !this.hasSeenEnough()) this.fillNext();
      return root;
    } catch (error) {
      this.shapes.clear();
      throw error;
    } finally {
      if (this.unfilled.length > 0) this.shapes.clear(); // Some are half filled.
      this.unfilled = [];
    }
  }

  protected hasSeenEnough(): boolean {
    return false;
  }

  /** How many shapes are filled in one round. */
  protected batchSize(): number {
    return 256;
  }

  private fillNext(): void {
    const { compilation, unfilled } = this;
    const isSuspect = (unfilled.at(-1)?.location.nesting ?? 0) >= SUSPECT_NESTING;
    const batch = isSuspect ? unfilled.splice(-1) : unfilled.splice(0, this.batchSize());
    const insides = compilation.together(batch.map(({ inside }) => asBatchable(inside())));
    compilation.together(
      [...new Set(insides.flat())].map((type) => compilation.askInBatch(learnStructure, type)),
    );
    batch.forEach(({ fill }, index) => fill(insides[index] ?? []));
  }

  /** Reads the insides of a new shape when its turn comes. */
  protected later(location: Location, inside: Unfilled["inside"], fill: Unfilled["fill"]): void {
    if (location.depth > TYPE_DEPTH_LIMIT) throw new EndlessType(location);
    this.count++;
    this.unfilled.push({ location, inside, fill });
  }

  protected leaf(kind: LeafShape["kind"]): Shape {
    return remember(this.shapes, kind, () => ({ kind }));
  }

  protected shapeOf(type: ts.Type, location: Location): Shape {
    if (type.isErrorType()) throw refusal(location, "does not resolve to a type. Run `tsc` to see why.");
    if (type.isUnionType() && !(type.flags & ts.TypeFlags.Boolean)) return this.unionOf(type, location);
    const ruled = this.compilation.once(rulesOn, type);
    if (!ruled) return this.bareShapeOf(type, location);
    const { bare, element } = ruled;
    if (!bare) return this.withRules(this.leaf("unknown"), type);
    const inner = { ...location, node: withoutRules(this.compilation, location.node) };
    const shape = element
      ? this.structured(bare, { kind: "array", of: [element] }, inner)
      : this.bareShapeOf(bare, inner);
    return this.withRules(shape, type);
  }

  /** `shape` with the rules that stand on `type`, for a reader that keeps them. */
  protected withRules(shape: Shape, _type: ts.Type): Shape {
    return shape;
  }

  private bareShapeOf(type: ts.Type, location: Location): Shape {
    const plain = this.plainShapeOf(type);
    if (plain) return plain;
    if (hasOpenKeys(type) || (renamesKeys(type) && location.root.trace.isOpenAt(location.root.node))) {
      return this.unreadable(
        location,
        "depends on a type parameter, so it is not known at compile time. Make this call where the type is known.",
      );
    }
    if (type.flags & ts.TypeFlags.NonPrimitive) {
      const list = remember(this.shapes, "[]", (): Shape => ({
        kind: "array",
        element: this.leaf("unknown"),
      }));
      return this.union([this.dictionaryOfUnknown(), list]);
    }
    return this.structured(type, this.compilation.once(structureOf, type), location);
  }

  /** The shape of a type that has nothing inside it. */
  protected plainShapeOf(type: ts.Type): Shape | undefined {
    if (type.flags & ts.TypeFlags.AnyOrUnknown) return this.leaf("unknown");
    if (type.flags & ts.TypeFlags.Never) return this.leaf("never");
    if (type.flags & ts.TypeFlags.Boolean) return this.leaf("boolean");
    const value = literalOf(type);
    if (value !== undefined)
      return remember(this.shapes, `${typeof value} ${value}`, () => ({ kind: "literal", value }));
    const primitive = primitiveOf(type);
    if (primitive === "symbol") return { kind: "opaque", description: "a symbol", category: "symbol" };
    const pattern = primitive === "string" ? patternOf(type) : undefined;
    if (!pattern || pattern.kind === "string") return primitive && this.leaf(primitive);
    return remember(this.shapes, JSON.stringify(pattern), () => ({ kind: "string", pattern }));
  }

  protected structured(type: ts.Type, structure: Structure, location: Location): Shape {
    switch (structure.kind) {
      case "object":
        return structure.indexes.length === 0 && type.getProperties().length === 0
          ? remember(this.shapes, "empty", () => ({ ...this.dictionaryOfUnknown(), isEmptyType: true }))
          : this.objectOf(type, structure.indexes, location);
      case "array":
      case "set":
      case "map":
      case "iterable":
        return this.listOf(type, structure.kind, structure.of, location);
      case "tuple":
        return this.tupleOf(structure.tuple, location);
      case "array with field":
        return this.unreadable(
          location,
          `is an array with the field \`${structure.field}\`, which would be lost. Put the array and the field in an object.`,
          "array",
        );
      case "opaque":
      case "file":
        return { ...structure }; // One for each place, so that each is reported.
      default:
        return this.leaf(structure.kind);
    }
  }

  /** The literals of a union are read once, however many fields have that type. */
  private unionOf(type: ts.UnionType, location: Location): Shape {
    const { plain, order } = remember(this.unionParts, type, () => {
      const parts = this.partsOf(type).map((part) => {
        if ("kind" in part) return part;
        const shape = this.plainShapeOf(part);
        return shape ? this.withRules(shape, part) : part;
      });
      return { order: parts, plain: parts.filter((part) => "kind" in part) };
    });
    const others =
      plain.length < order.length ? order.filter((part): part is ts.Type => !("kind" in part)) : [];
    const inner = { ...location, node: others.length === 1 ? withoutMissing(location.node) : location.node };
    const shapes = this.membersOf(others, inner);
    return remember(
      this.shapes,
      `union of ${type.id} ${shapes.map((shape) => this.idOf(shape)).join()}`,
      () => {
        let next = 0;
        const members = order
          .map((part) => ("kind" in part ? part : (shapes[next++] as Shape)))
          .flatMap((shape) => (shape.kind === "union" ? shape.members : shape));
        const isBoolean = (shape: Shape): boolean =>
          shape.kind === "literal" && typeof shape.value === "boolean" && !shape.rules;
        const hasBoth = new Set(members.filter(isBoolean)).size === 2;
        return this.union(
          members.map((shape) => (hasBoth && isBoolean(shape) ? this.leaf("boolean") : shape)),
          type.getAliasSymbol()?.name,
        );
      },
    );
  }

  protected partsOf(type: ts.UnionType): readonly (ts.Type | Shape)[] {
    return type.getTypes();
  }

  /** The shapes of those members of a union that have something inside them. */
  protected membersOf(types: ts.Type[], location: Location): Shape[] {
    return types.map((type) => this.shapeOf(type, location));
  }

  protected union(all: Shape[], name?: string): Shape {
    const members = [...new Set(all)].filter(({ kind }) => kind !== "never");
    if (members.length < 2) return members[0] ?? this.leaf("never");
    if (members.some(({ kind, rules }) => kind === "unknown" && !rules)) return this.leaf("unknown");
    const ids = members.map((member) => this.idOf(member));
    return remember(this.shapes, `union ${ids.join()}`, () => ({ kind: "union", name, members }));
  }

  protected idOf(shape: Shape): number {
    return remember(this.ids, shape, () => this.ids.size);
  }

  protected dictionaryOfUnknown(): Shape {
    return remember(this.shapes, "{}", () => ({
      kind: "object",
      record: { fields: [] },
      shapes: new Map(),
      indexes: [{ keys: { kind: "string" }, value: this.leaf("unknown") }],
    }));
  }

  private listOf(
    type: ts.Type,
    kind: (ArrayShape | CollectionShape)["kind"],
    typeArguments: readonly ts.Type[],
    location: Location,
  ): Shape {
    const inside = typeArguments.slice(0, kind === "map" ? 2 : 1);
    const element = inside.at(-1) as ts.Type;
    const node = elementNode(location.node);
    const key = `${kind} ${inside.map(({ id }) => id).join()} ${this.spellingOf(element, node)}`;
    return remember(this.shapes, key, () => {
      const shape: ArrayShape | CollectionShape = { kind, element: this.leaf("never") };
      const fill = (): void => {
        const at = (step: string): Location => within(location, type, step, node);
        if (kind !== "map") shape.element = this.shapeOf(element, at("[]"));
        else {
          const keys = this.shapeOf(inside[0] as ts.Type, { ...at("[][0]"), node: undefined });
          const leading = [keys, this.shapeOf(element, at("[][1]"))];
          shape.element = { kind: "tuple", leading, required: 2, trailing: [] };
        }
      };
      this.later(location, () => inside, fill);
      return shape;
    });
  }

  private tupleOf(tuple: ts.TupleTypeReference, location: Location): Shape {
    return remember(this.shapes, `tuple ${tuple.id}`, () => {
      const shape: TupleShape = { kind: "tuple", leading: [], required: 0, trailing: [] };
      const fill = (elements: readonly ts.Type[]): void =>
        tuple.getTarget().elementFlags.forEach((flags, index) => {
          const node =
            location.node && ast.isTupleTypeNode(location.node) ? location.node.elements[index] : undefined;
          const element = this.shapeOf(
            elements[index] as ts.Type,
            within(location, tuple, `[${index}]`, node),
          );
          if (flags & ts.ElementFlags.Variable) shape.rest = element;
          else (shape.rest ? shape.trailing : shape.leading).push(element);
          if (flags & ts.ElementFlags.Required && !shape.rest) shape.required++;
        });
      this.later(location, () => this.compilation.checker.getTypeArguments.gen(tuple), fill);
      return shape;
    });
  }

  /** The types of `properties`, then those of the values of `indexes`. */
  protected *typesInside(properties: ts.Symbol[], indexes: readonly ts.IndexInfo[]): Batchable<ts.Type[]> {
    const types =
      properties.length > 0 ? yield* this.compilation.checker.getTypeOfSymbol.gen(properties) : [];
    return [...types, ...indexes.map(({ valueType }) => valueType)];
  }
}

function* asBatchable(types: ReturnType<Unfilled["inside"]>): Batchable<readonly ts.Type[]> {
  return "length" in types ? types : yield* types;
}
