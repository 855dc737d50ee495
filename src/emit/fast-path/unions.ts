// Unions whose members a test or a tag tells apart.
import type { Dispatch } from "../../model/dispatch";
import { isObject, type Shape } from "../../model/shape";
import { caseLabels, literal, read } from "../module/snippets";
import { branchesOf } from "../code/union-branches";
import { type Context, type Tags, unlessObject } from "./context";

/** If every member of `union` is kept as it is, the test that `variable` is none. */
export function noneAsIs({ out, conversion }: Context, union: Shape, variable: string): string | undefined {
  const { branches, objects } = branchesOf(out, conversion, union);
  if (objects.length > 0 || branches.some(({ constant, members }) => constant ?? members)) return undefined;
  return branches.map(({ test }) => test.not?.(variable) ?? `!(${test.of(variable)})`).join(" && ") || "true";
}

export function unionBody(context: Context, union: Shape): string {
  const { out, conversion } = context;
  const { branches, objects } = branchesOf(out, conversion, union);
  const steps = branches.map(
    ({ test, constant = "input", members: [member] = [] }) =>
      `if (${test.of("input")}) ${member ? context.returning(member) : `return ${constant};`}`,
  );
  if (objects.length > 0)
    steps.push(
      unlessObject(out, conversion.objectTest(objects.filter(isObject)).test),
      byTags(context, conversion.dispatch(objects)),
    );
  return steps.join("\n");
}

function byTags(context: Context, dispatch: Dispatch<Shape>, tags: Tags = {}): string {
  if ("members" in dispatch) return context.returning(dispatch.members[0] as Shape, tags);
  const cases = dispatch.cases.map(({ values, next }) => {
    const [only] = values;
    const isKnown = (typeof only === "string" || typeof only === "boolean") && values.length === 1;
    return `${caseLabels(values)} ${byTags(context, next, isKnown ? { ...tags, [dispatch.key]: literal(only) } : tags)}`;
  });
  return `switch (${read("input", dispatch.key)}) { ${cases.join("\n")} default: return; }`;
}
