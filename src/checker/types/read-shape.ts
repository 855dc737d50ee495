import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { ArrayShape, LeafShape, ObjectShape, Shape, TupleShape } from "../../model/shape";
import {
  fieldBesideElements,
  hasOpenKeys,
  instanceName,
  intersectionParts,
  isBuiltIn,
  isDate,
  literalOf,
  objectFacts,
  primitiveOf,
  renamesKeys,
  unionParts,
} from "./classify";
import { remember } from "../../remember";
import { TypeProblem } from "../problem";
import { readFields, whyNotFields } from "./read-fields";
import { typeTagOf } from "./doc-tags";
import type { Trace } from "./source-trace";
import { typeAt } from "./name-lookup";
import type { Compilation } from "../compilation";

// A type such as `Nest<T> = { next: Nest<T[]> }` never repeats, so it has to be cut off.
const TYPE_DEPTH_LIMIT = 200;
const TYPE_COUNT_LIMIT = 20_000;

/** Where a type was met. */
interface Place {
  path: string;
  depth: number;
  /** The source that spells it, where that is known: it carries alias tags and the order of literal keys. */
  node: ast.Node | undefined;
  /** The type argument that it is part of, and the trace that has followed that. */
  root: { node: ast.Node; trace: Trace };
}

/** Reads types all the way down. One reader serves one module, so that its types share shapes. */
export class ShapeReader {
  private readonly shapes = new Map<string, Shape>();
  private readonly ids = new Map<Shape, number>();
  private pending: (() => void)[] = [];

  constructor(
    private readonly compilation: Compilation,
    private readonly files: Set<string>,
  ) {}

  read(node: ast.TypeNode, trace: Trace, _want: "json" | "equality", _customs: ast.TypeNode[]): Shape {
    try {
      const root = this.shapeOf(this.compilation.ask(typeAt, node), {
        path: "",
        depth: 0,
        node,
        root: { node, trace },
      });
      // Breadth first, so that the stack stays flat and errors give the shortest path.
      for (const fill of this.pending) fill();
      return root;
    } catch (error) {
      this.shapes.clear(); // Some are half filled.
      throw error;
    } finally {
      this.pending = [];
    }
  }

  private leaf(kind: LeafShape["kind"]): Shape {
    return remember(this.shapes, kind, () => ({ kind }));
  }

  private shapeOf(type: ts.Type, place: Place): Shape {
    if (type.isErrorType()) throw refusal(place, "does not resolve to a type. Run `tsc` to see why.");
    if (type.flags & ts.TypeFlags.AnyOrUnknown) return this.leaf("unknown");
    if (type.flags & ts.TypeFlags.Never) return this.leaf("never");
    if (type.flags & ts.TypeFlags.Boolean) return this.leaf("boolean");
    if (type.isUnionType()) return this.unionOf(type, place);
    const value = literalOf(type);
    if (value !== undefined)
      return remember(this.shapes, `${typeof value} ${value}`, () => ({ kind: "literal", value }));
    const primitive = primitiveOf(type);
    if (primitive)
      return primitive === "symbol" ? { kind: "opaque", description: "a symbol" } : this.leaf(primitive);
    if (hasOpenKeys(type) || (renamesKeys(type) && place.root.trace.isOpenAt(place.root.node))) {
      throw refusal(
        place,
        "depends on a type parameter, so it is not known at compile time. Make this call where the type is known.",
      );
    }
    if (isDate(this.compilation, type)) return this.leaf("date");
    if (type.flags & ts.TypeFlags.NonPrimitive) {
      return this.union([
        this.dictionaryOfUnknown(),
        remember(this.shapes, "[]", () => ({ kind: "array", element: this.leaf("unknown") })),
      ]);
    }
    if (place.depth > TYPE_DEPTH_LIMIT || this.shapes.size > TYPE_COUNT_LIMIT) {
      throw refusal(
        { ...place, path: `${place.path.slice(0, 40)}…` },
        "expands without end. Give the recursive type the same type arguments at each level.",
      );
    }
    return this.structureOf(type, place);
  }

  private unionOf(type: ts.UnionType, place: Place): Shape {
    const parts = unionParts(type);
    const structured = parts.filter((part) => !primitiveOf(part));
    const inner = { ...place, node: structured.length === 1 ? withoutMissing(place.node) : place.node };
    let members = parts.flatMap((part) => {
      const shape = this.shapeOf(part, inner);
      return shape.kind === "union" ? shape.members : [shape];
    });
    const isBoolean = (shape: Shape): boolean => shape.kind === "literal" && typeof shape.value === "boolean";
    if (members.filter(isBoolean).length === 2)
      members = members.map((shape) => (isBoolean(shape) ? this.leaf("boolean") : shape));
    return this.union(members, type.getAliasSymbol()?.name);
  }

  private union(all: Shape[], name?: string): Shape {
    const members = [...new Set(all)].filter(({ kind }) => kind !== "never");
    if (members.length < 2) return members[0] ?? this.leaf("never");
    const ids = members.map((member) => remember(this.ids, member, () => this.ids.size));
    return remember(this.shapes, `union ${ids.join()}`, () => ({ kind: "union", name, members }));
  }

  private dictionaryOfUnknown(): Shape {
    return remember(this.shapes, "{}", () => ({
      kind: "object",
      record: { fields: [] },
      shapes: new Map(),
      rest: this.leaf("unknown"),
    }));
  }

