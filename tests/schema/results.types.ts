// The options that bear on a schema's type.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import {
  type CodedIssue,
  type EnvInput,
  type FormInput,
  type Issue,
  type Schema,
  schema,
} from "record.macro";
import type { Min } from "record.macro/rules";
import { exact, same } from "../support/exact";

interface Search {
  query: string & Min<1>;
}

exact<readonly Issue[] | undefined>()(schema<Search>({ codes: false, strict: true }).validate(1).issues);
const Coded = schema<Search>({ codes: true });
const Query = schema<Search>({ from: "form", codes: true, jsonSchema: { formats: true } });
const Body = schema<Search>({ from: "json", codes: true, jsonSchema: true });
const Env = schema<Search>({ from: "env", codes: true });
for (const { validate } of [Coded, Query, Body, Env])
  exact<readonly CodedIssue[] | undefined>()(validate(1).issues);
same<StandardSchemaV1.InferInput<typeof Query>, FormInput>();
same<StandardSchemaV1.InferInput<typeof Env>, EnvInput>();
export const any: Schema<Search, unknown> = Coded;
export const described: StandardJSONSchemaV1[] = [Query, Body];
// @ts-expect-error it was not asked for
export const missing = Env.jsonSchema;
// @ts-expect-error there is no such option
schema<Search>({ jsonSchema: { format: true } });
