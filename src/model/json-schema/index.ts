// The JSON that a schema accepts, as JSON Schema of draft 2020-12. docs/json-schema.md lists where the two differ.
import { type CodecPlan, type FieldPlan, fieldsOf, type Mode, sourceKey } from "../codec-plan";
import { elementAt, fitLiteral } from "../default-value";
import { fits } from "../pattern-fits";
import type { Rule } from "../rule";
import { allows, isDictionary, membersOf, type ObjectShape, type Shape, type TupleShape } from "../shape";
import { definitionsIn } from "./definitions";
import { anyOf, choiceOf, type JsonSchema, lengthOf, meets, NO_VALUE, numberOf, stringOf } from "./keywords";
import { DATE_SOURCE, DECIMAL_SOURCE, escaped, sourcesOf } from "./sources";

/** For a plan in which `jsonSchemaProblems` finds nothing. */
export function jsonSchemaOf(plan: CodecPlan, mode: Mode): JsonSchema {
  // The round trip drops the keywords that are `undefined`.
  return JSON.parse(JSON.stringify(new Describer(plan, mode).whole())) as JsonSchema;
}

class Describer {
  private readonly definitions: Map<Shape, string>;

  constructor(
    private readonly plan: CodecPlan,
    private readonly mode: Mode,
  ) {
    this.definitions = definitionsIn(plan.root);
  }

  /** The root is written in place, where AI providers look for `type: "object"`. */
  whole(): JsonSchema {
    const { root } = this.plan;
    const defined = [...this.definitions].filter(([shape]) => shape !== root);
    return {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      ...(this.definitions.has(root) ? this.spelledOut(root) : this.describe(root)),
      $defs:
        defined.length > 0
          ? Object.fromEntries(defined.map(([shape, name]) => [name, this.spelledOut(shape)]))
          : undefined,
    };
  }

  private describe(shape: Shape): JsonSchema {
    return anyOf(this.alternatives(shape));
  }

  private alternatives(shape: Shape): JsonSchema[] {
    const members = membersOf(shape).flatMap(withoutCustom);
    // A union reads a number as a number, if it has one.
    const readsIntegers = !members.some(({ kind }) => kind === "number");
    const choices = members.flatMap((member): unknown[] => {
      if (member.kind !== "literal" || !meets(member.value, member.rules ?? [])) return [];
      if (typeof member.value !== "bigint") return [member.value];
      const number = Number(member.value);
      return [String(member.value), ...(readsIntegers && Number.isSafeInteger(number) ? [number] : [])];
    });
    const others = members.flatMap((member): JsonSchema[] => {
      if (/^(literal|null|undefined|never)$/.test(member.kind)) return [];
      if (member.kind !== "bigint") return [this.reference(member) ?? this.spelledOut(member)];
      const integers = readsIntegers ? [numberOf([{ name: "int" }, ...(member.rules ?? [])])] : [];
      return [stringOf([], [DECIMAL_SOURCE]), ...integers];
    });
    // In JSON, `null` stands for `undefined`.
    const takesNull = members.some(
      ({ kind }) => kind === "null" || (kind === "undefined" && this.mode === "json"),
    );
    return [
      ...(choices.length > 0 ? [choiceOf([...new Set(choices)])] : []),
      ...others,
      ...(takesNull ? [{ type: "null" }] : []),
    ];
  }

  private reference(shape: Shape): JsonSchema | undefined {
    const name = this.definitions.get(shape);
    return name === undefined ? undefined : { $ref: shape === this.plan.root ? "#" : `#/$defs/${name}` };
  }

  private spelledOut(shape: Shape): JsonSchema {
    const { rules = [] } = shape;
    switch (shape.kind) {
      case "string":
        return stringOf(rules, shape.pattern && sourcesOf(shape.pattern));
      case "number":
        return numberOf(rules);
      case "boolean":
        return { type: "boolean" };
      case "date":
        return stringOf([], [DATE_SOURCE]);
      case "url":
        return { type: "string", format: "uri" };
      case "array":
      case "set":
      case "map":
        return { type: "array", items: this.describe(shape.element), ...lengthOf(rules) };
      case "tuple":
        return this.tuple(shape, rules);
      case "object":
        return this.object(shape);
      case "unknown":
        return {};
      default:
        return this.describe(shape);
    }
  }

  private tuple({ leading, required, rest }: TupleShape, rules: Rule[]): JsonSchema {
    return {
      type: "array",
      prefixItems: leading.length > 0 ? leading.map((element) => this.describe(element)) : undefined,
      items: rest && this.describe(rest),
      ...lengthOf(rules, required, rest ? undefined : leading.length),
    };
  }

