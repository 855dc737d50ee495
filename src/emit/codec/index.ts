// The functions that users call: `encode`, `decode` and `validate`.
import type { types as T } from "@babel/core";
import { type CodecPlan, fieldsOf, isFlatRecord, type Mode } from "../../model/codec-plan";
import { hasKind, isObject } from "../../model/shape";
import type { Hook } from "../../uses/use";
import type { Emitter } from "../module/emitter";
import type { Output } from "../module/output";
import { key, pascal } from "../code/snippets";
import { Converter } from "./converter";
import { FAULT_LIMIT, throwFault } from "./faults";
import { openForm } from "./form-entries";
import { runCheck } from "./hooks";

export interface CodecCall {
  plan: CodecPlan;
  title: string;
  hooks: Hook[];
  /** What a schema reads. */
  from: Mode;
  /** The name of the hook that checks the whole value. */
  check?: string;
  /** Refuses the call if its type cannot be converted in `mode`. */
  assertConverts: (mode: Mode) => void;
}

export class CodecEmitter implements Emitter {
  constructor(
    private readonly out: Output,
    private readonly call: CodecCall,
  ) {}

  value(member: string): T.Expression {
    const { out } = this;
    if (member === "validateOrThrow") return out.expression(orThrow(this.entry("validate")), {});
    if (member !== "~standard") return out.t.identifier(this.entry(member));
    return out.expression(standard("VALIDATE"), { VALIDATE: out.t.identifier(this.entry("validate")) });
  }

  /** `_schemaOfSignup({ checkAge: (n) => n >= 18 })`: the user's expressions are evaluated once, where they stand. */
  instance(members: string[]): T.Expression {
    const { out, call } = this;
    const { t } = out;
    const { isSchema } = call.plan;
    const body = isSchema
      ? `const validate = (input) => { ${this.bodyOf("validate")} };
        return { ${members.map((name) => (name === "validate" ? name : `${key(name)}: ${(name === "~standard" ? standard : orThrow)("validate")}`)).join(", ")} };`
      : `return { ${members.map((name) => `${name}(input) { ${this.bodyOf(name)} }`).join(", ")} };`;
    const hint = `${isSchema ? "schemaOf" : "codecOf"}${pascal(call.title)}`;
    const factory = out.helper(
      `instance ${out.idOf(call)}`,
      hint,
      (name) => `function ${name}(hooks) { ${body} }`,
    );
    const properties = call.hooks.map(({ name, holder }) => {
      const node = holder();
      const id = t.identifier(name);
      return node.type === "ObjectMethod"
        ? Object.assign(node, { key: id, computed: false })
        : t.objectProperty(id, node);
    });
    return t.callExpression(t.identifier(factory), [t.objectExpression(properties)]);
  }

  private entry(member: string): string {
    const { out, call } = this;
    const { plan } = call;
    const identity = plan.customized.size > 0 ? out.idOf(plan) : out.idOf(plan.root);
    const key = `entry ${member} ${this.modeOf(member)} ${identity} ${plan.absentIsNull}`;
    return out.helper(
      key,
      member + pascal(call.title),
      (name) => `function ${name}(input) { ${this.bodyOf(member)} }`,
    );
  }

  private modeOf(member: string): Mode {
    return member === "validate" ? this.call.from : member === "encode" ? "encode" : "json";
  }

  private bodyOf(member: string): string {
    const { out, call } = this;
    const mode = this.modeOf(member);
    call.assertConverts(mode);
    const converter = new Converter(out, call.plan, mode);
    if (call.plan.isSchema) return this.validation(converter);
    return `return ${this.convertRoot(converter, throwFault(out, String(out.idOf(call)), pascal(call.title)))};`;
  }

  private convertRoot(converter: Converter, report: string, input = "input"): string {
    const { root } = converter.plan;
    const at = this.rootPath(converter, report);
    // The check of a literal has an argument after the key.
    return converter.anyValue(root, input, hasKind(root, "literal") ? `${at}, void 0` : at);
  }

  /** The top of every path: the function that is told of faults, with what the type needs beside it. */
  private rootPath(converter: Converter, report: string): string {
    const { out, plan } = converter;
    const isUnbounded = converter.unbounded.has(plan.root);
    const map = `new ${out.global("Map")}()`;
    const state = [
      ...(converter.guessing.has(plan.root) ? [`tried: ${map}`, `weights: ${map}`] : []),
      ...(converter.remembering.has(plan.root) ? ["visits: 0"] : []),
    ];
    const hasHooks = this.call.hooks.length > 0 && converter.needsRun(plan.root);
    const run =
      state.length > 0
        ? `{ ${[...(hasHooks ? ["...hooks"] : []), ...state].join(", ")} }`
        : hasHooks
          ? "hooks"
          : "";
    const extras = [isUnbounded ? "depth: 0" : "", run && `run: ${run}`].filter(Boolean);
    return extras.length > 0 ? `{ parent: ${report}, ${extras.join(", ")} }` : report;
  }

  /** Whatever is thrown, by a getter of the input or for its depth, is an issue too. */
  private validation(converter: Converter): string {
    const { out, plan, mode } = converter;
    const { check } = this.call;
    // A union looks at the form more than once.
    const isOpenedFirst = mode === "form" && plan.root.kind === "union";
    const input = mode === "form" && !isOpenedFirst ? openForm(out, plan) : "input";
    const converted = this.convertRoot(converter, "report", input);
    const mayFill = check !== undefined || !hasFewIssues(plan);
    const start = isOpenedFirst ? `input = ${openForm(out, plan)};` : "";
    return `const issues = [];
      const report = (message, path) => ${mayFill ? `{ if (issues.push({ path, message }) === ${FAULT_LIMIT}) throw issues; }` : "issues.push({ path, message })"};
      try {
        ${start}
        const value = ${converted};
        ${check ? `if (issues.length === 0) ${runCheck(out, `hooks.${check}`, "value", "report")};` : ""}
        if (issues.length === 0) return { value };
      } catch (error) {
        ${mayFill ? "if (error !== issues)" : ""} issues.push({ path: [], message: error?.message ?? "is not valid" });
      }
      return { issues };`;
  }
}

/** Whether the limit is out of reach: a few flat fields, each with one issue at most. */
function hasFewIssues(plan: CodecPlan): boolean {
  const fields =
    isObject(plan.root) && isFlatRecord(plan) && plan.customs.length === 0
      ? fieldsOf(plan, plan.root)
      : undefined;
  return (
    fields !== undefined &&
    fields.length < FAULT_LIMIT &&
    fields.every(({ check }) => !check || check.isFunction)
  );
}

const orThrow = (validate: string): string =>
  `(input) => { const { value, issues } = ${validate}(input); if (issues) throw Object.assign(new TypeError(issues[0].message), { issues }); return value; }`;

const standard = (validate: string): string =>
  `{ version: 1, vendor: "record.macro", ${validate === "validate" ? validate : `validate: ${validate}`} }`;
