// Records and dictionaries: kept fields by name, then the rest as they come.
import {
  type FieldPlan,
  fieldsOf,
  isFlatRecord,
  layoutOf,
  refusesOtherKeys,
  sourceKey,
  takesAnyKey,
  targetKey,
} from "../../model/codec-plan";
import type { Slot } from "../../model/conversion";
import { patternText } from "../../model/pattern";
import type { Mode } from "../../model/scalars";
import { allows, type IndexSignature, isChoice, isDictionary, type ObjectShape } from "../../model/shape";
import { keyTest } from "../code/patterns";
import { arrayCode, isInherited, orderedCode, quote, WIDE } from "../module/snippets";
import { defaultOf } from "./absence";
import { blankTest, keepsBlankText } from "./blanks";
import { type Context, counted } from "./context";
import { unsetTest } from "./env";
import { groupingOf } from "./form-names";
import { emptyTest, keepsEmptyText } from "./form-presence";
import { unlessIdle } from "./patches";
import { withRules } from "./rules";

export function describeObject(context: Context, object: ObjectShape, tags: string[]): string {
  const { out, conversion } = context;
  const { plan, mode } = conversion;
  if (isDictionary(object)) return describeDictionary(context, object);
  const { kept, omittable } = layoutOf(plan, object);
  // A schema reports in field order, so it reads every field by name.
  const [named, enumerated] = plan.isSchema ? [fieldsOf(plan, object), []] : [kept, omittable];
  const slotOf = (field: FieldPlan): Slot => ({ shape: field.shape, holder: object, field });
  const signatures = object.indexes.length > 0 ? signaturesOf(context, object) : undefined;
  const steps: string[] = [];
  if (enumerated.length > 0) {
    const sparse = fieldsCode(context, enumerated, (field) => {
      const read = context.present(slotOf(field));
      return conversion.readsNullAsAbsent(field.shape) ? out.call("nullish", read) : read;
    });
    steps.push(out.call("sparse", sparse, signatures));
  } else if (signatures) steps.push(out.call("otherKeys", signatures));

  if (refusesOtherKeys(plan, object)) {
    const patterns = object.indexes.map(({ keys }) => keys);
    steps.push(out.call("noOtherKeys", patterns.length > 0 ? keyTest(out, patterns) : undefined));
  }

  const padding = conversion.variant.padsWithNull ? "() => null" : undefined;
  const fillerOf = (field: FieldPlan): string | undefined =>
    mode === "encode" ? padding : defaultOf(context, slotOf(field));
  const filled = enumerated.filter(fillerOf);
  if (filled.length > 0)
    steps.push(
      out.call(
        "filledWith",
        fieldsCode(context, filled, (field) => fillerOf(field) as string),
      ),
    );
  if (plan.isSchema && omittable.length > 0)
    steps.push(out.call("omittingAbsent", arrayCode(kept.map(({ name }) => quote(name)))));
  const isTag = (field: FieldPlan): boolean =>
    tags.includes(sourceKey(mode, field)) && isChoice(field.shape) && !field.check && !field.fallback;
  const fields = fieldsCode(context, named, (field) =>
    isTag(field) ? out.runtime("tag") : context.slot(slotOf(field)),
  );
  const isUsual =
    steps.length === 0 &&
    (mode === "encode" || (named.length <= WIDE && named.every((field) => isUsualField(mode, field))));
  const open = opening(context, object, !isUsual ? undefined : mode === "encode" ? "asObject" : "asRecord");
  const helper = mode === "encode" ? "jsonObject" : open ? "objectWith" : "object";
  return out.call(helper, fields, open, steps.length > 0 ? arrayCode(steps) : undefined);
}

const isUsualField = (mode: Mode, field: FieldPlan): boolean =>
  sourceKey(mode, field) === field.name && !isInherited(field.name) && !/^\d+$/.test(field.name);

/** What gives the fields of the input, unless that is the `usual` function. */
function opening(context: Context, object: ObjectShape, usual: string | undefined): string | undefined {
  const { out, conversion } = context;
  if (conversion.mode === "form" && !conversion.plan.isEnv) {
    if (isFlatRecord(conversion.plan)) return out.runtime("flatFields");
    const withKeys = conversion.plan.isStrict ? "strictFormKeys" : "formKeys";
    const open = out.call(
      object.indexes.length > 0 ? withKeys : "formFields",
      groupingOf(conversion, object),
    );
    return counted(context, object, open);
  }
  const { open } = conversion.objectTest([object]);
  return open === usual && !conversion.isUnbounded(object)
    ? undefined
    : counted(context, object, out.runtime(open));
}

function fieldsCode(
  { out, conversion }: Context,
  fields: FieldPlan[],
  readOf: (field: FieldPlan) => string,
): string {
  const entries = fields.map((field): [string, string] => {
    const [from, name, read] = [
      sourceKey(conversion.mode, field),
      targetKey(conversion.mode, field),
      readOf(field),
    ];
    return [name, from === name ? read : out.call("renamed", quote(from), read)];
  });
  return orderedCode(entries);
}

function describeDictionary(context: Context, object: ObjectShape): string {
  return context.out.call(
    "dictionary",
    valueOf(context, object, object.indexes[0] as IndexSignature),
    opening(context, object, "asDictionary"),
    takesAnyKey(context.conversion.plan, object) ? undefined : keyReader(context, object),
  );
}

function keyReader(context: Context, { indexes, isEmptyType }: ObjectShape): string {
  const { out } = context;
  const { keys, keyRules } = indexes[0] as IndexSignature;
  if (isEmptyType) return `(key, parent) => ${out.call("unknownKey", "parent", "key")}`;
  if (keyRules) return withRules(context, { kind: "string", rules: keyRules }, out.runtime("asIs"));
  return out.call("keyLike", quote(patternText(keys)), keyTest(out, [keys]));
}

function signaturesOf(context: Context, object: ObjectShape): string {
  const signatures = object.indexes.map((one) =>
    arrayCode([keyTest(context.out, [one.keys]), valueOf(context, object, one)]),
  );
  return arrayCode(signatures);
}

/** A key whose value is absent is left out. */
function valueOf(context: Context, holder: ObjectShape, { value: shape }: IndexSignature): string {
  const { out, conversion } = context;
  const slot = { shape, holder, isItem: true };
  if (conversion.plan.isEnv) return out.call("optional", context.slot(slot), unsetTest(context, shape));
  if (conversion.mode === "form" && keepsEmptyText(conversion, shape)) return context.slot(slot);
  const read = context.present(slot);
  if (conversion.mode === "form") return out.call("optional", read, emptyTest(context, shape));
  if (conversion.readsNullAsAbsent(shape)) return out.call("nullish", read);
  const isBlank = conversion.mode === "value" && blankTest(context, shape);
  if (isBlank && conversion.readsEmptyAsNull(shape) && !keepsBlankText(conversion, shape))
    return unlessIdle(context, slot, out.call("blankAsNull", read, isBlank));
  return isBlank && allows(shape, "undefined")
    ? unlessIdle(context, slot, out.call("optional", read, isBlank))
    : read;
}
