import type { NodePath, types as T } from "@babel/core";
import { Refusal } from "../errors";
import { checkOption, choice, SHARED_OPTIONS, type OptionSpec } from "../options";
import { type Call, typeArgumentsOf, unwrap } from "../syntax";
import { readCustomList } from "./custom-types";
import { addHook, hookFor, lazyHookFor } from "./hooks";
import { optionsIn, type WrittenOption, literalData, literalValue } from "./literals";
import type { ConversionOptions, WrittenFields, WrittenField, Hook, TypedSource } from "./use";

/** For an option that is more than a word or a number, and has a reader of its own. */
const READ_APART: OptionSpec = { expected: "an object", accepts: () => false };
const FIELD_LAYOUT = choice("fixed", "sparse");
const TEXT: OptionSpec = { expected: "a string", accepts: (value) => typeof value === "string" };
const SWITCH: OptionSpec = { expected: "true or false", accepts: (value) => typeof value === "boolean" };
const CONVERTED_FIELD = { as: TEXT, layout: FIELD_LAYOUT, default: READ_APART, fields: READ_APART };

const CALL_OPTIONS: Record<
  "record" | "codec" | "schema",
  Record<"call" | "field", Record<string, OptionSpec>>
> = {
  record: { call: { ...SHARED_OPTIONS, fields: READ_APART }, field: { layout: FIELD_LAYOUT } },
  codec: {
    call: { absent: choice("omit", "null"), ...SHARED_OPTIONS, fields: READ_APART, types: READ_APART },
    field: CONVERTED_FIELD,
  },
  schema: {
    call: {
      from: choice("value", "json", "form", "env"),
      strict: SWITCH,
      codes: SWITCH,
      ...SHARED_OPTIONS,
      fields: READ_APART,
      check: READ_APART,
      types: READ_APART,
      messages: READ_APART,
      blanks: choice("absent"),
      absent: choice("omit"),
      jsonSchema: READ_APART,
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
  const fields: WrittenFields = new Map();
  const {
    from = "value",
    blanks,
    strict,
    codes,
    ...options
  } = valuesOf(argument, CALL_OPTIONS[macro].call, (entry) => {
    const { name, value } = entry;
    if (name === "fields")
      for (const field of readFields(value, CALL_OPTIONS[macro].field, hooks, "")) fields.set(...field);
    else if (name === "check" || name === "messages") conversion[name] = addHook(hooks, name, hookFor(entry));
    else if (name === "jsonSchema") conversion.jsonSchema = readJsonSchema(value);
    else conversion.customs = readCustomList(value, scope, hooks);
  });
  if (strict && from === "env")
    throw new Refusal(
      argument,
      "The environment holds other programs' variables too, so it cannot be read strictly. Remove `strict`.",
    );
  Object.assign(conversion, { from, blanks, strict, codes });
  return { ...source, options: { ...options, fields } };
}

function readJsonSchema(node: T.Node): ConversionOptions["jsonSchema"] {
  if (unwrap(node).type === "ObjectExpression")
    return { formats: valuesOf(node, { formats: SWITCH }).formats === true };
  const value = literalValue(unwrap(node));
  const problem = checkOption(
    { jsonSchema: { ...SWITCH, expected: "true, false or { formats: true }" } },
    "jsonSchema",
    value,
  );
  if (problem) throw new Refusal(node, problem);
  return value ? { formats: false } : undefined;
}

/** @param owner The names of the fields around these, which go into the names of hooks. */
function readFields(
  object: T.Node,
  specs: Record<string, OptionSpec>,
  hooks: Hook[],
  owner: string,
): WrittenFields {
  const read = ({ name, key, value }: WrittenOption): WrittenField => {
    const path = `${owner} ${name}`;
    const field: WrittenField = { key };
    const plain = valuesOf(value, specs, (entry) => {
      if (entry.name === "fields") field.fields = readFields(entry.value, specs, hooks, path);
      else if (entry.name === "default") field.default = readDefault(entry, hooks, path);
      else {
        const isFunction = /Function|Method/.test(unwrap(entry.value).type);
        field.check = { hook: addHook(hooks, `check ${path}`, hookFor(entry)), isFunction };
      }
    });
    return { ...plain, ...field };
  };
  return new Map(optionsIn(object).map((entry) => [entry.name, read(entry)]));
}

function readDefault(entry: WrittenOption, hooks: Hook[], path: string): WrittenField["default"] {
  const node = entry.value;
  const literal = literalData(node);
  return literal
    ? { ...literal, node }
    : { hook: addHook(hooks, `default ${path}`, lazyHookFor(entry)), node };
}

/** The plain options in `object`. The others go to `readApart`, in the order written. */
function valuesOf(
  object: T.Node,
  specs: Record<string, OptionSpec>,
  readApart?: (entry: WrittenOption) => void,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const entry of optionsIn(object)) {
    const { name, key, value: node } = entry;
    const unknownName = checkOption(specs, name, undefined);
    if (unknownName) throw new Refusal(key, unknownName);
    if (specs[name] === READ_APART) {
      readApart?.(entry);
      continue;
    }
    values[name] = literalValue(unwrap(node));
    const badValue = checkOption(specs, name, values[name]);
    if (badValue) throw new Refusal(node, badValue);
  }
  return values;
}
