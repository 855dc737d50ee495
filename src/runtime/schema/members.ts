// The members of a schema, all made from its `validate`.
import { messageAt } from "../codec";
import type { Validate } from "./validate";

export function standardOf(validate: Validate): object {
  return { version: 1, vendor: "record.macro", validate };
}

export function orThrow(validate: Validate): (input: unknown) => unknown {
  return (input) => {
    const { value, issues } = validate(input);
    if (issues) throw Object.assign(new TypeError(issues.map(messageAt).join("\n")), { issues });
    return value;
  };
}

export function schemaOf(validate: Validate): object {
  return { validate, "~standard": standardOf(validate), validateOrThrow: orThrow(validate) };
}
