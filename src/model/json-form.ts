// Which types have a JSON form that reads back as what was written. docs/json-format.md describes the form.
import { tagValues, type TagValue } from "./dispatch";
import type { RecordPlan } from "./layout";
import type { FieldModel } from "./record";
import { allows, childrenOf, isList, membersOf, type ObjectShape, pathsFrom, type Shape } from "./shape";

export type WireNameOf = (shape: ObjectShape, field: FieldModel) => string;

/** What one `codec` call decides. */
export interface CodecPlan {
  root: Shape;
  absentIsNull: boolean;
  planOf: (shape: ObjectShape) => RecordPlan;
  wireNameOf: WireNameOf;
  /** The shapes that the call's own options change, and so cannot be shared with other calls. */
  customized: Set<Shape>;
}

interface WireField {
  name: string;
  shape: Shape;
}

function wireFields(shape: ObjectShape, wireNameOf: WireNameOf): Map<string, WireField> {
  return new Map(
    shape.record.fields.map((field) => [
      wireNameOf(shape, field),
      { name: field.name, shape: shape.shapes.get(field.name) as Shape },
    ]),
  );
}

/** Tags as they are in JSON, where `null` can stand for `undefined`. */
export function wireTags(shape: ObjectShape, wireNameOf: WireNameOf): Map<string, TagValue[]> {
  const tags = new Map<string, TagValue[]>();
  for (const [key, field] of wireFields(shape, wireNameOf)) {
    const values = tagValues(field.shape)?.map((value) =>
      typeof value === "bigint" ? String(value) : value,
    );
    if (values) tags.set(key, values.includes(undefined) ? [...values, null] : values);
  }
  return tags;
}

/** Everything that keeps `root` from having a JSON form, each with its path. */
export function jsonProblems({ root, wireNameOf, absentIsNull }: CodecPlan): string[] {
  const problems: string[] = [];
  const at = (path: string): string => (path ? `\`${path.replace(/^\./, "")}\`` : "The type");
  for (const [shape, path] of pathsFrom(root)) {
    if (shape.kind === "opaque") {
      problems.push(
        `${at(path)} is ${shape.description}, which JSON cannot carry. Leave it out with \`Omit\`, or give it a plain type.`,
      );
    } else if (shape.kind === "object") {
      const owners = new Map<string, string>();
      for (const field of shape.record.fields) {
        const wireName = wireNameOf(shape, field);
        const owner = owners.get(wireName);
        const subject = at(`${path}.${field.name}`);
        if (owner)
          problems.push(
            `${owner} and ${subject} are both written as ${JSON.stringify(wireName)}. Rename one with @as.`,
          );
        if (wireName === "__proto__")
          problems.push(
            `${subject} is written as "__proto__", which is not safe as a key. Choose another name.`,
          );
        owners.set(wireName, subject);
      }
    } else if (shape.kind === "union") {
      const overlap = firstOverlap(shape.members, wireNameOf, absentIsNull);
      if (overlap) {
        problems.push(
          `${at(path + overlap.path)} can be ${overlap.between}, and JSON writes them alike, so \`decode\` could not tell which was meant. ` +
            "Keep one, or put each in an object with a tag.",
        );
      }
    }
  }
  return problems;
}

interface Overlap {
  path: string;
  between: string;
}

/** The name of a shape that is written as a string, and a test for strings that it could have written. */
function textForm(shape: Shape): { name: string; pattern?: RegExp; text?: string } | undefined {
  if (shape.kind === "date") return { name: "a Date", pattern: /^([+-]\d\d)?\d{4}-\d\d-\d\d/ };
  if (shape.kind === "bigint" || (shape.kind === "literal" && typeof shape.value === "bigint"))
    return { name: "a bigint", pattern: /^-?\d+$/ };
  if (shape.kind === "string" || shape.kind === "unknown") return { name: "a string" };
  return shape.kind === "literal" && typeof shape.value === "string"
    ? { name: "a string", text: shape.value }
    : undefined;
}

