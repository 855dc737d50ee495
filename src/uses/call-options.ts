import type { types as T } from "@babel/core";
import { Refusal } from "../errors";
import type { CallOptions, FieldOptions } from "../model/layout";
import { checkOption, choice, LAYOUT_RULES, type Rule } from "../options";
import { type Call, staticKey, typeArgumentsOf, unwrap } from "../syntax";
import type { TypedSource } from "./use";

const OBJECT: Rule = { expected: "an object", accepts: () => false };
const FIELD_LAYOUT = choice("fixed", "sparse");
const WIRE_NAME: Rule = { expected: "a string", accepts: (value) => typeof value === "string" };

const RULES: Record<"record" | "codec", Record<"call" | "field", Record<string, Rule>>> = {
  record: { call: { ...LAYOUT_RULES, fields: OBJECT }, field: { layout: FIELD_LAYOUT } },
  codec: {
    call: { absent: choice("omit", "null"), ...LAYOUT_RULES, fields: OBJECT },
    field: { as: WIRE_NAME, layout: FIELD_LAYOUT },
  },
};

/** Reads the type argument and the options of a `record`, `codec` or `equals` call. */
export function readSource(macro: TypedSource["macro"], call: Call): TypedSource {
  const [type, extraType] = typeArgumentsOf(call);
  if (!type) {
    throw new Refusal(
      call,
      `\`${macro}\` needs a type argument: write \`${macro}<MyType>()\` in a TypeScript file. ` +
        "If you did, an earlier step has removed the types: run record.macro before it.",
    );
  }
  if (extraType) throw new Refusal(extraType, `\`${macro}\` takes one type argument. Remove the rest.`);
  const source: TypedSource = { macro, call, type, options: {}, fieldNodes: new Map() };
  if (macro === "equals") return source;

  const [argument, extra] = call.arguments;
  if (extra) throw new Refusal(extra, `\`${macro}\` takes one argument, its options. Remove the rest.`);
  if (!argument) return source;

  const rules = RULES[macro];
  const fields = new Map<string, FieldOptions>();
  const plain = entriesOf(argument).filter((entry) => entry.name !== "fields");
  for (const group of entriesOf(argument).filter((entry) => entry.name === "fields")) {
    for (const field of entriesOf(group.value)) {
      fields.set(field.name, valuesOf(entriesOf(field.value), rules.field));
      source.fieldNodes.set(field.name, field.key);
    }
  }
  return { ...source, options: { ...(valuesOf(plain, rules.call) as CallOptions), fields } };
}

interface Entry {
  name: string;
  key: T.Node;
  value: T.Node;
}

function notLiteral(node: T.Node): Refusal {
  return new Refusal(
    node,
    "Options are read at compile time, so they must be literals. Write the value here.",
  );
}

function entriesOf(node: T.Node): Entry[] {
  const object = unwrap(node);
  if (object.type !== "ObjectExpression") {
    throw new Refusal(
      node,
      "Options are read at compile time, so they must be an object literal. Write the object here.",
    );
  }
  return object.properties.map((property) => {
    if (property.type !== "ObjectProperty") throw notLiteral(property);
    const name = staticKey(property.key, property.computed);
    if (name === undefined) throw notLiteral(property.key);
    return { name, key: property.key, value: property.value };
  });
}

function valuesOf(entries: Entry[], rules: Record<string, Rule>): Record<string, unknown> {
  return Object.fromEntries(
    entries.map(({ name, key, value: node }) => {
      const unknownName = checkOption(rules, name, undefined);
      if (unknownName) throw new Refusal(key, unknownName);
      const value = literalValue(unwrap(node));
      const badValue = checkOption(rules, name, value);
      if (badValue) throw new Refusal(node, badValue);
      return [name, value];
    }),
  );
}

function literalValue(node: T.Node): unknown {
  if (node.type === "NumericLiteral" || node.type === "BooleanLiteral") return node.value;
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "NumericLiteral") {
    return -node.argument.value;
  }
  const text = staticKey(node, true);
  if (text === undefined) throw notLiteral(node);
  return text;
}
