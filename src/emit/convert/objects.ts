// Records and dictionaries: kept fields by name, then the rest as they come.
import { type FieldPlan, fieldsOf, isFlatRecord, sourceKey } from "../../model/codec-plan";
import { patternText } from "../../model/pattern";
import { allows, type IndexSignature, isDictionary, type ObjectShape } from "../../model/shape";
import { nameList } from "../code/name-set";
import { titleOf } from "../code/shape-names";
import { matches } from "../code/patterns";
import { caseLabels, hasOwn, isInherited, key, literal, member, quote, WIDE } from "../code/snippets";
import type { RuntimeName } from "../module/linker";
import { type At, AT_NAME, type Conversion, HERE, withVariables } from "./conversion";
import { expected, fail } from "./faults";
import { groupingOf } from "../form/names";
import { hasValue, keepsEmptyText } from "../form/presence";
import { unlessBlank } from "../schema/blanks";
import { defaultOf } from "./absence";
import { withRules } from "../schema/rules";

/** The test that a value can be read as one of `objects`, and the word for that in a message. */
export function objectTest(
  { mode, plan }: Conversion,
  objects: ObjectShape[],
): [test: RuntimeName, what: string] {
  const hasRequired = (object: ObjectShape): boolean =>
    fieldsOf(plan, object).some(
      ({ shape, fallback }) => !allows(shape, "undefined") && (mode === "encode" || !fallback),
    );
  const isNameless = objects.length > 0 && objects.every(({ shapes }) => shapes.size === 0);
  if (mode !== "encode" && isNameless) return ["ownsItsData", "object"];
  if (mode !== "encode") return [objects.every(hasRequired) ? "isRecord" : "isSurelyRecord", "object"];
  // A built-in may well have a record's required fields. With none to miss, it would be written as an empty object.
  if (objects.some(hasRequired)) return ["isObject", "object"];
  return [objects.some(({ shapes }) => shapes.size > 0) ? "isSurelyRecord" : "isDictionary", "plain object"];
}

/**
 * Code that is true if `input` fails `test`. A read in a shared helper meets every type of the app and is slow,
 * so the usual case is settled here.
 */
export function fails({ out }: Conversion, test: RuntimeName): string {
  return `${test === "isRecord" ? "input?.constructor !== Object && " : ""}!${out.call(test, "input")}`;
}

/** The body of a function that converts an object. */
export function objectBody(conversion: Conversion, object: ObjectShape): string {
  const { out } = conversion;
  const steps = `const path = ${conversion.pathOf(object)}; ${withVariables(objectSteps(conversion, object))}`;
  if (conversion.mode === "form" && isFlatRecord(conversion.plan))
    return `input = ${out.call("flatFields", "input")}; ${steps}`;
  if (conversion.mode === "form")
    return `input = ${out.call("formFields", "input", HERE, groupingOf(conversion, object))}; if (!input) return; ${steps}`;
  const [test, what] = objectTest(conversion, [object]);
  if (test === "ownsItsData")
    return `if (${fails(conversion, test)}) return ${out.call("expectedDictionary", "input", HERE)}; ${steps}`;
  return `if (${fails(conversion, test)}) return ${expected(conversion, what, "input", HERE)}; ${steps}`;
}

/**
 * Statements that return the conversion of `input`, which is an object. They use `path` and may assign `value`.
 *
 * @param tags The keys of `input` whose values are known to fit.
 */
