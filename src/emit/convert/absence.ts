// What a place gets when its value is missing: a default, `undefined`, `null` or a fault.
import type { FieldPlan } from "../../model/codec-plan";
import { allows, membersOf, type Shape } from "../../model/shape";
import { unlessEmpty } from "../form/presence";
import { unlessBlank } from "../schema/blanks";
import { type At, type Conversion, hookIn, isInside, readOnce } from "./conversion";
import { fail, required } from "./faults";
import { dataCode } from "./hooks";

export function defaultOf({ fallback }: FieldPlan): string | undefined {
  return fallback && (fallback.hook ? `${hookIn("path", fallback.hook)}()` : dataCode(fallback.value));
}

/** Code that gives what `convert` does for `source`, unless that is absent. It may use the variable `value`. */
export function unlessAbsent(
  conversion: Conversion,
  shape: Shape,
  [source, at]: [source: string, at: At],
  convert: (source: string) => string,
  field: FieldPlan | undefined,
): string {
  const { mode } = conversion;
  const fallback = mode === "encode" ? undefined : field && defaultOf(field);
  if (mode === "form") return unlessEmpty(conversion, shape, [source, at], convert, fallback, field);

  const unblanked = field || isNeverBlank(shape, at) ? unlessBlank(conversion, shape, source) : source;
  const isOptional = allows(shape, "undefined");
  if (!isOptional && !fallback && unblanked === source) return convert(source);
  const [given, value] = readOnce(unblanked);
  const absent = (): string => {
    if (mode !== "encode") return fallback ?? (isOptional ? "void 0" : required(conversion, at, shape));
    const isNullTaken = !field && allows(shape, "null");
    return isNullTaken
      ? fail(conversion, "undefined cannot be written here, where null is a value too", at)
      : "null";
  };
  const isAbsent = mode === "json" && isOptional && !allows(shape, "null") ? "== null" : "=== void 0";
  return `${given} ${isAbsent} ? ${absent()} : ${convert(value)}`;
}

/** An item of a list has no absence. But where a blank is a fault anyway, it gets the message of a missing field. */
const isNeverBlank = (shape: Shape, at: At): boolean =>
  isInside(at) && membersOf(shape).every(({ kind }) => /^(number|date|boolean|null)$/.test(kind));
