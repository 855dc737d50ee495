// Shapes for `equals`, which has a sound answer for every type. Where the type cannot help, the shape is `unknown`,
// and the values themselves are followed at run time. So nothing is read that a comparison would not use.
import type * as ts from "typescript/sync";
import { type Dispatch, dispatchOn, fieldTags, tagValues } from "../../../model/dispatch";
import { FIELD_LIMIT } from "../../../model/record";
import type { ObjectShape, Shape } from "../../../model/shape";
import { remember } from "../../../remember";
import { isBrand, isConstantObject } from "../kinds/brands";
import { hasOpenKeys, isBuiltIn, isSymbolKeyed, primitiveOf, SEAL, unionParts } from "../kinds/classify";
import { fileOfPlainObject } from "../source/package-text";
import { isOptional, traceContainers } from "../fields/read-fields";
import { keyPatternOf } from "../kinds/read-pattern";
import { nameAt, originOf, type Location, type Root, timesInside, within } from "./shape-location";
import { EndlessType, ShapeWalk } from "./shape-walk";
import { isPropsType, learnStructure, propsMemberOf, type Structure, structureOf } from "../kinds/structure";

/** Past this many objects and lists, the rest of a type is compared as `unknown`. */
const TYPE_COUNT_LIMIT = 20_000;

/**
 * The same past this many props types. Each has hundreds of attributes and handlers, and a UI library's theme holds
 * those of all its components. Types that hold only data have no such limit.
 */
const PROPS_TYPE_LIMIT = 3;

export class ComparedShapes extends ShapeWalk {
  private propsTypes = 0;
  /** The generic types that expand without end. Inside themselves they are `unknown`. */
  private readonly endless = new Set<object | undefined>();
  private readonly sketches = new Map<string, Map<ts.Type, ObjectShape>>();

  override read(root: Root): Shape {
    for (;;) {
      try {
        this.propsTypes = 0;
        const shape = super.read(root);
        if (this.isFull()) this.shapes.clear(); // The next type has limits of its own.
        return shape;
      } catch (error) {
        if (!(error instanceof EndlessType)) throw error;
        const { size } = this.endless;
        for (let { holder } = error.location; holder; { holder } = holder.location) {
          if (timesInside(holder.location, holder.origin) > 1) this.endless.add(holder.origin);
        }
        if (this.endless.size === size) this.endless.add(error.location.holder?.origin);
      }
    }
  }

  protected override structured(type: ts.Type, structure: Structure, location: Location): Shape {
    // A built-in with a brand is that built-in, whatever the brand's key.
    if (type.isIntersectionType() && (structure.kind === "opaque" || structure.kind === "array with field")) {
      const [only, another] = type.getTypes().filter((part) => !isConstantObject(this.compilation, part));
      if (only && !another) return this.shapeOf(only, location);
    }
    const isEndless = (origin: object | undefined): boolean => this.endless.has(origin);
    const isCutOff =
      this.isFull() ||
      (location.holder !== undefined &&
        isEndless(location.holder.origin) &&
        (timesInside(location, originOf(type)) > 0 || location.depth > 100));
    const hasInside = /^(object|array|tuple|set|map|iterable)$/.test(structure.kind);
    return isCutOff && hasInside && location.depth > 1
      ? this.leaf("unknown")
      : super.structured(type, structure, location);
  }

  protected override shapeOf(type: ts.Type, location: Location): Shape {
    const isCutOff = type.isUnionType() && this.compilation.ask(propsMemberOf, type);
    return isCutOff ? this.leaf("unknown") : super.shapeOf(type, location);
  }

  private isFull(): boolean {
    return this.count > TYPE_COUNT_LIMIT || this.propsTypes > PROPS_TYPE_LIMIT;
  }

  /** Small rounds, so that little is fetched past a limit. */
  protected override batchSize(): number {
    return Math.min(super.batchSize(), Math.ceil(this.count / 16));
  }

  protected unreadable(_location: Location, problem: string, category?: "array"): Shape {
    return category ? { kind: "opaque", description: problem, category } : this.leaf("unknown");
  }

  protected spellingOf(): string {
    return "";
  }

