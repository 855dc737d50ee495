// Finds where the same JSON would decode to different values under two members of a union.
import { remember } from "../remember";
import { type CodecPlan, type FieldPlan, fieldsOf, isWrittenAsList, standInFor, tagsIn } from "./codec-plan";
import { ambiguousGroups, dispatchOn } from "./dispatch";
import { scalarOf } from "./scalars";
import { allows, childrenOf, hasKind, isObject, membersOf, type ObjectShape, type Shape } from "./shape";

export interface Overlap {
  path: string;
  between: string;
}

const LIST_NAMES: Partial<Record<Shape["kind"], string>> = { set: "a Set", map: "a Map" };

const isBigInt = (shape: Shape): boolean =>
  shape.kind === "bigint" || (shape.kind === "literal" && typeof shape.value === "bigint");

/** The members of a shape, sorted so that thousands of literals are not compared in pairs. */
interface Members {
  /** Literals other than bigints, by their JSON text. */
  literals: Set<string>;
  others: Shape[];
  /** The JSON types of the literals, and those of the others. */
  literalForms: Set<string>;
  otherForms: Set<string>;
}

export class OverlapFinder {
  private readonly compared = new Map<Shape, Set<Shape>>();
  private readonly sorted = new Map<Shape, Members>();
  private readonly wireFields = new Map<Shape, Map<string, FieldPlan>>();
  private pairs: [Shape, Shape, path: string][] = [];

  /** @param bigintsOnly Finds just the places where a number could be taken for a bigint. */
  constructor(
    private readonly plan: CodecPlan,
    private readonly bigintsOnly = false,
  ) {}

  /** The nearest overlap between two members of `union`. What is found to be apart is not compared again. */
  find(union: Shape): Overlap | undefined {
    const { others } = this.membersIn(union);
    const objects = others.filter(isObject);
    const rest = others.filter((shape) => !isObject(shape) && shape.kind !== "custom");
    this.pairs = [];
    for (const group of [rest, ...ambiguousGroups(dispatchOn(objects, tagsIn(this.plan, "json")))])
      group.forEach((a, index) => group.slice(index + 1).forEach((b) => this.pairs.push([a, b, ""])));

    let found = this.withLiterals(union, union, "");
    for (const [a, b, path] of this.pairs) {
      if (found) break;
      const seen = remember(this.compared, a, () => new Set<Shape>());
      if (a !== b && !seen.has(b)) found = this.between(a, b, path);
      seen.add(b);
    }
    if (found) for (const [a, b] of this.pairs) this.compared.get(a)?.delete(b);
    return found;
  }

  private membersIn(shape: Shape): Members {
    return remember(this.sorted, shape, () => {
      const members: Members = {
        literals: new Set(),
        others: [],
        literalForms: new Set(),
        otherForms: new Set(),
      };
      for (const member of membersOf(shape).map((one) => standInFor(this.plan, "json", one))) {
        if (member.kind === "literal") {
          const isText = typeof member.value === "bigint";
          members.literals.add(JSON.stringify(isText ? String(member.value) : member.value));
          members.literalForms.add(isText ? "string" : typeof member.value);
          if (isText && this.bigintsOnly) members.otherForms.add("number");
          if (isText) members.others.push(member);
          continue;
        }
        members.others.push(member);
        if (member.kind === "bigint" && this.bigintsOnly) members.otherForms.add("number");
        const form = scalarOf(member.kind)?.asText
          ? "string"
          : isWrittenAsList(member)
            ? "array"
            : member.kind;
        members.otherForms.add(form === "undefined" ? "null" : form === "custom" ? "unknown" : form);
      }
      return members;
    });
  }

  /** Whether no JSON value fits both shapes, going by their outermost level. */
  private areDisjoint(a: Shape, b: Shape | undefined): boolean {
    if (!b) return false;
    const [x, y] = [this.membersIn(a), this.membersIn(b)];
    const meets = (one: Members, other: Members): boolean =>
      one.otherForms.has("unknown") ||
      [...one.otherForms].some((form) => other.otherForms.has(form) || other.literalForms.has(form));
    const [few, many] = x.literals.size < y.literals.size ? [x, y] : [y, x];
    return !meets(x, y) && !meets(y, x) && ![...few.literals].some((text) => many.literals.has(text));
  }

  /** A literal of `plain` that `typed` could have written. */
  private withLiterals(typed: Shape, plain: Shape, path: string): Overlap | undefined {
    for (const shape of this.membersIn(typed).others) {
      if (this.bigintsOnly) {
        if (isBigInt(shape) && this.membersIn(plain).literalForms.has("number") && path)
          return { path, between: "" };
        continue;
      }
      const claimed = hasKind(plain, "literal") ? this.withCustom(shape, path) : undefined;
      if (claimed) return claimed;
      const { noun: name, form: pattern } = scalarOf(isBigInt(shape) ? "bigint" : shape.kind)?.asText ?? {};
      const isAlike = (member: Shape): boolean =>
        member.kind === "literal" && typeof member.value === "string" && pattern?.test(member.value) === true;
      if (pattern && hasKind(plain, "literal") && membersOf(plain).some(isAlike))
        return { path, between: `a string or ${name}` };
    }
    return undefined;
  }

