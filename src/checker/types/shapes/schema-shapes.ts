// Shapes for `schema`: those of `codec`, with the rules that stand on them, and on request their doc comments.
import type * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import type { Rule } from "../../../model/rule";
import { type IndexSignature, membersOf, type ObjectShape, type Shape } from "../../../model/shape";
import { remember } from "../../../remember";
import type { Compilation } from "../../shared/compilation";
import { docsOf } from "../fields/docs";
import { rulesOn } from "../kinds/rules";
import { ConvertedShapes } from "./converted-shapes";
import type { Location, Root } from "./shape-location";

const keyOf = (rules: Rule[] = []): string =>
  JSON.stringify(rules, (_key, value: unknown) => (typeof value === "bigint" ? `${value}n` : value));

export class SchemaShapes extends ConvertedShapes {
  /** Each shape with rules that this type has added, and the shape without them that it is a copy of. */
  private readonly copies = new Map<Shape, Shape>();

  constructor(
    compilation: Compilation,
    files: Set<string>,
    customNodes: ast.TypeNode[],
    private readonly readsDocs: boolean,
  ) {
    super(compilation, files, customNodes);
  }

  override read(root: Root): Shape {
    const shape = super.read(root);
    // A list is filled after it is made, and so after it was copied.
    for (const [copy, bare] of this.copies) Object.assign(copy, bare, { rules: copy.rules });
    this.copies.clear();
    return shape;
  }

  protected override withRules(shape: Shape, type: ts.Type): Shape {
    return this.ruled(shape, this.rulesOf(type));
  }

  private rulesOf(type: ts.Type): Rule[] | undefined {
    return this.compilation.once(rulesOn, type)?.rules;
  }

  private ruled(shape: Shape, rules: Rule[] | undefined): Shape {
    if (!rules || shape.kind === "never") return shape;
    if (shape.kind === "union") return this.union(shape.members.map((member) => this.ruled(member, rules)));
    return remember(this.shapes, `ruled ${this.idOf(shape)} ${keyOf(rules)}`, () => {
      const copy = { ...shape, rules };
      this.copies.set(copy, shape);
      return copy;
    });
  }

  protected override innerOf(root: Root): Shape {
    const inner = new SchemaShapes(this.compilation, this.files, [], this.readsDocs).read(root);
    // Each place that holds the type has these rules among its own.
    return inner.rules ? { ...inner, rules: undefined } : inner;
  }

  protected override asOne(custom: Shape, parts: ts.Type[], declared: readonly ts.Type[]): Shape {
    if (parts.every((part) => declared.includes(part))) return custom;
    const lists = parts.map((part) => this.rulesOf(part));
    if (new Set(lists.map(keyOf)).size === 1) return this.ruled(custom, lists[0]);
    const problem =
      "which is on only some members of a union that has a `custom`. Put it on the whole union.";
    return this.ruled(
      custom,
      lists.find(Boolean)?.map((rule) => ({ ...rule, problem })),
    );
  }

  /** A built-in may be right, in a schema of values. */
  protected override isRefused(shape: Shape): boolean {
    return membersOf(shape).some((member) => member.kind === "opaque" && !member.builtIn);
  }

  protected override signatureOf(index: ts.IndexInfo, location: Location): IndexSignature {
    const keyRules = this.rulesOf(index.keyType);
    return { ...super.signatureOf(index, location), ...(keyRules && { keyRules }) };
  }

  protected override docsOf(type: ts.Type, properties: ts.Symbol[]): ObjectShape["docs"] {
    return this.readsDocs ? docsOf(this.compilation, type, properties) : undefined;
  }
}