export function objectSteps(conversion: Conversion, object: ObjectShape, tags: string[] = []): string {
  const { mode, plan, variant } = conversion;
  const layout = plan.layoutOf(object);
  const [kept, omittable] = [layout.kept, layout.omittable].map((list) =>
    list.map((field) => plan.fieldOf(object, field)),
  ) as [FieldPlan[], FieldPlan[]];
  // A read by name is quicker on input of several shapes, until wide input overflows the engine's cache of names.
  const readOf = (field: FieldPlan): [source: string, at: At] => {
    const from = sourceKey(mode, field);
    if (mode !== "form" && isInherited(from))
      return [conversion.out.call("ownValue", "input", quote(from)), `path, ${quote(from)}`];
    if (mode !== "form" && kept.length > WIDE) return [`input[field = ${quote(from)}]`, "path, field"];
    return [member("input", from), `path, ${quote(from)}`];
  };
  const convert = (field: FieldPlan): string => {
    const { shape, check } = field;
    const from = sourceKey(mode, field);
    if (
      tags.includes(from) &&
      shape.kind === "literal" &&
      typeof shape.value !== "bigint" &&
      !check &&
      !shape.rules
    )
      return literal(shape.value);
    return conversion.anyValue(shape, ...readOf(field), field);
  };
  const objectOf = (fields: FieldPlan[]): string =>
    `{ ${fields.map((field) => `${key(targetKey(conversion, field))}: ${convert(field)}`).join(", ")} }`;
  if (plan.isSchema && omittable.length > 0)
    return inFieldOrder(conversion, object, objectOf(fieldsOf(plan, object)), kept);

  const isLeftOut = ({ shape }: FieldPlan): boolean =>
    mode === "encode" && !variant.padsWithNull && allows(shape, "undefined");
  const firstGuard = kept.findIndex(isLeftOut);
  const inLiteral = firstGuard < 0 ? kept : kept.slice(0, firstGuard);
  const steps = kept.slice(inLiteral.length).map((field) => {
    const target = member("result", field.wireName);
    if (!isLeftOut(field)) return `${target} = ${convert(field)};`;
    const [source, at] = readOf(field);
    return `if ((value = ${source}) !== void 0) ${target} = ${conversion.present(field.shape, "value", at)};`;
  });
  if (omittable.length > 0 || object.indexes.length > 0)
    steps.push(enumeration(conversion, object, kept, omittable));
  for (const field of mode === "encode" ? [] : omittable) {
    const [{ name }, fallback] = [field, defaultOf(field)];
    if (fallback)
      steps.push(`if (!${hasOwn("result", quote(name))}) ${member("result", name)} = ${fallback};`);
  }
  if (variant.padsWithNull && omittable.length > 0) {
    const names = omittable.map(({ wireName }) => quote(wireName)).join(", ");
    steps.push(`for (const name of [${names}]) if (!${hasOwn("result", "name")}) result[name] = null;`);
  }
  const start = objectOf(inLiteral);
  return steps.length > 0
    ? `const result = ${start}; ${steps.join("\n")} return result;`
    : `return ${start};`;
}

const targetKey = ({ mode }: Conversion, field: FieldPlan): string =>
  mode === "encode" ? field.wireName : field.name;

/** A schema reports in field order, so it converts every field first, and then leaves out what is absent. */
function inFieldOrder(
  conversion: Conversion,
  object: ObjectShape,
  values: string,
  kept: FieldPlan[],
): string {
  const { out, mode, plan } = conversion;
  const fields = fieldsOf(plan, object);
  const renames = fields.filter((field) => sourceKey(mode, field) !== field.name);
  // A field's own name is no key of the input once the field is renamed.
  const sources = new Set(fields.map((field) => sourceKey(mode, field)));
  const toName = [
    ...renames.map(({ name, wireName }) => `name === ${quote(wireName)} ? ${quote(name)} : `),
    ...renames.filter(({ name }) => !sources.has(name)).map(({ name }) => `name === ${quote(name)} ? [] : `),
  ];
  const given = `Object.keys(input)${renames.length > 0 ? `.flatMap((name) => ${toName.join("")}name)` : ""}`;
  return `const result = ${values};
    ${object.indexes.length > 0 ? enumeration(conversion, object, fields, []) : ""}
    return ${out.call("leaveOutAbsent", "result", `[${kept.map(({ name }) => quote(name)).join(", ")}]`, given)};`;
}