  /** Queues the members of two shapes that stand in the same place. */
  private among(
    a: Shape | undefined,
    b: Shape | undefined,
    path: string,
    writesNull = true,
  ): Overlap | undefined {
    if (!a || !b || a === b) return undefined;
    const readsAbsent = (shape: Shape): boolean => allows(shape, "undefined") && !allows(shape, "null");
    const losesNull = (readsAbsent(a) && allows(b, "null")) || (readsAbsent(b) && allows(a, "null"));
    if (writesNull && losesNull && !this.bigintsOnly) return { path, between: "`undefined` or `null`" };
    for (const x of this.membersIn(a).others)
      for (const y of this.membersIn(b).others) this.pairs.push([x, y, path]);
    return this.withLiterals(a, b, path) ?? this.withLiterals(b, a, path);
  }

  private between(a: Shape, b: Shape, path: string): Overlap | undefined {
    const direct = this.directly(a, b, path) ?? this.directly(b, a, path);
    if (direct) return direct;
    if (a.kind === "unknown" || b.kind === "unknown") {
      const [open, other] = a.kind === "unknown" ? [a, b] : [b, a];
      // An object leaves out what is absent, and a list writes it as `null`.
      const writesNull = (step: string): boolean =>
        !isObject(other) || (step !== "[]" && this.plan.absent === "null");
      return first(childrenOf(other), ([step, child]) =>
        this.among(open, child, path + step, writesNull(step)),
      );
    }
    if (isObject(a) && isObject(b)) return this.betweenObjects(a, b, path);
    if (!isWrittenAsList(a) || !isWrittenAsList(b)) return undefined;
    if (a.kind === "tuple" && b.kind === "tuple" && !a.rest && !b.rest) {
      const isApart =
        a.required > b.leading.length ||
        b.required > a.leading.length ||
        a.leading.some((one, index) => this.areDisjoint(one, b.leading[index]));
      return isApart
        ? undefined
        : first(a.leading.entries(), ([index, one]) =>
            this.among(one, b.leading[index], `${path}[${index}]`),
          );
    }
    return first(childrenOf(a), ([, one]) =>
      first(childrenOf(b), ([, other]) => this.among(one, other, `${path}[]`)),
    );
  }

  /** Whether `plain` would take what `typed` writes, without looking inside either. */
  private directly(typed: Shape, plain: Shape, path: string): Overlap | undefined {
    if (this.bigintsOnly)
      return isBigInt(typed) && plain.kind === "number" && path ? { path, between: "" } : undefined;
    const name = scalarOf(isBigInt(typed) ? "bigint" : typed.kind)?.asText?.noun;
    if (name && (plain.kind === "string" || plain.kind === "unknown"))
      return { path, between: `a string or ${name}` };
    const list = LIST_NAMES[typed.kind];
    if (list && typed.kind !== plain.kind && (isWrittenAsList(plain) || plain.kind === "unknown"))
      return { path, between: `${LIST_NAMES[plain.kind] ?? "an array"} or ${list}` };
    const isRival = plain.kind !== "null" && plain.kind !== "undefined";
    if (isRival) return this.withCustom(typed, path);
    return undefined;
  }

  /** The user's `decode` may take anything, so it would claim the values of any other member. */
  private withCustom(shape: Shape, path: string): Overlap | undefined {
    const custom = shape.kind === "custom" && path ? this.plan.customs[shape.index] : undefined;
    return custom?.decode ? { path, between: `a \`${custom.typeName}\` or another value` } : undefined;
  }

  private betweenObjects(a: ObjectShape, b: ObjectShape, path: string): Overlap | undefined {
    const [left, right] = [a, b].map((shape) =>
      remember(
        this.wireFields,
        shape,
        () => new Map(fieldsOf(this.plan, shape).map((one) => [one.wireName, one])),
      ),
    ) as [Map<string, FieldPlan>, Map<string, FieldPlan>];
    const standsApart = (own: typeof left, other: typeof left, { indexes }: ObjectShape): boolean =>
      [...own].some(([key, { shape }]) =>
        other.has(key)
          ? this.areDisjoint(shape, other.get(key)?.shape)
          : indexes.length === 0 && !allows(shape, "undefined"),
      );
    if (standsApart(left, right, b) || standsApart(right, left, a)) return undefined;

    const rests = ({ indexes }: ObjectShape): Shape[] => indexes.map(({ value }) => value);
    const each = (ones: Shape[], others: Shape[], step: string, writesNull: boolean): Overlap | undefined =>
      first(ones, (one) => first(others, (other) => this.among(one, other, path + step, writesNull)));
    return (
      first(new Set([...left.keys(), ...right.keys()]), (key) => {
        const [one, other] = [left.get(key), right.get(key)];
        if (one && other && one.name !== other.name && !this.bigintsOnly)
          return { path, between: `an object with \`${one.name}\` or one with \`${other.name}\`` };
        const [ones, others] = [one ? [one.shape] : rests(a), other ? [other.shape] : rests(b)];
        return each(ones, others, `.${(one ?? other)?.name}`, this.plan.absent === "null");
      }) ?? each(rests(a), rests(b), "[]", false)
    );
  }
}

function first<T>(items: Iterable<T>, find: (item: T) => Overlap | undefined): Overlap | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