/** A place where the same JSON would decode to different values under two members of a union. */
function firstOverlap(members: Shape[], wireNameOf: WireNameOf, absentIsNull: boolean): Overlap | undefined {
  const compared = new Map<Shape, Set<Shape>>();
  const first = <T>(items: Iterable<T>, find: (item: T) => Overlap | undefined): Overlap | undefined => {
    for (const item of items) {
      const found = find(item);
      if (found) return found;
    }
    return undefined;
  };
  const among = (
    a: Shape | undefined,
    b: Shape | undefined,
    path: string,
    writesNull = true,
  ): Overlap | undefined => {
    if (!a || !b || a === b) return undefined;
    const readsAbsent = (shape: Shape): boolean => allows(shape, "undefined") && !allows(shape, "null");
    if (writesNull && ((readsAbsent(a) && allows(b, "null")) || (readsAbsent(b) && allows(a, "null")))) {
      return { path, between: "`undefined` or `null`" };
    }
    return first(membersOf(a), (x) => first(membersOf(b), (y) => between(x, y, path)));
  };

  const between = (a: Shape, b: Shape, path: string): Overlap | undefined => {
    if (a === b || compared.get(a)?.has(b)) return undefined;
    compared.set(a, (compared.get(a) ?? new Set<Shape>()).add(b));
    const [x, y] = [textForm(a), textForm(b)];
    if (x && y) {
      const [typed, plain] = x.pattern ? [x, y] : [y, x];
      const isAlike =
        typed.pattern && !plain.pattern && (plain.text === undefined || typed.pattern.test(plain.text));
      return isAlike ? { path, between: `${plain.name} or ${typed.name}` } : undefined;
    }
    if (a.kind === "unknown" || b.kind === "unknown") {
      const [open, other] = a.kind === "unknown" ? [a, b] : [b, a];
      return first(childrenOf(other), ([step, child]) => among(open, child, path + step));
    }
    if (isList(a) && isList(b)) {
      if (a.kind === "tuple" && b.kind === "tuple" && !a.rest && !b.rest) {
        const isApart =
          a.required > b.leading.length ||
          b.required > a.leading.length ||
          a.leading.some((one, index) => areDisjoint(one, b.leading[index]));
        return isApart
          ? undefined
          : first(a.leading.entries(), ([index, one]) => among(one, b.leading[index], `${path}[${index}]`));
      }
      return first(childrenOf(a), ([, one]) =>
        first(childrenOf(b), ([, other]) => among(one, other, `${path}[]`)),
      );
    }
    if (a.kind !== "object" || b.kind !== "object") return undefined;

    const [left, right] = [wireFields(a, wireNameOf), wireFields(b, wireNameOf)];
    const standsApart = (own: typeof left, other: typeof left, otherRest: Shape | undefined): boolean =>
      [...own].some(([key, { shape }]) =>
        other.has(key)
          ? areDisjoint(shape, other.get(key)?.shape)
          : !otherRest && !allows(shape, "undefined"),
      );
    if (standsApart(left, right, b.rest) || standsApart(right, left, a.rest)) return undefined;
    return (
      first(new Set([...left.keys(), ...right.keys()]), (key) => {
        const [one, other] = [left.get(key), right.get(key)];
        if (one && other && one.name !== other.name)
          return { path, between: `an object with \`${one.name}\` or one with \`${other.name}\`` };
        return among(
          one?.shape ?? a.rest,
          other?.shape ?? b.rest,
          `${path}.${(one ?? other)?.name}`,
          absentIsNull,
        );
      }) ?? among(a.rest, b.rest, `${path}[]`, false)
    );
  };

  return first(members.entries(), ([index, a]) => first(members.slice(index + 1), (b) => between(a, b, "")));
}

/** Whether no JSON value fits both shapes, going by their outermost level. */
function areDisjoint(a: Shape, b: Shape | undefined): boolean {
  const formOf = (shape: Shape): string => {
    if (shape.kind === "undefined") return "null";
    return textForm(shape)
      ? "string"
      : shape.kind === "literal"
        ? typeof shape.value
        : isList(shape)
          ? "array"
          : shape.kind;
  };
  const meet = (x: Shape, y: Shape): boolean => {
    if (x.kind === "literal" && y.kind === "literal" && String(x.value) !== String(y.value)) return false;
    return x.kind === "unknown" || y.kind === "unknown" || formOf(x) === formOf(y);
  };
  return b !== undefined && !membersOf(a).some((x) => membersOf(b).some((y) => meet(x, y)));
}
