// A JSON Schema of draft 2020-12, as the older targets write it.
import { hasOwn } from "../shared/values";

export interface JsonSchema {
  [keyword: string]: unknown;
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  anyOf?: JsonSchema[];
  prefixItems?: JsonSchema[];
  enum?: unknown[];
}

/** A copy of `schema`, with what `change` gives for each schema directly inside it. */
function withInner(schema: JsonSchema, change: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const entries = Object.entries(schema).map(([keyword, value]): [string, unknown] => {
    if (/^(anyOf|prefixItems)$/.test(keyword)) return [keyword, (value as JsonSchema[]).map(change)];
    if (/^(items|additionalProperties|not)$/.test(keyword))
      return [keyword, value && change(value as JsonSchema)];
    if (!/^(\$defs|properties|patternProperties)$/.test(keyword)) return [keyword, value];
    const named = Object.entries(value as Record<string, JsonSchema>);
    return [keyword, Object.fromEntries(named.map(([name, inner]) => [name, change(inner)]))];
  });
  return Object.fromEntries(entries);
}

/** Draft-07 has other names for definitions and tuples. */
export function inDraft07(schema: JsonSchema): JsonSchema {
  if (schema.$ref) return { $ref: schema.$ref.replace("$defs", "definitions") };
  const names: Record<string, string | undefined> = {
    $defs: "definitions",
    prefixItems: "items",
    items: schema.prefixItems && "additionalItems",
  };
  const entries = Object.entries(withInner(schema, inDraft07));
  return Object.fromEntries(entries.map(([keyword, value]) => [names[keyword] ?? keyword, value]));
}

/** OpenAPI 3.0 has no place for definitions, so only those that hold themselves are left for a generator to move. */
export function inOpenApi30({ $schema: _draft, $defs, ...root }: JsonSchema): JsonSchema {
  const written = new Map<string, JsonSchema>();
  const definitions: JsonSchema = {};
  const convert = (schema: JsonSchema): JsonSchema => {
    const name = schema.$ref?.split("/")[2];
    if (!name) return withOldKeywords(withInner(schema, convert));
    const reference = { $ref: `#/definitions/${name}` };
    if (!written.has(name)) {
      written.set(name, reference);
      const definition = convert($defs?.[name] as JsonSchema);
      if (hasOwn(definitions, name)) definitions[name] = definition;
      else written.set(name, definition);
    } else if (written.get(name)?.$ref) definitions[name] ??= reference;
    return written.get(name) as JsonSchema;
  };
  const schema = convert(root);
  // The round trip parts the copies of a definition, and drops the keywords that are `undefined`.
  return JSON.parse(
    JSON.stringify(Object.keys(definitions).length > 0 ? { ...schema, definitions } : schema),
  ) as JsonSchema;
}

/** What OpenAPI 3.0 has no keyword for, the places of a tuple and the patterns of keys, is left open. */
function withOldKeywords(schema: JsonSchema): JsonSchema {
  const { const: only, prefixItems, patternProperties, propertyNames: _names, ...old } = schema;
  if (old.type === "null") return { ...old, type: "string", nullable: true, enum: [null] };
  if (only !== undefined) old.enum = [only];
  if (patternProperties) delete old.additionalProperties;
  if (prefixItems) old.items = { anyOf: old.items ? [...prefixItems, old.items] : prefixItems };
  if (old.type === "array") old.items ??= {};
  for (const [open, closed, sign] of [
    ["exclusiveMinimum", "minimum", 1],
    ["exclusiveMaximum", "maximum", -1],
  ] as const) {
    const limit = old[open] as number | undefined;
    const isTighter = limit !== undefined && !(sign * (old[closed] as number) > sign * limit);
    if (isTighter) Object.assign(old, { [closed]: limit, [open]: true });
    else delete old[open];
  }

  // One member, with or without `null`, needs no `anyOf`.
  const { anyOf = [], ...own } = old;
  const [member, another] = anyOf.filter((one) => one.enum?.[0] !== null);
  if (!member?.type || another) return old;
  if (anyOf.length === 1) return { ...member, ...own };
  return { ...member, ...own, nullable: true, enum: member.enum && [...member.enum, null] };
}
