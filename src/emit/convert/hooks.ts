// Calls of the user's own functions, from the options of a call.
import { customOf, readsMemory } from "../../model/codec-plan";
import { type CustomShape, subjectOf } from "../../model/shape";
import { key, literal } from "../code/snippets";
import { type At, type Conversion, HERE, hookIn } from "./conversion";
import { expected, fail } from "./faults";
import { withRules } from "../schema/rules";

/** A default, as code that makes it afresh. */
export function dataCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(dataCode).join(", ")}]`;
  if (typeof value !== "object" || value === null) return literal(value as Parameters<typeof literal>[0]);
  const keyCode = (name: string): string => (name === "__proto__" ? '["__proto__"]' : key(name));
  return `{ ${Object.entries(value)
    .map(([name, item]) => `${keyCode(name)}: ${dataCode(item)}`)
    .join(", ")} }`;
}

/** Code that runs `check` on `value`, which was converted from `source`, and gives the value if it passes. */
export function checkCall(
  { out, plan, mode }: Conversion,
  check: string,
  value: string,
  source: string,
  at: At,
): string {
  const hasRows = mode === "form" && plan.graph.shapes.some(({ kind }) => kind === "array");
  return hasRows
    ? out.call("runFormCheck", check, value, source, at)
    : out.call("runCheck", check, value, at);
}

/** A test that `input` is the `U` of a `custom`, where it looks like another member of a union. */
export function passesCheck({ out, plan }: Conversion, shape: CustomShape): string {
  const { inner } = shape;
  const isPrimitive = inner && /^(string|number|boolean|bigint)$/.test(inner.kind);
  const mayBe = isPrimitive ? `typeof input === "${inner.kind}"` : "input != null";
  return `${mayBe} && ${out.call("verdictOf", `${hookIn("parent", customOf(plan, shape).hook)}.check`, "input")} === true`;
}

/** The body of a function that converts the `U` of a `custom<U>()`. */
export function customBody(conversion: Conversion, shape: CustomShape): string {
  const { out, plan, mode } = conversion;
  const custom = customOf(plan, shape);
  const hook = hookIn("parent", custom.hook);
  const checked = (value: string, source = "void 0"): string => {
    const ruled = withRules(conversion, shape.rules, subjectOf(shape), value, HERE);
    return `return ${custom.check && mode !== "encode" ? checkCall(conversion, `${hook}.check`, ruled, source, HERE) : ruled};`;
  };
  const convert =
    mode === "encode" ? custom.encode && "encode" : !readsMemory(mode) && custom.decode && "decode";
  if (!convert && shape.inner) {
    const read = conversion.functionOf(shape.inner);
    const isFlat =
      !custom.check ||
      mode === "encode" ||
      /^(string|number|boolean|bigint|date|url)$/.test(shape.inner.kind);
    return checked(
      isFlat ? `${read}(input, ${HERE})` : out.call("wholeOrNothing", read, "input", HERE),
      "input",
    );
  }

  const start =
    mode === "form"
      ? `input = ${out.call("formText", "input", HERE)}; if (!input) return ${out.call("expectedEntry", literal(custom.typeName), "input", HERE)};`
      : `if (input ${readsMemory(mode) ? "== null" : "=== void 0"}) return ${expected(conversion, custom.typeName, "input", HERE)};`;
  if (!convert) return start + checked("input");
  return `${start}
    let value;
    try {
      value = ${hook}.${convert}(input);
    } catch (error) {
      return ${out.call("fail", out.call("messageOf", "error"), HERE)};
    }
    ${mode === "encode" && custom.isNullTaken ? `if (value === null) return ${fail(conversion, `the JSON of this ${custom.typeName} is null, which would be read back as no value`, HERE)};` : ""}
    ${plan.isSchema ? `if (${out.call("isNoValue", "value")}) return ${out.call("expectedLike", literal(custom.typeName), "input", HERE)};` : ""}
    ${checked(mode === "encode" ? out.call("anyJson", "value", HERE) : "value")}`;
}
