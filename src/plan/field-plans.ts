// What the options of a `codec` or `schema` call decide for each object and each field.
import { Refusal } from "../errors";
import type { CodecPlan, FieldPlan } from "../model/codec-plan";
import { fitLiteral } from "../model/default-value";
import { planRecord, type RecordPlan } from "../model/layout";
import type { FieldModel } from "../model/record";
import { allows, childrenOf, membersOf, type ObjectShape, type Shape } from "../model/shape";
import type { Settings } from "../options";
import { remember } from "../remember";
import type { WrittenFields, WrittenField, TypedSource } from "../uses/use";
import { checkFieldOptions } from "./field-options";
import { writtenFieldOf, type AssignedOptions } from "./option-paths";

type FieldPlans = Pick<CodecPlan, "layoutOf" | "fieldOf">;

/** A list can hold itself, so lists in lists are compared only this deep. */
const LISTS_COMPARED = 6;

export const omitsAbsent = ({ macro, options }: TypedSource): boolean =>
  macro === "schema" && options.absent === "omit";

export function planFields(
  source: TypedSource,
  typeName: string,
  assigned: AssignedOptions,
  settings: Settings,
): FieldPlans {
  const { own, levels } = assigned;
  const layouts = new Map<ObjectShape, RecordPlan>();
  const layoutOf = (shape: ObjectShape): RecordPlan =>
    remember(layouts, shape, () => {
      const given = levels.get(shape) ?? [];
      const names = given.flatMap((level) => [...level.keys()]);
      const fields = new Map(names.map((name) => [name, writtenFieldOf(given, name) as WrittenField]));
      const plan = planRecord(shape.record, { ...(own.has(shape) && source.options), fields }, settings);
      if (!omitsAbsent(source)) return plan;
      const mayLack = ({ name }: FieldModel): boolean => allows(shape.shapes.get(name) as Shape, "undefined");
      return {
        fields: plan.fields,
        layout: "sparse",
        reason: "the call's absent option",
        nearThreshold: false,
        kept: plan.fields.filter((field) => !mayLack(field)),
        omittable: plan.fields.filter(mayLack),
      };
    });

  const renames = source.macro !== "schema" || /^(json|env)$/.test(source.conversion.from);
  const fieldOf = (object: ObjectShape, { name, wireName = name }: FieldModel): FieldPlan => {
    const shape = object.shapes.get(name) as Shape;
    const entry = writtenFieldOf(levels.get(object) ?? [], name);
    const plain = { name, wireName: renames ? (entry?.as ?? wireName) : name, shape };
    if (!entry) return plain;
    const { check, message, defaultWarning } = entry;
    return { ...plain, fallback: fallbackOf(entry, shape, layoutOf), check, message, defaultWarning };
  };

  const checkLevel = (entries: WrittenFields | undefined, path: string): void => {
    if (!entries) return;
    const objects = [...levels].flatMap(([shape, given]) => (given.includes(entries) ? [shape] : []));
    const owner = path ? `\`${path.slice(0, -1)}\` in \`${typeName}\`` : `\`${typeName}\``;
    checkFieldOptions(
      entries,
      owner,
      objects.map(({ record }) => record),
    );
    for (const [name, entry] of entries) {
      const shapes = objects.flatMap((object) => object.shapes.get(name) ?? []);
      checkDefault(entry, shapes, `\`${path}${name}\` in \`${typeName}\``, layoutOf);
      checkLevel(entry.fields, `${path}${name}.`);
    }
  };
  checkLevel(source.options.fields, "");
  return { layoutOf, fieldOf };
}

/** In a union, a literal is the default of those members whose field allows it. */
function fallbackOf(
  entry: WrittenField,
  shape: Shape,
  layoutOf: FieldPlans["layoutOf"],
): FieldPlan["fallback"] {
  const given = entry.default;
  return (
    given && (given.hook === undefined ? fitLiteral(given.value, shape, layoutOf) : { hook: given.hook })
  );
}

/** @param shapes The field's type in each object that has it. */
function checkDefault(
  entry: WrittenField,
  shapes: Shape[],
  field: string,
  layoutOf: FieldPlans["layoutOf"],
): void {
  if (!entry.default) return;
  const { node, hook } = entry.default;
  if (!shapes.some((shape) => fallbackOf(entry, shape, layoutOf)))
    throw new Refusal(
      node,
      `This default is not of the type of ${field}. Give a value that the field allows.`,
    );
  if (hook !== undefined && !areAlike(shapes)) {
    throw new Refusal(
      node,
      `${field} has another type in each member of a union, and only a literal shows which one a default is for. ` +
        'Write a literal; for a member of an enum, its value, as in `"low" as Level`.',
    );
  }
}

/** Whether the same values are present in all of `shapes`, whatever their rules and options. */
function areAlike(shapes: Shape[]): boolean {
  const ids = new Map<object, number>();
  const describe = (shape: Shape, depth: number): unknown => {
    if (shape.kind === "object") return remember(ids, shape.record, () => ids.size);
    if (shape.kind === "literal") return `${typeof shape.value} ${shape.value}`;
    if (shape.kind === "custom") return `custom ${shape.index}`;
    return [shape.kind, depth > 0 && childrenOf(shape).map(([, child]) => describe(child, depth - 1))];
  };
  const present = (shape: Shape): Shape[] => membersOf(shape).filter(({ kind }) => kind !== "undefined");
  return (
    new Set(shapes.map((shape) => JSON.stringify(present(shape).map((one) => describe(one, LISTS_COMPARED)))))
      .size === 1
  );
}