  /** Unknown keys are accepted, and dropped, so `additionalProperties` is never `false`. */
  private object(shape: ObjectShape): JsonSchema {
    const { plan, mode } = this;
    const fields = fieldsOf(plan, shape);
    const properties = new Map(
      fields.map((field) => [sourceKey(mode, field), this.field(field, shape.docs?.fields.get(field.name))]),
    );
    // Another key may not have the name that a renamed field has in the value.
    for (const { name } of fields)
      if (!properties.has(name) && shape.indexes.some(({ keys }) => fits(keys, name)))
        properties.set(name, NO_VALUE);
    const required = fields.filter(isRequired).map((field) => sourceKey(mode, field));
    return {
      type: "object",
      description: shape.docs?.own,
      properties: properties.size > 0 ? Object.fromEntries(properties) : undefined,
      required: required.length > 0 ? required : undefined,
      ...this.otherKeys(shape, [...properties.keys()]),
    };
  }

  private otherKeys(shape: ObjectShape, named: string[]): JsonSchema {
    const [first] = shape.indexes;
    if (first && isDictionary(shape)) {
      const { keys, keyRules = [], value } = first;
      const sources = keys.kind === "numeric key" && this.mode === "json" ? [] : (sourcesOf(keys) ?? []);
      const propertyNames = sources.length + keyRules.length > 0 ? stringOf(keyRules, sources) : undefined;
      return { propertyNames, additionalProperties: this.describe(value) };
    }
    // A key is read by the first that admits it, a field or a signature, where JSON Schema would apply them all.
    const earlier: string[] = [];
    const patterned = shape.indexes
      .filter(({ keys }) => keys.kind !== "string")
      .map(({ keys, value }) => {
        const own = (sourcesOf(keys) ?? [])
          .map((source, index, all) => (index < all.length - 1 ? `(?=${source})` : source))
          .join("");
        const taken = [
          ...named.filter((name) => fits(keys, name)).map((name) => `${escaped(name)}$`),
          ...earlier,
        ];
        earlier.push(own);
        return [taken.length > 0 ? `^(?!${taken.join("|")})${own}` : own, this.describe(value)] as const;
      });
    const general = shape.indexes.find(({ keys }) => keys.kind === "string");
    return {
      patternProperties: patterned.length > 0 ? Object.fromEntries(patterned) : undefined,
      additionalProperties: general && this.describe(general.value),
    };
  }

  private field(field: FieldPlan, description: string | undefined): JsonSchema {
    const { shape, fallback } = field;
    const schema = this.plan.blanksAreAbsent ? this.withBlanks(field) : this.describe(shape);
    const value = fallback && fallback.hook === undefined ? this.inJson(fallback.value, shape) : undefined;
    return { ...schema, ...(description && { description }), default: value };
  }

  /** A blank counts as missing, unless the type names it. So it is accepted just where the field may be missing. */
  private withBlanks(field: FieldPlan): JsonSchema {
    const alternatives = this.alternatives(field.shape);
    if (!isRequired(field)) return anyOf([...alternatives, choiceOf([""]), { type: "null" }]);
    const members = membersOf(field.shape);
    const namesBlank = members.some((member) => member.kind === "literal" && member.value === "");
    const refusesBlank = !namesBlank && members.some(({ kind }) => kind === "string" || kind === "custom");
    const schema = anyOf(alternatives);
    return refusesBlank && schema !== NO_VALUE ? { ...schema, not: { const: "" } } : schema;
  }

  /** A literal default as the input would spell it. */
  private inJson(value: unknown, shape: Shape): unknown {
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "object" || value === null) return value;
    const member =
      membersOf(shape)
        .flatMap(withoutCustom)
        .find((one) => fitLiteral(value, one, this.plan.layoutOf)) ?? shape;
    if (Array.isArray(value))
      return value.map((item, index) => this.inJson(item, elementAt(member, index, value.length) ?? member));
    const fields = member.kind === "object" ? fieldsOf(this.plan, member) : [];
    const other = (member.kind === "object" && member.indexes.at(-1)?.value) || member;
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => {
        const field = fields.find((one) => one.name === name);
        return [field ? sourceKey(this.mode, field) : name, this.inJson(item, field?.shape ?? other)];
      }),
    );
  }
}

const isRequired = ({ shape, fallback }: FieldPlan): boolean => !fallback && !allows(shape, "undefined");

/** A `custom` that has no `decode` is read as its type is. */
function withoutCustom(shape: Shape): Shape[] {
  if (shape.kind !== "custom" || !shape.inner) return [shape];
  const { rules } = shape;
  return membersOf(shape.inner).map((member) =>
    rules ? { ...member, rules: [...(member.rules ?? []), ...rules] } : member,
  );
}
