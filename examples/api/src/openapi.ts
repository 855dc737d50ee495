// What ties schemas to hono-openapi: checking a request, and describing a response.
import { hash } from "node:crypto";
import type { ValidationTargets } from "hono";
import { loadVendor, resolver, validator } from "hono-openapi";
import { type CodedIssue, type DescribedSchema, schema } from "record.macro";
import { env } from "./env";

type Failure = { issues: (Omit<CodedIssue, "limit"> & { limit?: number })[] };
const Failure = schema<Failure>({ jsonSchema: true });

// hono-openapi would write every schema for 3.1. And where two of them have a definition of one name, it keeps the last.
loadVendor("record.macro", {
  toOpenAPISchema(of, { io = "input", components }) {
    const target = env.OPENAPI_VERSION === "3.0.3" ? "openapi-3.0" : "draft-2020-12";
    const text = JSON.stringify((of as DescribedSchema<unknown>)["~standard"].jsonSchema[io]({ target }));
    const id = hash("sha1", text).slice(0, 8);
    const unique = (name = "Root") => `${name}-${id}`;
    const moved = (key: string, value: unknown) =>
      key === "$ref" && typeof value === "string"
        ? `#/components/schemas/${unique(value.split("/")[2])}`
        : value;

    const { $schema: _draft, $defs, definitions = $defs ?? {}, ...root } = JSON.parse(text, moved);
    if (text.includes('"$ref":"#"')) (components.schemas ??= {})[unique()] = root;
    for (const name in definitions) (components.schemas ??= {})[unique(name)] = definitions[name];
    return root;
  },
});

/** Checks a part of the request, and answers 422 with the issues if it is wrong. */
export const check = <Part extends keyof ValidationTargets, Of extends DescribedSchema<unknown, unknown>>(
  part: Part,
  of: Of,
) => validator(part, of, (result, c) => (result.success ? undefined : c.json({ issues: result.error }, 422)));

export const json = (description: string, of: DescribedSchema<unknown, unknown>) => ({
  description,
  content: { "application/json": { schema: resolver(of, { io: "output" }) } },
});

export const invalid = json("The request has issues", Failure);
