// The user's own functions: checks, and the `U` of a `custom<U>()`.
import { customOf, readsMemory } from "../../model/codec-plan";
import { isScalar } from "../../model/scalars";
import { type CustomShape, hasRules } from "../../model/shape";
import { flag, quote } from "../module/snippets";
import { type Context, hook } from "./context";
import { withRules } from "./rules";

/**
 * @param check The way to a function or a Standard Schema among the hooks.
 * @param isOfField Whether it is the check of a field, and written as a function.
 */
export function withCheck(
  { out, conversion }: Context,
  read: string,
  check: string,
  isOfField = false,
): string {
  const { plan, mode } = conversion;
  const hasRows = mode === "form" && !plan.isEnv && plan.graph.shapes.some(({ kind }) => kind === "array");
  const run = out.runtime(isOfField ? "runTest" : hasRows ? "runFormCheck" : "runCheck");
  return out.call("checked", read, plan.isEnv ? out.call("discreet", hook(check)) : hook(check), run);
}

export function describeCustom(context: Context, shape: CustomShape): string {
  const { plan, mode } = context.conversion;
  const custom = customOf(plan, shape);
  const isChecked = custom.check && mode !== "encode";
  let read = converted(context, shape);
  if (hasRules(shape)) {
    const mayBePartial = isChecked && shape.inner && !isScalar(shape.inner);
    read = withRules(context, shape, mayBePartial ? context.out.call("wholeOrNothing", read) : read);
  }
  return isChecked ? withCheck(context, read, `${custom.hook}.check`) : read;
}

function converted(context: Context, shape: CustomShape): string {
  const { out, conversion } = context;
  const { plan, mode } = conversion;
  const custom = customOf(plan, shape);
  const typeName = quote(custom.typeName);
  if (mode === "encode" && custom.encode)
    return out.call("encodedBy", hook(custom.hook), typeName, flag(custom.isNullTaken));
  if (!readsMemory(mode) && custom.decode) {
    const open = out.call(mode === "form" ? "formCustom" : "given", typeName);
    return out.call("decodedBy", hook(custom.hook), open, plan.isSchema ? typeName : undefined);
  }
  return shape.inner ? context.describe(shape.inner) : out.call("given", typeName, out.runtime("isNullish"));
}
