// Shapes for `codec` and `schema`, which build new values: a type is read exactly, or refused.
import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { oneLine } from "../../../errors";
import {
  type CustomShape,
  type IndexSignature,
  membersOf,
  type ObjectShape,
  pathsFrom,
  type Shape,
} from "../../../model/shape";
import { remember } from "../../../remember";
import type { Compilation } from "../../shared/compilation";
import { locate, TypeProblem } from "../../shared/problem";
import { isBuiltIn, unionParts } from "../kinds/classify";
import { typeTagOf } from "../fields/doc-tags";
import { bareIdOf, rulesOn } from "../kinds/rules";
import { typeAt } from "../source/name-lookup";
import { readFields, whyNotFields } from "../fields/read-fields";
import { keyPatternOf } from "../kinds/read-pattern";
import { elementNode, nameAt, type Location, type Root, refusal, within } from "./shape-location";
import { ShapeWalk } from "./shape-walk";
import { propsMemberOf, type Structure } from "../kinds/structure";

const TYPE_COUNT_LIMIT = 20_000;
/** Once a type is sure to be refused, about this many more fields are read, to report more than one cause. */
const FIELDS_AFTER_REFUSAL = 200;

const { TypeFlags } = ts;
const BARE =
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BooleanLike |
  TypeFlags.BigInt |
  TypeFlags.Null |
  TypeFlags.VoidLike |
  TypeFlags.AnyOrUnknown;

interface Custom {
  name: string;
  node: ast.TypeNode;
  type: ts.Type;
  /** Rules have no say in which type a `custom` is for. */
  id: string;
  shape: CustomShape;
  isUsed: boolean;
}

export class ConvertedShapes extends ShapeWalk {
  private readonly customs: Custom[];
  private fieldsLeft = Infinity;

  constructor(compilation: Compilation, files: Set<string>, customNodes: ast.TypeNode[]) {
    super(compilation, files);
    this.customs = customNodes.map((node, index) => ({
      name: oneLine(node.getText()),
      node,
      type: compilation.ask(typeAt, node),
      id: bareIdOf(compilation, compilation.ask(typeAt, node)),
      shape: { kind: "custom", index },
      isUsed: false,
    }));
  }

  override read(root: Root): Shape {
    for (const custom of this.customs) this.readCustom(custom, root);
    this.fieldsLeft = Infinity;
    const shape = super.read(root);
    const unused = this.fieldsLeft === Infinity ? this.customs.find(({ isUsed }) => !isUsed) : undefined;
    if (!unused) return shape;
    throw new TypeProblem(
      `\`${oneLine(root.node.getText())}\` holds no \`${unused.name}\`, so \`custom<${unused.name}>\` would do nothing. Remove it, or give the type as the field declares it.`,
    );
  }

  private readCustom(custom: Custom, root: Root): void {
    const { name, node, type, shape } = custom;
    const parts = unionParts(type).flatMap((part) => this.compilation.once(rulesOn, part)?.parts ?? part);
    if (parts.every(({ flags }) => flags & BARE)) {
      throw new TypeProblem(
        `\`${name}\` is a bare primitive, so \`custom<${name}>\` would apply to every value of that type. ` +
          'Give it a brand, as in `type Email = string & { readonly brand: "Email" }`.',
      );
    }
    if (this.customs.some((other) => other.id === custom.id && other.shape.index < shape.index))
      throw new TypeProblem(`\`types\` has two entries for \`${name}\`. Keep one.`);
    try {
      const inner = this.innerOf({ ...root, node });
      if (![...pathsFrom(inner).keys()].some(({ kind }) => kind === "opaque")) shape.inner = inner;
    } catch (error) {
      if (!(error instanceof TypeProblem)) throw error; // A type that cannot be read is what `custom` is for.
    }
  }

  /** The shape of the `U` of a `custom<U>()`. */
  protected innerOf(root: Root): Shape {
    return new ConvertedShapes(this.compilation, this.files, []).read(root);
  }

  private use(custom: Custom | undefined): Shape | undefined {
    if (custom) custom.isUsed = true;
    return custom?.shape;
  }

  private customOf(type: ts.Type): Shape | undefined {
    return this.use(this.customs.find(({ id }) => id === bareIdOf(this.compilation, type)));
  }

  protected override shapeOf(type: ts.Type, location: Location): Shape {
    if (this.hasSeenEnough()) return this.leaf("never");
    // Props hold functions, so one member of such a union is enough to refuse it.
    const props =
      type.isUnionType() && this.customs.length === 0 && this.compilation.ask(propsMemberOf, type);
    const custom = this.customOf(type);
    const shape = custom ? this.withRules(custom, type) : super.shapeOf(props || type, location);
    if (this.fieldsLeft === Infinity && this.isRefused(shape)) this.fieldsLeft = FIELDS_AFTER_REFUSAL;
    return shape;
  }

  protected isRefused(shape: Shape): boolean {
    return membersOf(shape).some(({ kind }) => kind === "opaque");
  }

  protected override plainShapeOf(type: ts.Type): Shape | undefined {
    return this.customOf(type) ?? super.plainShapeOf(type);
  }

