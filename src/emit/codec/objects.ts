import type { FieldModel } from "../../model/record";
import { allows, type ObjectShape, type Shape } from "../../model/shape";
import { caseLabels, hasOwn, isInherited, key, member, quote, WIDE } from "../snippets";
import type { Converter } from "./converter";
import { checkedNumber } from "./leaves";
import { atKey, expected, isObject, isOrdinary, isPlain, own, put, refuse } from "../value-tests";

interface Mapped {
  from: string;
  to: string;
  shape: Shape;
}

/** The body of a function that converts an object: kept fields by name, then the rest as they come. */
export function objectBody(converter: Converter, object: ObjectShape): string {
  const { out, direction, plan } = converter;
  const isEncoding = direction === "encode";
  const map = (field: FieldModel): Mapped => {
    const wireName = plan.wireNameOf(object, field);
    const shape = object.shapes.get(field.name) as Shape;
    return isEncoding ? { from: field.name, to: wireName, shape } : { from: wireName, to: field.name, shape };
  };
  const layout = plan.planOf(object);
  const kept = layout.kept.map(map);
  const omittable = layout.omittable.map(map);

  // Noting the key in `at` is all that a path costs until there is an error.
  // A read by name is quicker on input of several shapes, until wide input overflows the engine's cache of names.
  const withRead = ({ from }: Mapped, use: (source: string) => string): string => {
    const note = `at = ${quote(from)}`;
    if (isInherited(from)) return use(own(out, "input", note));
    return kept.length > WIDE ? use(`input[${note}]`) : `(${note}, ${use(member("input", from))})`;
  };
  const isLeftOut = ({ shape }: Mapped): boolean =>
    isEncoding && !plan.absentIsNull && allows(shape, "undefined");
  // Checked in place, a field of integers is not slowed by the fractions of another.
  const always = (field: Mapped): string =>
    withRead(field, (source) =>
      field.shape.kind === "number"
        ? checkedNumber(out, source)
        : converter.required(field.shape, source, "field"),
    );
  const firstGuard = kept.findIndex(isLeftOut);
  const inLiteral = firstGuard < 0 ? kept : kept.slice(0, firstGuard);
  const start = `{ ${inLiteral.map((field) => `${key(field.to)}: ${always(field)}`).join(", ")} }`;

  const steps = kept.slice(inLiteral.length).map((field) => {
    const target = member("result", field.to);
    if (!isLeftOut(field)) return `${target} = ${always(field)};`;
    return `if (${withRead(field, (source) => `(value = ${source}) !== void 0`)}) ${target} = ${converter.present(field.shape, "value")};`;
  });
  if (omittable.length > 0 || object.rest) steps.push(enumeration(converter, kept, omittable, object.rest));
  if (isEncoding && plan.absentIsNull && omittable.length > 0) {
    steps.push(
      `for (at of [${omittable.map(({ to }) => quote(to)).join(", ")}]) if (!${hasOwn("result", "at")}) result[at] = null;`,
    );
  }

  const body =
    steps.length > 0 ? `const result = ${start}; ${steps.join("\n")} return result;` : `return ${start};`;
  // A Map or a Date has no keys to find. Where no field is required, it would be written as an empty object.
  const fitsAnything = isEncoding && [...object.shapes.values()].every((shape) => allows(shape, "undefined"));
  const test = !fitsAnything ? isObject : layout.fields.length === 0 ? isPlain : isOrdinary;
  const check = `if (!${test(out, "input")}) ${expected(out, fitsAnything ? '"plain object"' : '"object"', "input")};`;
  const usesValue =
    steps.length > 0 || kept.some(({ shape }) => shape.kind === "number" || allows(shape, "undefined"));
  return `${check} let at${usesValue ? ", value" : ""}; ${atKey(out, "at", body)}`;
}

function enumeration(
  converter: Converter,
  kept: Mapped[],
  omittable: Mapped[],
  rest: Shape | undefined,
): string {
  const { out } = converter;
  const cases = omittable.map(
    ({ from, to, shape }) =>
      `case ${quote(from)}: if (${converter.isPresent(shape, "value")}) ${member("result", to)} = ${converter.present(shape, "value")}; break;`,
  );
  let other = "";
  if (rest) {
    const isPresent = allows(rest, "undefined") ? converter.isPresent(rest, "value") : "value !== void 0";
    other = `if (${isPresent}) ${put(out, "result", "at", converter.present(rest, "value"))}`;
    const sources = new Set([...kept, ...omittable].map(({ from }) => from));
    const taken = [...kept, ...omittable].map(({ to }) => to).filter((to) => !sources.has(to));
    if (kept.length > 0) cases.push(`${caseLabels(kept.map(({ from }) => from))} break;`);
    if (taken.length > 0)
      cases.push(`${caseLabels(taken)} ${refuse(out, '"this key is taken by a renamed field"')};`);
  }
  const handle =
    cases.length > 0 ? `switch (at) { ${cases.join("\n")} ${other && `default: ${other}`} }` : other;
  return `for (const key in input) if (${hasOwn("input", "key")}) { value = input[at = key]; ${handle} }`;
}
