// The members of a schema, which are all made from its `validate` and its JSON Schema.
//
//   export const Order = /*#__PURE__*/ _schemaOf(_validateOrder);
import type { types as T } from "@babel/core";
import { type CodecPlan, fieldsOf } from "../model/codec-plan";
import { jsonSchemaOf } from "../model/json-schema";
import { IN_OUTPUT, type JsonSchema } from "../model/json-schema/keywords";
import type { RuntimeName } from "../model/runtime-name";
import { isAlwaysSet, isRequired } from "../model/json-schema/required";
import { isObject } from "../model/shape";
import { arrayCode, dataCode, key, pascal } from "./module/snippets";
import { converterOf } from "./converter";
import type { Emitter } from "./module/emitter";
import type { Output } from "./module/output";

export class SchemaEmitter implements Emitter {
  constructor(
    private readonly out: Output,
    private readonly plan: CodecPlan,
  ) {}

  value(member: string, hooks?: T.Expression): T.Expression {
    const { out, plan } = this;
    if (member === "validate") return converterOf(out, plan, plan.from, hooks);
    if (member === "validateOrThrow") return this.made("orThrow", hooks);
    if (member === "~standard")
      return this.made(plan.jsonSchema ? "describedStandardOf" : "standardOf", hooks);
    // The expressions in the options are still evaluated where the call stands.
    const steps = hooks && hooks.type !== "Identifier" ? [hooks] : [];
    return out.sequence(steps, out.pure(out.t.callExpression(this.jsonSchema(), [])));
  }

  whole(members: readonly string[], hooks?: T.Expression): T.Expression | undefined {
    if (members.length === 1) return undefined;
    const isDescribed =
      this.plan.jsonSchema && members.some((name) => name === "~standard" || name === "jsonSchema");
    return this.made(isDescribed ? "describedSchemaOf" : "schemaOf", hooks);
  }

  private made(helper: RuntimeName, hooks: T.Expression | undefined): T.Expression {
    const isDescribed = helper === "describedSchemaOf" || helper === "describedStandardOf";
    return this.out.pure(
      this.out.callNode(helper, this.value("validate", hooks), ...(isDescribed ? [this.jsonSchema()] : [])),
    );
  }

  private jsonSchema(): T.Identifier {
    const { out, plan } = this;
    const fields = plan.graph.shapes.filter(isObject).flatMap((shape) => fieldsOf(plan, shape));
    const parameter = fields.some((field) => isAlwaysSet(field) && !isRequired(plan, field))
      ? "isOutput"
      : "";
    const build = (name: string): string =>
      `function ${name}(${parameter}) { return ${schemaCode(jsonSchemaOf(plan))}; }`;
    return out.t.identifier(
      out.helper(`JSON Schema ${out.idOf(plan)}`, `jsonSchemaOf${pascal(plan.title)}`, build),
    );
  }
}

/** As `dataCode`, without the keywords that are `undefined`, and with those that differ for the output. */
function schemaCode(value: unknown): string {
  if (Array.isArray(value)) return arrayCode(value.map(schemaCode));
  if (typeof value !== "object" || value === null) return dataCode(value);
  const { [IN_OUTPUT]: inOutput, ...own } = value as JsonSchema;
  const entries = Object.entries(own).flatMap(([name, inner]) =>
    inner === undefined ? [] : `${key(name)}: ${schemaCode(inner)}`,
  );
  return `{ ${[...entries, ...(inOutput ? [`...(isOutput && ${dataCode(inOutput)})`] : [])].join(", ")} }`;
}