  /** A `U` that is itself a union has been spread among the members of one that holds it. */
  protected override partsOf(type: ts.UnionType): readonly (ts.Type | Shape)[] {
    const parts = new Set<ts.Type | Shape>(type.getTypes());
    const idOf = (part: ts.Type): string => bareIdOf(this.compilation, part);
    for (const custom of this.customs) {
      const own = custom.type.isUnionType() ? custom.type.getTypes() : [];
      const ids = new Set(own.map(idOf));
      const held =
        own.length > 0 ? type.getTypes().filter((part) => parts.has(part) && ids.has(idOf(part))) : [];
      if (own.length === 0 || new Set(held.map(idOf)).size < ids.size) continue;
      for (const part of held) parts.delete(part);
      parts.add(this.asOne(this.use(custom) as Shape, held, own));
    }
    return [...parts];
  }

  /** The shape of `parts`, which are the `declared` members of the union of `custom`, but for their rules. */
  protected asOne(custom: Shape, _parts: ts.Type[], _declared: readonly ts.Type[]): Shape {
    return custom;
  }

  protected override structured(type: ts.Type, structure: Structure, location: Location): Shape {
    if (structure.kind === "iterable")
      return { kind: "opaque", description: "an instance of `Iterable`", category: "instance" };
    // `custom<Date>` holds for `Readonly<Date>` too.
    const isSame = ({ type: own, shape }: Custom): boolean =>
      own.isObjectType() && shape.inner?.kind === "date";
    const custom = structure.kind === "date" ? this.use(this.customs.find(isSame)) : undefined;
    return custom ?? super.structured(type, structure, location);
  }

  protected override hasSeenEnough(): boolean {
    return this.fieldsLeft <= 0;
  }

  protected override batchSize(): number {
    return this.fieldsLeft === Infinity ? Math.min(super.batchSize(), this.count) : 1;
  }

  protected unreadable(location: Location, problem: string): never {
    throw refusal(location, problem);
  }

  protected spellingOf(element: ts.Type, node: ast.Node | undefined): string {
    if (!(element.flags & TypeFlags.StructuredType)) return "";
    return `${typeTagOf(this.compilation, element, node)} ${element.isMappedType() ? node?.getText() : ""}`;
  }

  protected objectOf(type: ts.Type, indexes: readonly ts.IndexInfo[], location: Location): Shape {
    const { compilation } = this;
    if (this.count > TYPE_COUNT_LIMIT)
      throw refusal(
        { ...location, path: "" },
        `holds more than ${TYPE_COUNT_LIMIT} types. Choose a part with \`Pick\`.`,
      );
    const problem = compilation.once(whyNotFields, type);
    if (problem) throw refusal(location, problem);
    if (!indexes.every(keyPatternOf))
      throw refusal(location, "has symbol keys, which JSON cannot carry. Use `Record<string, Value>`.");

    const isUtility = isBuiltIn(compilation, type.getAliasSymbol());
    const alias = isUtility ? [] : compilation.declarationsOf(type.getAliasSymbol());
    const written = (wanted?: string[]): string[] =>
      location.root.trace.writtenIn(
        location.node ? [location.node] : alias.length > 0 ? alias : [location.root.node],
        wanted,
      );
    const { properties, fields, followsSpelling } = readFields(compilation, type, written, this.files);
    const tag = typeTagOf(compilation, type, location.node);
    const order = followsSpelling ? JSON.stringify(fields.map(({ name }) => name)) : "";
    return remember(this.shapes, `object ${type.id} ${tag} ${order}`, () => {
      const name = nameAt(type, location, isUtility);
      const shape: ObjectShape = {
        kind: "object",
        name,
        record: { fields, tag },
        shapes: new Map(),
        indexes: [],
        docs: this.docsOf(type, properties),
      };
      this.fieldsLeft -= properties.length + 1;
      const fill = (types: readonly ts.Type[]): void => {
        properties.forEach((property, position) => {
          const [declaration] = compilation.declarationsOf(property);
          if (declaration && location.root.locatesFields)
            (shape.declaredAt ??= new Map()).set(property.name, locate(declaration));
          const node = (declaration as ast.PropertySignatureDeclaration | undefined)?.type ?? declaration;
          const field = this.shapeOf(
            types[position] as ts.Type,
            within(location, type, `.${property.name}`, node),
          );
          // A field of type `never` is one that no value has.
          shape.shapes.set(property.name, field.kind === "never" ? this.leaf("undefined") : field);
        });
        shape.indexes = this.signaturesOf(indexes, within(location, type, "[]", elementNode(location.node)));
      };
      this.later(location, () => this.typesInside(properties, indexes), fill);
      return shape;
    });
  }

  protected docsOf(_type: ts.Type, _properties: ts.Symbol[]): ObjectShape["docs"] {
    return undefined;
  }

  protected signatureOf(index: ts.IndexInfo, location: Location): IndexSignature {
    return { keys: keyPatternOf(index), value: this.shapeOf(index.valueType, location) } as IndexSignature;
  }

  private signaturesOf(indexes: readonly ts.IndexInfo[], location: Location): IndexSignature[] {
    const signatures = indexes.map((index) => this.signatureOf(index, location));
    const general = signatures.find(({ keys }) => keys.kind === "string");
    if (!general) return signatures;
    const narrower = signatures.filter(({ value }) => value !== general.value);
    // Stored JSON may hold, under a number, only those fields that the signature for strings declares.
    for (const signature of narrower) {
      if (
        signature.keys.kind === "numeric key" &&
        membersOf(signature.value).some(({ kind }) => kind === "object")
      )
        signature.value = this.union([signature.value, general.value].flatMap(membersOf));
    }
    return [...narrower, general];
  }
}
