// The JSON that a schema accepts, as JSON Schema of draft 2020-12. docs/json-schema.md lists where the two differ.
import {
  type CodecPlan,
  type FieldPlan,
  fieldsOf,
  isFreeForm,
  refusesOtherKeys,
  sourceKey,
  takesAnyKey,
} from "../codec-plan";
import { elementAt, fitLiteral } from "../default-value";
import { fits } from "../pattern-fits";
import type { Rule } from "../rule";
import {
  hasKind,
  type IndexSignature,
  isDictionary,
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
  type TupleShape,
} from "../shape";
import { definitionsIn } from "./definitions";
import {
  annotated,
  anyOf,
  choiceOf,
  IN_OUTPUT,
  type JsonSchema,
  lengthOf,
  meets,
  NO_VALUE,
  numberOf,
  stringOf,
} from "./keywords";
import { isAlwaysSet, isRequired } from "./required";
import { DATE_SOURCE, DECIMAL_SOURCE, sourcesOf } from "./sources";

/** For a plan in which `jsonSchemaProblems` finds nothing. */
export function jsonSchemaOf(plan: CodecPlan): JsonSchema {
  return new Writer(plan).whole();
}

class Writer {
  private readonly definitions: Map<Shape, string>;

  constructor(private readonly plan: CodecPlan) {
    this.definitions = definitionsIn(plan.root);
  }

  /** The root is written in place, where AI providers and MCP look for `type: "object"`. */
  whole(): JsonSchema {
    const { root } = this.plan;
    const defined = [...this.definitions].filter(([shape]) => shape !== root);
    const schema = this.definitions.has(root) ? this.spelledOut(root) : this.describe(root);
    return {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: this.membersOf(root).every(isObject) && schema !== NO_VALUE ? "object" : undefined,
      ...(schema.$ref ? { anyOf: [schema] } : schema),
      $defs:
        defined.length > 0
          ? Object.fromEntries(defined.map(([shape, name]) => [name, this.spelledOut(shape)]))
          : undefined,
    };
  }

  /** A `custom` is read as its type is. But its `decode` is given the text of a form, whatever that is. */
  private membersOf(shape: Shape): Shape[] {
    return membersOf(shape).flatMap((member): Shape[] => {
      if (member.kind !== "custom") return [member];
      if (isFreeForm(this.plan, this.plan.from, member)) return [{ kind: "string" }];
      const { rules, inner } = member;
      return membersOf(inner as Shape).map((one) =>
        rules ? { ...one, rules: [...(one.rules ?? []), ...rules] } : one,
      );
    });
  }

  private string(rules: Rule[], sources: string[] = []): JsonSchema {
    return stringOf(
      rules,
      sources.map((pattern) => ({ pattern })),
      this.plan.jsonSchema?.formats === true,
    );
  }

  private describe(shape: Shape): JsonSchema {
    return anyOf(this.alternatives(shape));
  }

