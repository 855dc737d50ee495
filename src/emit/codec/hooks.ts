// Calls of the user's own functions, from the options of a call. They reach the code as members of `run`.
import { customOf, readsMemory } from "../../model/codec-plan";
import type { CustomShape } from "../../model/shape";
import type { Output } from "../module/output";
import { key, literal } from "../code/snippets";
import { type At, type Conversion, HERE } from "./conversion";
import { expected, fail, MESSAGE_OF_ERROR } from "./faults";
import { formText } from "./form-entries";
import { anyJson } from "./leaves";

/** A default, as code that makes it afresh. */
export function dataCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(dataCode).join(", ")}]`;
  if (typeof value !== "object" || value === null) return literal(value as Parameters<typeof literal>[0]);
  const keyCode = (name: string): string => (name === "__proto__" ? '["__proto__"]' : key(name));
  return `{ ${Object.entries(value)
    .map(([name, item]) => `${keyCode(name)}: ${dataCode(item)}`)
    .join(", ")} }`;
}

/** `true`, or else what a check has against `value`: `false`, a message, an issue or a list of issues. */
function verdictOf(out: Output): string {
  return out.shared(
    "verdictOf",
    () => `(check, value) {
      try {
        const standard = check["~standard"];
        const verdict = standard ? standard.validate(value) : check(value);
        if (!verdict?.then) return standard ? verdict.issues ?? true : verdict;
        verdict.then(void 0, () => {});
        return "its check must be synchronous";
      } catch (error) {
        return ${MESSAGE_OF_ERROR};
      }
    }`,
  );
}

/** Code that runs `check` on `value`, unless that is absent or faulty. It gives the value if it passes. */
export function runCheck(out: Output, check: string, value: string, at: At): string {
  const helper = out.shared(
    "check",
    () => `(check, value, parent, key) {
      const verdict = value === void 0 || ${verdictOf(out)}(check, value);
      if (verdict === true) return value;
      const told = new ${out.global("Set")}();
      for (const issue of [verdict].flat()) {
        const path = [issue?.path ?? []].flat().map((step) => step.key ?? step);
        const isNew = told.size < told.add(${out.global("JSON")}.stringify(path)).size;
        if (isNew) ${fail(out, '(typeof issue === "string" ? issue : issue?.message) || "is not valid"', HERE, "path")};
      }
      if (told.size === 0) return value;
    }`,
  );
  return `${helper}(${check}, ${value}, ${at})`;
}

/** As `runCheck`, in fewer bytes, for the check of a field that is known to be a function. */
export function runTest(out: Output, test: string, value: string, at: At): string {
  const helper = out.shared(
    "test",
    () => `(test, value, parent, key) {
      let verdict;
      try {
        verdict = value === void 0 || test(value);
      } catch (error) {
        verdict = ${MESSAGE_OF_ERROR};
      }
      return verdict === true ? value : ${fail(out, '(typeof verdict === "string" && verdict) || "is not valid"', HERE)};
    }`,
  );
  return `${helper}(${test}, ${value}, ${at})`;
}

/** As `read(source, at)`, but `undefined` if there is a fault anywhere inside the value. */
export function wholeOrNothing(out: Output, read: string, source: string, at: At): string {
  const helper = out.shared(
    "whole",
    () => `(read, input, parent, key) {
      let isRight = true;
      const forward = (message, path) => {
        isRight = false;
        ${fail(out, "message", HERE, "path")};
      };
      const value = read(input, { ...parent, parent: forward, key: void 0 });
      if (isRight) return value;
    }`,
  );
  return `${helper}(${read}, ${source}, ${at})`;
}

/** A test that `input` is the `U` of a `custom`, where it looks like another member of a union. */
export function passesCheck({ out, plan }: Conversion, shape: CustomShape): string {
  const { inner } = shape;
  const isPrimitive = inner && /^(string|number|boolean|bigint)$/.test(inner.kind);
  const mayBe = isPrimitive ? `typeof input === "${inner.kind}"` : "input != null";
  return `${mayBe} && ${verdictOf(out)}(parent.run.${customOf(plan, shape).hook}.check, input) === true`;
}

/** The body of a function that converts the `U` of a `custom<U>()`. */
export function customBody(conversion: Conversion, shape: CustomShape): string {
  const { out, plan, mode } = conversion;
  const custom = customOf(plan, shape);
  const hook = `parent.run.${custom.hook}`;
  const checked = (value: string): string =>
    `return ${custom.check && mode !== "encode" ? runCheck(out, `${hook}.check`, value, HERE) : value};`;
  const convert =
    mode === "encode" ? custom.encode && "encode" : !readsMemory(mode) && custom.decode && "decode";
  if (!convert && shape.inner) {
    const read = conversion.functionOf(shape.inner);
    const isFlat =
      !custom.check ||
      mode === "encode" ||
      /^(string|number|boolean|bigint|date|url)$/.test(shape.inner.kind);
    return checked(isFlat ? `${read}(input, ${HERE})` : wholeOrNothing(out, read, "input", HERE));
  }

  const missing = `return ${expected(conversion, literal(custom.typeName), "input", HERE)};`;
  const start =
    mode === "form"
      ? `input = ${formText(out)}; if (!input) ${missing}`
      : `if (input ${readsMemory(mode) ? "== null" : "=== void 0"}) ${missing}`;
  if (!convert) return start + checked("input");
  return `${start}
    let value;
    try {
      value = ${hook}.${convert}(input);
    } catch (error) {
      return ${fail(out, MESSAGE_OF_ERROR, HERE)};
    }
    ${mode === "encode" && custom.isNullTaken ? `if (value === null) return ${fail(out, literal(`the JSON of this ${custom.typeName} is null, which would be read back as no value`), HERE)};` : ""}
    ${checked(mode === "encode" ? `${anyJson(conversion)}(value, ${HERE})` : "value")}`;
}