  private structureOf(type: ts.Type, place: Place): Shape {
    const { compilation } = this;
    if (type.isIntersectionType() && type.getReducedType() !== type) return this.leaf("never");
    const { isList, isCallable, indexes } = compilation.ask(objectFacts, type);
    if (isCallable) return { kind: "opaque", description: "a function", isFunction: true };
    if (isList) return this.listOf(type, indexes, place);
    const instance = compilation.once(instanceName, type);
    if (instance) return { kind: "opaque", description: `an instance of \`${instance}\`` };
    if (indexes.length === 0 && type.getProperties().length === 0) return this.dictionaryOfUnknown();

    const problem = compilation.once(whyNotFields, type);
    if (problem) throw refusal(place, problem);
    const alias = isBuiltIn(compilation, type.getAliasSymbol())
      ? []
      : compilation.declarationsOf(type.getAliasSymbol());
    const written = (): string[] =>
      place.root.trace.writtenIn(place.node ? [place.node] : alias.length > 0 ? alias : [place.root.node]);
    const { properties, fields, followsSpelling } = readFields(compilation, type, written, this.files);
    const tag = typeTagOf(compilation, type, place.node);
    const order = followsSpelling ? JSON.stringify(fields.map(({ name }) => name)) : "";
    return remember(this.shapes, `object ${type.id} ${tag} ${order}`, () => {
      const [index, ...others] = indexes.filter(
        ({ keyType }) => indexes.length === 1 || !(keyType.flags & ts.TypeFlags.Number),
      );
      if (others.length > 0 || (index && index.keyType.flags & ts.TypeFlags.ESSymbolLike)) {
        throw refusal(place, "has index signatures other than one for strings. Use `Record<string, Value>`.");
      }
      const name = (type.getAliasSymbol() ?? type.getSymbol())?.name;
      const shape: ObjectShape = {
        kind: "object",
        name:
          name && !name.startsWith("__") && (alias.length > 0 || !type.getAliasSymbol())
            ? name
            : /\.(\w+)\W*$/.exec(place.path)?.[1],
        record: { fields, tag },
        shapes: new Map(),
      };
      this.pending.push(() => {
        compilation.checker.getTypeOfSymbol(properties).forEach((fieldType, position) => {
          const property = properties[position] as ts.Symbol;
          const [declaration] = compilation.declarationsOf(property);
          const node = (declaration as ast.PropertySignatureDeclaration | undefined)?.type ?? declaration;
          shape.shapes.set(property.name, this.shapeOf(fieldType, within(place, `.${property.name}`, node)));
        });
        if (index) shape.rest = this.shapeOf(index.valueType, within(place, "[]", elementNode(place.node)));
      });
      return shape;
    });
  }

  private listOf(type: ts.Type, indexes: readonly ts.IndexInfo[], place: Place): Shape {
    const { checker } = this.compilation;
    const field = fieldBesideElements(this.compilation, type);
    if (field)
      throw refusal(
        place,
        `is an array with the field \`${field}\`, which would be lost. Put the array and the field in an object.`,
      );
    const tuple = intersectionParts(type).find(ts.isTupleType);
    if (!tuple) {
      const element =
        indexes.find(({ keyType }) => keyType.flags & ts.TypeFlags.Number)?.valueType ??
        checker.getUnknownType();
      const node = elementNode(place.node);
      const spelling = element.isMappedType() ? node?.getText() : "";
      return remember(
        this.shapes,
        `array ${element.id} ${typeTagOf(this.compilation, element, node)} ${spelling}`,
        () => {
          const shape: ArrayShape = { kind: "array", element: this.leaf("never") };
          this.pending.push(() => (shape.element = this.shapeOf(element, within(place, "[]", node))));
          return shape;
        },
      );
    }
    return remember(this.shapes, `tuple ${tuple.id}`, () => {
      const shape: TupleShape = { kind: "tuple", leading: [], required: 0, trailing: [] };
      this.pending.push(() => {
        const elements = checker.getTypeArguments(tuple);
        tuple.getTarget().elementFlags.forEach((flags, index) => {
          const node = place.node && ast.isTupleTypeNode(place.node) ? place.node.elements[index] : undefined;
          const element = this.shapeOf(elements[index] as ts.Type, within(place, `[${index}]`, node));
          if (flags & ts.ElementFlags.Variable) shape.rest = element;
          else (shape.rest ? shape.trailing : shape.leading).push(element);
          if (flags & ts.ElementFlags.Required && !shape.rest) shape.required++;
        });
      });
      return shape;
    });
  }
}

function within(place: Place, step: string, node: ast.Node | undefined): Place {
  return { ...place, path: place.path + step, depth: place.depth + 1, node };
}

function refusal({ path }: Place, problem: string): TypeProblem {
  return new TypeProblem(`${path ? `\`${path.replace(/^\./, "")}\`` : "This type"} ${problem}`);
}

/** The `A` of `A | null | undefined`. */
function withoutMissing(node: ast.Node | undefined): ast.Node | undefined {
  if (!node || !ast.isUnionTypeNode(node)) return node;
  const [only, ...others] = node.types.filter((part) => !/^(null|undefined)$/.test(part.getText()));
  return others.length === 0 ? only : node;
}

/** The `A` of `A[]`, `Array<A>` and `Record<string, A>`. */
function elementNode(node: ast.Node | undefined): ast.Node | undefined {
  if (!node) return undefined;
  if (ast.isTypeOperatorNode(node)) return elementNode(node.type);
  if (ast.isArrayTypeNode(node))
    return ast.isParenthesizedTypeNode(node.elementType) ? node.elementType.type : node.elementType;
  const isContainer =
    ast.isTypeReferenceNode(node) && /^(Array|ReadonlyArray|Record)$/.test(node.typeName.getText());
  return isContainer ? node.typeArguments?.at(-1) : undefined;
}
