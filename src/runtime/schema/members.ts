// The members of a schema, all made from its `validate`.
import type { Validate } from "./validate";

export function standardOf(validate: Validate): object {
  return { version: 1, vendor: "record.macro", validate };
}

export function orThrow(validate: Validate): (input: unknown) => unknown {
  return (input) => {
    const { value, issues } = validate(input);
    if (!issues) return value;
    const lines = issues.map(({ path, message }) =>
      path.length > 0 ? `${path.join(".")}: ${message}` : message,
    );
    throw Object.assign(new TypeError(lines.join("\n")), { issues });
  };
}

export function schemaOf(validate: Validate): object {
  return { validate, "~standard": standardOf(validate), validateOrThrow: orThrow(validate) };
}