/** A loop over the keys of `input`, for omittable fields and index signatures. */
function enumeration(
  conversion: Conversion,
  object: ObjectShape,
  done: FieldPlan[],
  omittable: FieldPlan[],
): string {
  const { out, mode } = conversion;
  const cases = omittable.map((field) => {
    const store = `${member("result", targetKey(conversion, field))} = ${conversion.present(field.shape, "item", AT_NAME)};`;
    return `case ${quote(sourceKey(mode, field))}: if (${conversion.isPresent(field.shape, "item")}) ${store} break;`;
  });
  const other = signatures(conversion, object);
  if (other) {
    const fields = [...done, ...omittable];
    const sources = new Set(fields.map((field) => sourceKey(mode, field)));
    const taken = fields.map((field) => targetKey(conversion, field)).filter((name) => !sources.has(name));
    if (done.length > 0) cases.push(`${caseLabels(done.map((field) => sourceKey(mode, field)))} break;`);
    const isAdmitted = object.indexes.map(({ keys }) => matches(out, keys, "name"));
    const guard = isAdmitted.includes("true") ? "" : `if (${isAdmitted.join(" || ")})`;
    if (taken.length > 0)
      cases.push(
        `${caseLabels(taken)} ${guard} ${fail(conversion, "this key is taken by a renamed field", AT_NAME)}; break;`,
      );
  }
  const handle =
    cases.length > 0 ? `switch (name) { ${cases.join("\n")} ${other && `default: ${other}`} }` : other;
  if (omittable.length === 0) {
    const isOwn = mode === "form" ? "name" : hasOwn("input", "name");
    return `for (const name in input) if (${isOwn}) { const item = input[name]; ${handle} }`;
  }
  // A second round takes the fields that only a read by name finds, such as the getters of a class.
  const names = nameList(
    out,
    `keysOf${titleOf(object)}`,
    omittable.map((field) => sourceKey(mode, field)),
  );
  return `let source = input, count = 0;
    do {
      for (const name in source) if (${hasOwn("source", "name")}) { count++; const item = source[name]; ${handle} }
    } while (source === input && (source = ${out.call("unlistedIn", "input", "count", names)}));`;
}

/** Statements that store `item` under `name`, if an index signature admits that key. */
function signatures(conversion: Conversion, object: ObjectShape): string {
  const { out, mode, plan } = conversion;
  const put = (value: string): string => `${out.call("put", "result", "name", value)};`;
  const store = ({ value }: IndexSignature): string => {
    if (mode === "form" && keepsEmptyText(conversion, value))
      return put(conversion.anyValue(value, "item", AT_NAME));
    const isPresent =
      mode === "form"
        ? hasValue(conversion, value, "item")
        : allows(value, "undefined")
          ? conversion.isPresent(value, mode === "value" ? unlessBlank(conversion, value, "item") : "item")
          : "item !== void 0";
    return `if (${isPresent}) ${put(conversion.present(value, "item", AT_NAME))}`;
  };
  const [first] = object.indexes;
  if (first && isDictionary(object)) {
    // With nothing else to hold, a dictionary keeps every key: stored data may break its pattern.
    const { keys, keyRules } = first;
    if (keyRules?.length)
      return `if (${withRules(conversion, keyRules, "string", "name", AT_NAME)} !== void 0) { ${store(first)} }`;
    if (!plan.isSchema || keys.kind === "string" || (keys.kind === "numeric key" && mode === "json"))
      return store(first);
    const wrongKey = fail(conversion, `expected a key like ${patternText(keys)}`, AT_NAME);
    return `if (!(${matches(out, keys, "name")})) ${wrongKey}; else ${store(first)}`;
  }
  const general = object.indexes.find(({ keys }) => keys.kind === "string");
  const narrow = object.indexes.filter((signature) => signature !== general);
  const branches = narrow.map(
    (signature) => `if (${matches(out, signature.keys, "name")}) { ${store(signature)} }`,
  );
  return [...branches, ...(general ? [store(general)] : [])].join(" else ");
}