  protected objectOf(type: ts.Type, allIndexes: readonly ts.IndexInfo[], location: Location): Shape {
    return remember(this.shapes, `object ${type.id}`, () => {
      const properties = inDeclaredOrder(type.getProperties().filter(isField));
      if (properties.length > FIELD_LIMIT || properties.some(({ name }) => name === "__proto__"))
        return this.leaf("unknown");
      if (
        properties.length > 100 &&
        this.compilation.ask(isPropsType, type) &&
        this.propsTypes++ >= PROPS_TYPE_LIMIT
      )
        return this.leaf("unknown");
      this.trace(type, properties);
      const shape = this.emptyShape(type, properties, allIndexes);
      shape.name = nameAt(type, location, isBuiltIn(this.compilation, type.getAliasSymbol()));
      const indexes = allIndexes.filter(keyPatternOf);
      const fill = (types: readonly ts.Type[]): void => {
        const at = (position: number, step: string): Shape =>
          this.shapeOf(types[position] as ts.Type, within(location, type, step, undefined));
        properties.forEach(({ name }, position) => shape.shapes.set(name, at(position, `.${name}`)));
        shape.indexes = indexes
          .flatMap((index, position) => {
            const keys = keyPatternOf(index);
            return keys ? { keys, value: at(properties.length + position, "[]") } : [];
          })
          .toSorted((a, b) => Number(a.keys.kind === "string") - Number(b.keys.kind === "string"));
      };
      let isRead = false;
      this.later(
        location,
        () => {
          isRead = !this.isFull() || location.depth < 2;
          return isRead ? this.typesInside(properties, indexes) : [];
        },
        (types) => (isRead ? fill(types) : Object.assign(shape, this.dictionaryOfUnknown())),
      );
      return shape;
    });
  }

  private trace(type: ts.Type, properties: ts.Symbol[]): void {
    const file = fileOfPlainObject(this.compilation, type);
    if (file) this.files.add(file);
    else traceContainers(this.compilation, properties, this.files);
  }

  private emptyShape(type: ts.Type, properties: ts.Symbol[], indexes: readonly ts.IndexInfo[]): ObjectShape {
    const holdsData = (property: ts.Symbol): boolean =>
      isSymbolKeyed(property) && !isBrand(this.compilation, property);
    const fields = properties.map((property) => ({
      name: property.name,
      optional: isOptional(property),
      forbidsUndefined: false,
    }));
    const hasSymbolKeys = !indexes.every(keyPatternOf) || type.getProperties().some(holdsData);
    return { kind: "object", record: { fields }, shapes: new Map(), indexes: [], hasSymbolKeys };
  }

  /** Objects that no tag tells apart are followed at run time, so only their tags are read. */
  protected override membersOf(types: ts.Type[], location: Location): Shape[] {
    const sketches = remember(this.sketches, types.map(({ id }) => id).join(), () =>
      this.sketch(types, location),
    );
    return types.map((type) => sketches.get(type) ?? this.shapeOf(type, location));
  }

  private sketch(types: ts.Type[], location: Location): Map<ts.Type, ObjectShape> {
    const { compilation } = this;
    const objects = types.flatMap((type) => {
      const structure =
        type.isErrorType() || hasOpenKeys(type) ? undefined : compilation.once(structureOf, type);
      if (structure?.kind !== "object") return [];
      const byName = new Map(type.getProperties().map((property) => [property.name, property]));
      return { type, byName, indexes: structure.indexes };
    });
    const [first, second] = objects;
    if (!first || !second) return new Map();

    const shared = inDeclaredOrder([...first.byName.values()].filter(isField))
      .map(({ name }) => name)
      .filter((name) => objects.every(({ byName }) => byName.has(name)));
    const lists = objects.map(({ byName }) => shared.map((name) => byName.get(name) as ts.Symbol));
    const fieldTypes = compilation.together(lists.map((properties) => this.typesInside(properties, [])));
    const unions = [...new Set(fieldTypes.flat())].filter((type) => type.isUnionType());
    compilation.together(unions.map((type) => compilation.askInBatch(learnStructure, type)));

    const sketches = new Map<ts.Type, ObjectShape>();
    objects.forEach(({ type, indexes }, row) => {
      const shape = this.emptyShape(type, [], indexes);
      this.trace(type, lists[row] ?? []);
      fieldTypes[row]?.forEach((fieldType, column) => {
        const field = unionParts(fieldType).every(primitiveOf)
          ? this.shapeOf(fieldType, location)
          : undefined;
        if (field && tagValues(field)) shape.shapes.set(shared[column] as string, field);
      });
      sketches.set(type, shape);
    });
    const told = new Set(soleMembers(dispatchOn([...sketches.values()], fieldTags)));
    return new Map([...sketches].filter(([, shape]) => !told.has(shape)));
  }
}

const isField = (property: ts.Symbol): boolean => property.name !== SEAL && !isSymbolKeyed(property);

function soleMembers(dispatch: Dispatch): ObjectShape[] {
  if ("members" in dispatch) return dispatch.members.length === 1 ? dispatch.members : [];
  return dispatch.cases.flatMap(({ next }) => soleMembers(next));
}

/** A comparison needs no field order, only one that is the same on every machine. */
function inDeclaredOrder(properties: ts.Symbol[]): ts.Symbol[] {
  const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  return properties
    .map((property) => {
      const { path, index } = property.declarations[0] ?? { path: "", index: 0 };
      return { property, file: path.slice(path.lastIndexOf("/") + 1), index };
    })
    .sort((a, b) => compare(a.file, b.file) || a.index - b.index || compare(a.property.name, b.property.name))
    .map(({ property }) => property);
}
