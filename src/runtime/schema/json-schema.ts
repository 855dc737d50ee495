// The members of a schema that has `jsonSchema: true`. The module holds the JSON Schema once, in draft 2020-12.
import { schemaOf, standardOf } from "./members";
import { inDraft07, inOpenApi30, type JsonSchema } from "./targets";
import type { Validate } from "./validate";

/** It gives a new object each time, because callers such as the AI SDK change what they get. */
type Describe = (isOutput?: boolean) => JsonSchema;

export function describedSchemaOf(validate: Validate, describe: Describe): object {
  return {
    ...schemaOf(validate),
    "~standard": describedStandardOf(validate, describe),
    jsonSchema: describe(),
  };
}

export function describedStandardOf(validate: Validate, describe: Describe): object {
  const converter =
    (isOutput: boolean) =>
    (options?: { target?: string }): JsonSchema => {
      const [target, schema] = [options?.target, describe(isOutput)];
      if (target === "draft-2020-12") return schema;
      if (target === "draft-07")
        return { ...inDraft07(schema), $schema: "http://json-schema.org/draft-07/schema#" };
      if (target === "openapi-3.0") return inOpenApi30(schema);
      throw new TypeError(
        `The target of a JSON Schema must be "draft-2020-12", "draft-07" or "openapi-3.0", not ${JSON.stringify(target)}.`,
      );
    };
  return { ...standardOf(validate), jsonSchema: { input: converter(false), output: converter(true) } };
}
