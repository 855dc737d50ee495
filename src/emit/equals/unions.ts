// Compares two values of a union: they have to be the same member, and equal as that.
import { ambiguousGroups, type Dispatch, dispatchOn, fieldTags } from "../../model/dispatch";
import { isList, isObject as isObjectShape, type Shape } from "../../model/shape";
import { caseLabels, read } from "../module/snippets";
import { type Comparison, isStructured } from "./comparison";

export function unionBody(comparison: Comparison, members: Shape[]): string {
  const { out } = comparison;
  const ofKind = (kind: Shape["kind"]): Shape[] => members.filter((member) => member.kind === kind);
  const hasOpaque = (category: string): boolean =>
    members.some((member) => member.kind === "opaque" && member.category === category);
  const branch = (
    shapes: Shape[],
    test: (value: string) => string,
    then = either(comparison, shapes),
  ): string =>
    `if (${test("a")}) ${then.startsWith("return") ? `return ${test("b")} && ${then.slice("return".length)}` : `{ if (!${test("b")}) return false; ${then} }`}`;
  const isKind =
    (name: string) =>
    (value: string): string =>
      `${out.call("kindOf", value)} === "${name}"`;
  const isIterable = (value: string): string => `typeof ${value} === "object" && Symbol.iterator in ${value}`;

  const [dates, sets, maps, iterables] = [ofKind("date"), ofKind("set"), ofKind("map"), ofKind("iterable")];
  // An array with a field of its own cannot be told from another, so then no array is looked into.
  const lists = hasOpaque("array") ? [] : members.filter(isList);
  const objects = members.filter(isObjectShape);
  const isFollowed = hasOpaque("readable") || ofKind("url").length > 0;
  const hasInstances = hasOpaque("instance") || ofKind("file").length > 0;
  const hasBuiltIns = members.some(
    (member) => isStructured(member) && !isList(member) && !isObjectShape(member),
  );
  const isMember = hasInstances ? "isPlain" : hasBuiltIns ? "isRecord" : "isObject";
  return [
    dates.length > 0 ? branch(dates, (value) => out.call("isDate", value)) : "",
    lists.length > 0 ? branch([...lists, ...iterables], (value) => `Array.isArray(${value})`) : "",
    sets.length > 0 ? branch([...sets, ...iterables], isKind("Set")) : "",
    maps.length > 0 ? branch([...maps, ...iterables], isKind("Map")) : "",
    iterables.length > 0 && hasOpaque("array")
      ? "if (Array.isArray(a) || Array.isArray(b)) return false;"
      : "",
    // An iterable may be one of the objects too.
    iterables.length > 0 && objects.length > 0
      ? `if (${isIterable("a")} && ${out.call("isPlain", "a")}) return ${out.runtime("equalData")}(a, b, depth);`
      : "",
    iterables.length > 0 ? branch(iterables, isIterable, byItems(comparison, iterables)) : "",
    objects.length > 0
      ? branch(
          objects,
          (value) => out.call(isMember, value),
          byTags(comparison, dispatchOn(objects, fieldTags)),
        )
      : "",
    isFollowed
      ? `return !Array.isArray(a) && ${out.runtime("equalData")}(a, b, depth);`
      : `return ${out.call("sameNumber", "a", "b")};`,
  ].join("\n");
}

function byItems(comparison: Comparison, [only, another]: Shape[]): string {
  const { out } = comparison;
  return `return ${only && !another ? comparison.compare(only, "a", "b") : out.call("equalItems", "a", "b", out.runtime("equalData"), "depth")};`;
}

function byTags(comparison: Comparison, dispatch: Dispatch): string {
  if ("members" in dispatch) return either(comparison, dispatch.members);
  const cases = dispatch.cases.map(({ values, next }) => `${caseLabels(values)} ${byTags(comparison, next)}`);
  const [a, b] = [read("a", dispatch.key), read("b", dispatch.key)];
  return `if (${a} !== ${b}) return false; switch (${a}) { ${cases.join("\n")} default: return false; }`;
}

/** Where the type cannot say which member a value is, the values themselves are followed. */
function either(comparison: Comparison, shapes: Shape[]): string {
  const [only, another] = shapes;
  if (only && !another) return `return ${comparison.compare(only, "a", "b")};`;
  return `return ${comparison.out.runtime("equalData")}(a, b, depth);`;
}

/** Whether the comparison of a union may follow the values, which takes a `depth`. */
export function mayFollowValues(members: Shape[]): boolean {
  const objects = members.filter(isObjectShape);
  const others = members.filter(
    (member) => isStructured(member) && !isObjectShape(member) && member.kind !== "date",
  );
  const mayBeBoth = objects.length > 0 && others.some(({ kind }) => kind === "iterable");
  return mayBeBoth || others.length > 1 || ambiguousGroups(dispatchOn(objects, fieldTags)).length > 0;
}
