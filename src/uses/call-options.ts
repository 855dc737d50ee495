import type { NodePath, types as T } from "@babel/core";
import { Refusal } from "../errors";
import { checkOption, choice, LAYOUT_RULES, type Rule } from "../options";
import { type Call, typeArgumentsOf, unwrap } from "../syntax";
import { readCustomList } from "./custom-types";
import { addHook, hookFor, lazyHookFor } from "./hooks";
import { entriesOf, type Entry, literalData, literalValue } from "./literals";
import type { ConversionOptions, FieldEntries, FieldEntry, Hook, TypedSource } from "./use";

/** For an option that is more than a word or a number, and has a reader of its own. */
const READ_APART: Rule = { expected: "an object", accepts: () => false };
const FIELD_LAYOUT = choice("fixed", "sparse");
const TEXT: Rule = { expected: "a string", accepts: (value) => typeof value === "string" };
const SWITCH: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean" };
const CONVERTED_FIELD = { as: TEXT, layout: FIELD_LAYOUT, default: READ_APART, fields: READ_APART };

const RULES: Record<"record" | "codec" | "schema", Record<"call" | "field", Record<string, Rule>>> = {
  record: { call: { ...LAYOUT_RULES, fields: READ_APART }, field: { layout: FIELD_LAYOUT } },
  codec: {
    call: { absent: choice("omit", "null"), ...LAYOUT_RULES, fields: READ_APART, types: READ_APART },
    field: CONVERTED_FIELD,
  },
  schema: {
    call: {
      from: choice("value", "json", "form"),
      ...LAYOUT_RULES,
      fields: READ_APART,
      check: READ_APART,
      types: READ_APART,
      messages: READ_APART,
      blanks: choice("absent"),
      absent: choice("omit"),
      jsonSchema: SWITCH,
    },
    field: { ...CONVERTED_FIELD, check: READ_APART, message: TEXT, defaultWarning: SWITCH },
  },
};

/** Reads the type argument and the options of a call. */
export function readSource(macro: TypedSource["macro"], call: Call, scope: NodePath["scope"]): TypedSource {
  const types = typeArgumentsOf(call);
  const [type] = types;
  if (!type) {
    throw new Refusal(
      call,
      `\`${macro}\` needs a type argument: write \`${macro}<MyType>()\` in a TypeScript file. ` +
        "If you did, an earlier step has removed the types: run record.macro before it.",
    );
  }
  // The second of a schema's is the input type that clients see, which only `tsc` reads.
  const extraType = types[macro === "schema" ? 2 : 1];
  if (extraType) {
    const count = macro === "schema" ? "a type and an input type" : "one type argument";
    throw new Refusal(extraType, `\`${macro}\` takes ${count}. Remove the rest.`);
  }
  const conversion: ConversionOptions = { from: "value", customs: [], hooks: [] };
  const source: TypedSource = { macro, call, type, options: {}, conversion };
  if (macro === "equals") return source;

  const [argument, extra] = call.arguments;
  if (extra) throw new Refusal(extra, `\`${macro}\` takes one argument, its options. Remove the rest.`);
  if (!argument) return source;

  const { hooks } = conversion;
  const fields: FieldEntries = new Map();
  const {
    from = "value",
    blanks,
    jsonSchema,
    ...options
  } = valuesOf(argument, RULES[macro].call, (entry) => {
    const { name, value } = entry;
    if (name === "fields")
      for (const field of readFields(value, RULES[macro].field, hooks, "")) fields.set(...field);
    else if (name === "check" || name === "messages") conversion[name] = addHook(hooks, name, hookFor(entry));
    else conversion.customs = readCustomList(value, scope, hooks);
  });
  Object.assign(conversion, { from, blanks, jsonSchema });
  return { ...source, options: { ...options, fields } };
}

/** @param owner The names of the fields around these, which go into the names of hooks. */
function readFields(object: T.Node, rules: Record<string, Rule>, hooks: Hook[], owner: string): FieldEntries {
  const read = ({ name, key, value }: Entry): FieldEntry => {
    const path = `${owner} ${name}`;
    const field: FieldEntry = { key };
    const plain = valuesOf(value, rules, (entry) => {
      if (entry.name === "fields") field.fields = readFields(entry.value, rules, hooks, path);
      else if (entry.name === "default") field.default = readDefault(entry, hooks, path);
      else {
        const isFunction = /Function|Method/.test(unwrap(entry.value).type);
        field.check = { hook: addHook(hooks, `check ${path}`, hookFor(entry)), isFunction };
      }
    });
    return { ...plain, ...field };
  };
  return new Map(entriesOf(object).map((entry) => [entry.name, read(entry)]));
}

function readDefault(entry: Entry, hooks: Hook[], path: string): FieldEntry["default"] {
  const node = entry.value;
  const literal = literalData(node);
  return literal
    ? { ...literal, node }
    : { hook: addHook(hooks, `default ${path}`, lazyHookFor(entry)), node };
}

/** The plain options in `object`. The others go to `readApart`, in the order written. */
function valuesOf(
  object: T.Node,
  rules: Record<string, Rule>,
  readApart: (entry: Entry) => void,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const entry of entriesOf(object)) {
    const { name, key, value: node } = entry;
    const unknownName = checkOption(rules, name, undefined);
    if (unknownName) throw new Refusal(key, unknownName);
    if (rules[name] === READ_APART) {
      readApart(entry);
      continue;
    }
    values[name] = literalValue(unwrap(node));
    const badValue = checkOption(rules, name, values[name]);
    if (badValue) throw new Refusal(node, badValue);
  }
  return values;
}
