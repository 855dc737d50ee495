// The bodies of the functions for objects and lists.
import { type FieldPlan, fieldsOf, layoutOf, sourceKey, targetKey } from "../../model/codec-plan";
import type { Slot } from "../../model/conversion";
import {
  allows,
  type ArrayShape,
  type IndexSignature,
  isChoice,
  isDictionary,
  type ObjectShape,
  type TupleShape,
} from "../../model/shape";
import { Locals } from "../code/locals";
import { nameSet } from "../code/name-set";
import { titleOf } from "../code/shape-names";
import { arrayCode, member, objectCode, quote, WIDE } from "../module/snippets";
import { type Context, type Tags, unlessObject } from "./context";

export function objectBody(context: Context, object: ObjectShape, tags: Tags | undefined): string {
  const { test } = context.conversion.objectTest([object]);
  // The test of a union takes no more than that of a member with a required field.
  const isTested = tags && (test === "isRecord" || test === "isObject");
  const start = isTested ? "" : unlessObject(context.out, test);
  return (
    start + (isDictionary(object) ? dictionarySteps(context, object) : recordSteps(context, object, tags))
  );
}

function recordSteps(context: Context, object: ObjectShape, tags: Tags = {}): string {
  const { out, conversion } = context;
  const { plan, mode, variant } = conversion;
  const { kept, omittable } = layoutOf(plan, object);
  const named = plan.isSchema ? fieldsOf(plan, object) : kept;
  const tagOf = (field: FieldPlan): string | undefined =>
    isChoice(field.shape) && Object.hasOwn(tags, sourceKey(mode, field))
      ? tags[sourceKey(mode, field)]
      : undefined;
  const unread = named.filter((field) => !tagOf(field));
  const locals = new Locals(
    out,
    unread.map((field) => sourceKey(mode, field)),
  );
  const variableOf = (field: FieldPlan): string =>
    tagOf(field) ?? (locals.of(sourceKey(mode, field)) as string);
  const steps = unread.map((field) =>
    context.slot({ shape: field.shape, holder: object, field }, variableOf(field)),
  );
  // A read by name is quicker, until wide input of many shapes overflows the engine's cache of names.
  const start = `${locals.declare("input", unread.length > WIDE)} ${steps.join("\n")}
    ${plan.isStrict ? unlessKnownKeys(context, object) : ""}`;

  const isLeftOut = ({ shape }: FieldPlan): boolean =>
    mode === "encode" && !variant.padsWithNull && allows(shape, "undefined");
  const inLiteral = named.some(isLeftOut) ? named.slice(0, named.findIndex(isLeftOut)) : named;
  const result = objectCode(inLiteral.map((field) => [targetKey(mode, field), variableOf(field)]));
  if (plan.isSchema && omittable.length > 0) {
    const names = arrayCode(kept.map(({ name }) => quote(name)));
    return `${start} return ${out.call("leaveOutAbsent", result, names, "Object.keys(input)")};`;
  }
  const stores = named.slice(inLiteral.length).map((field) => {
    const store = `${member("result", field.wireName)} = ${variableOf(field)};`;
    return isLeftOut(field) ? `if (${variableOf(field)} !== void 0) ${store}` : store;
  });
  if (omittable.length > 0) stores.push(sparseSteps(context, object, omittable));
  return stores.length > 0
    ? `${start} const result = ${result}; ${stores.join("\n")} return result;`
    : `${start} return ${result};`;
}

function unlessKnownKeys({ out, conversion: { plan, mode } }: Context, object: ObjectShape): string {
  const keys = fieldsOf(plan, object).map((field) => sourceKey(mode, field));
  const isOther =
    keys.length > WIDE
      ? `!${nameSet(out, `${titleOf(object)}Keys`, keys)}.has(key)`
      : keys.map((key) => `key !== ${quote(key)}`).join(" && ");
  return `for (const key in input) ${isOther && `if (${isOther})`} return;`;
}

const skipAbsent = ({ conversion }: Context, { shape }: Slot): string =>
  `if (item ${conversion.readsNullAsAbsent(shape) ? "== null" : "=== void 0"}) continue;`;

function sparseSteps(context: Context, holder: ObjectShape, fields: FieldPlan[]): string {
  const { out, conversion } = context;
  const cases = fields.map((field) => {
    const slot = { shape: field.shape, holder, field };
    return `case ${quote(sourceKey(conversion.mode, field))}:
      ${skipAbsent(context, slot)}
      ${context.present(slot, "item")}
      ${member("result", targetKey(conversion.mode, field))} = item;
      break;`;
  });
  return `let keyCount = 0;
    for (const key in input) if (${out.call("hasOwn", "input", "key")}) {
      keyCount++;
      let item = input[key];
      switch (key) { ${cases.join("\n")} }
    }
    if (${out.call("hasUnlisted", "input", "keyCount")}) return;`;
}

function dictionarySteps(context: Context, holder: ObjectShape): string {
  const { out } = context;
  const slot = { shape: (holder.indexes[0] as IndexSignature).value, holder, isItem: true };
  return `const result = {};
    for (const key in input) if (${out.call("hasOwn", "input", "key")}) {
      let item = input[key];
      ${skipAbsent(context, slot)}
      ${context.present(slot, "item")}
      ${out.call("put", "result", "key", "item")};
    }
    return result;`;
}

export function listBody(context: Context, list: ArrayShape | TupleShape): string {
  const [leading, rest] = list.kind === "array" ? [[], list.element] : [list.leading, list.rest];
  const isWrongLength = !rest
    ? ` || input.length !== ${leading.length}`
    : leading.length > 0
      ? ` || input.length < ${leading.length}`
      : "";
  const variables = leading.map((_, index) => `item${index}`);
  const start = `if (!Array.isArray(input)${isWrongLength}) return;
    ${leading.map((shape, index) => `let item${index} = input[${index}]; ${context.slot({ shape, holder: list }, `item${index}`)}`).join("\n")}`;
  if (!rest) return `${start} return ${arrayCode(variables)};`;
  return `${start}
    const result = ${leading.length > 0 ? arrayCode(variables) : context.out.call("listFor", "input")};
    for (let index = ${leading.length}; index < input.length; index++) {
      let item = input[index];
      ${context.slot({ shape: rest, holder: list, isItem: true }, "item")}
      result[index] = item;
    }
    return result;`;
}