  private alternatives(shape: Shape): JsonSchema[] {
    const members = this.membersOf(shape);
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
      return [this.string([], [DECIMAL_SOURCE]), ...integers];
    });
    // In JSON, `null` stands for `undefined`.
    const takesNull = members.some(
      ({ kind }) =>
        kind === "null" || (kind === "undefined" && this.plan.from === "json" && !this.plan.isStrict),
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
        return this.string(rules, shape.pattern && sourcesOf(shape.pattern));
      case "number":
        return numberOf(rules);
      case "boolean":
        return { type: "boolean" };
      case "date":
        return this.plan.jsonSchema?.formats
          ? { type: "string", format: "date-time" }
          : this.string([], [DATE_SOURCE]);
      case "file":
        return { type: "string", format: "binary" };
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
      case "literal":
      case "bigint":
      case "null":
      case "undefined":
      case "never":
      case "union":
      case "custom":
        return this.describe(shape);
      case "opaque":
      case "iterable":
        return NO_VALUE;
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

  private object(shape: ObjectShape): JsonSchema {
    const { plan } = this;
    const fields = fieldsOf(plan, shape);
    const keyOf = (field: FieldPlan): string => sourceKey(plan.from, field);
    const properties = new Map(
      fields.map((field) => [keyOf(field), this.field(field, shape.docs?.fields.get(field.name))]),
    );
    // Another key may not have the name that a renamed field has in the value.
    for (const { name } of fields)
      if (!properties.has(name) && shape.indexes.some(({ keys }) => fits(keys, name)))
        properties.set(name, NO_VALUE);
    const required = fields.filter((field) => isRequired(plan, field)).map(keyOf);
    const alwaysSet = fields.filter(isAlwaysSet).map(keyOf);
    const others = isDictionary(shape) ? this.dictionary(shape) : this.otherKeys(shape, properties);
    return {
      type: "object",
      description: shape.docs?.own,
      // A tool with no arguments needs its empty `properties`.
      properties:
        properties.size > 0 || !(others.additionalProperties || others.patternProperties)
          ? Object.fromEntries(properties)
          : undefined,
      required: required.length > 0 ? required : undefined,
      ...others,
      [IN_OUTPUT]: alwaysSet.length > required.length ? { required: alwaysSet } : undefined,
    };
  }

  private dictionary(shape: ObjectShape): JsonSchema {
    const isOpen = takesAnyKey(this.plan, shape);
    if (shape.isEmptyType) return isOpen ? {} : { additionalProperties: false };
    const { keys, keyRules = [], value } = shape.indexes[0] as IndexSignature;
    const schema = this.describe(value);
    if (schema === NO_VALUE) return { additionalProperties: false };
    const sources = isOpen ? [] : (sourcesOf(keys) ?? []);
    const propertyNames = sources.length + keyRules.length > 0 ? this.string(keyRules, sources) : undefined;
    return { propertyNames, additionalProperties: schema };
  }

  /** Unknown keys are accepted, and dropped, unless the schema is strict. */
  private otherKeys(shape: ObjectShape, properties: Map<string, JsonSchema>): JsonSchema {
    const signatures = shape.indexes.filter(({ keys }) => keys.kind !== "string");
    const patterned = signatures.map(({ keys, value }): [string, JsonSchema] => {
      const [source = "", another] = sourcesOf(keys) ?? [];
      // JSON Schema applies a pattern to the named fields too, and cannot say that a key fits two.
      const named = [...properties].flatMap(([name, schema]) =>
        fits(keys, name) && schema !== NO_VALUE ? [schema] : [],
      );
      return [source, another ? {} : anyOf([this.describe(value), ...named])];
    });
    const general = shape.indexes.find(({ keys }) => keys.kind === "string");
    return {
      patternProperties: patterned.length > 0 ? Object.fromEntries(patterned) : undefined,
      additionalProperties: refusesOtherKeys(this.plan, shape)
        ? false
        : general && this.describe(general.value),
    };
  }

  private field(field: FieldPlan, description: string | undefined): JsonSchema {
    const { shape, fallback } = field;
    const hasBlanks = this.plan.blanksAreAbsent && this.plan.from !== "form";
    const value = fallback && fallback.hook === undefined ? this.inJson(fallback.value, shape) : undefined;
    return annotated(hasBlanks ? this.withBlanks(field) : this.describe(shape), {
      description: description || undefined,
      default: value,
    });
  }

  /** A blank counts as missing or as `null`, unless the type names it. So it is accepted just where those are. */
  private withBlanks(field: FieldPlan): JsonSchema {
    const alternatives = this.alternatives(field.shape);
    if (!isRequired(this.plan, field) || hasKind(field.shape, "null"))
      return anyOf([...alternatives, choiceOf([""]), ...(this.plan.isStrict ? [] : [{ type: "null" }])]);
    const members = membersOf(field.shape);
    const namesBlank = members.some((member) => member.kind === "literal" && member.value === "");
    const refusesBlank = !namesBlank && members.some(({ kind }) => kind === "string" || kind === "custom");
    const schema = anyOf(alternatives);
    return refusesBlank && schema !== NO_VALUE ? annotated(schema, { not: { const: "" } }) : schema;
  }

  /** A literal default as the input would spell it. */
  private inJson(value: unknown, shape: Shape): unknown {
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "object" || value === null) return value;
    const member = this.membersOf(shape).find((one) => fitLiteral(value, one, this.plan.layoutOf)) ?? shape;
    if (Array.isArray(value))
      return value.map((item, index) => this.inJson(item, elementAt(member, index, value.length) ?? member));
    const fields = member.kind === "object" ? fieldsOf(this.plan, member) : [];
    const other = (member.kind === "object" && member.indexes.at(-1)?.value) || member;
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => {
        const field = fields.find((one) => one.name === name);
        return [field ? sourceKey(this.plan.from, field) : name, this.inJson(item, field?.shape ?? other)];
      }),
    );
  }
}
