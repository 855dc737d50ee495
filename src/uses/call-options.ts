import type { NodePath, types as T } from "@babel/core";
import { Refusal } from "../errors";
import type { CallOptions, FieldOptions } from "../model/layout";
import { checkOption, choice, LAYOUT_RULES, type Rule } from "../options";
import { type Call, typeArgumentsOf, unwrap } from "../syntax";
import { readCustomList } from "./custom-types";
import { addHook, hookFor } from "./hooks";
import { entriesOf, type Entry, literalData, literalValue } from "./literals";
import type { ConversionOptions, TypedSource } from "./use";

/** For an option that is more than a word or a number, and has a reader of its own. */
const READ_APART: Rule = { expected: "an object", accepts: () => false };
const FIELD_LAYOUT = choice("fixed", "sparse");
const WIRE_NAME: Rule = { expected: "a string", accepts: (value) => typeof value === "string" };
const CONVERTED_FIELD = { as: WIRE_NAME, layout: FIELD_LAYOUT, default: READ_APART };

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
    },
    field: { ...CONVERTED_FIELD, check: READ_APART },
  },
};

/** Reads the type argument and the options of a call. */
export function readSource(macro: TypedSource["macro"], call: Call, scope: NodePath["scope"]): TypedSource {
  const [type, extraType] = typeArgumentsOf(call);
  if (!type) {
    throw new Refusal(
      call,
      `\`${macro}\` needs a type argument: write \`${macro}<MyType>()\` in a TypeScript file. ` +
        "If you did, an earlier step has removed the types: run record.macro before it.",
    );
  }
  if (extraType) throw new Refusal(extraType, `\`${macro}\` takes one type argument. Remove the rest.`);
  const conversion: ConversionOptions = {
    from: "value",
    defaults: new Map(),
    checks: new Map(),
    customs: [],
    hooks: [],
  };
  const source: TypedSource = { macro, call, type, options: {}, conversion, fieldNodes: new Map() };
  if (macro === "equals") return source;

  const [argument, extra] = call.arguments;
  if (extra) throw new Refusal(extra, `\`${macro}\` takes one argument, its options. Remove the rest.`);
  if (!argument) return source;

  const rules = RULES[macro];
  const fields = new Map<string, FieldOptions>();
  const readField = (field: Entry): void => {
    const options = valuesOf(field.value, rules.field, (entry) => {
      if (entry.name === "default")
        conversion.defaults.set(field.name, { value: literalData(entry.value), node: entry.value });
      else {
        const hook = addHook(conversion.hooks, `check ${field.name}`, hookFor(entry));
        conversion.checks.set(field.name, {
          hook,
          isFunction: /Function|Method/.test(unwrap(entry.value).type),
        });
      }
    });
    fields.set(field.name, options);
    source.fieldNodes.set(field.name, field.key);
  };
  const { from = "value", ...options } = valuesOf(argument, rules.call, (entry) => {
    if (entry.name === "fields") entriesOf(entry.value).forEach(readField);
    else if (entry.name === "check") conversion.check = addHook(conversion.hooks, "check", hookFor(entry));
    else conversion.customs = readCustomList(entry.value, scope, conversion.hooks);
  });
  conversion.from = from as ConversionOptions["from"];
  return { ...source, options: { ...(options as CallOptions), fields } };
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
