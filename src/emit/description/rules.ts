// The rules of a type: `_pipe(_string, _trimmed, _minLength(1, "Enter a title"), _maxLength(255))`.
import { functionOf, isTransform, type Rule, RULES, type Subject } from "../../model/rule";
import { type Shape, subjectOf } from "../../model/shape";
import type { CodedIssue } from "../../public/schema";
import { literal, optionsCode, quote, regExpCode } from "../module/snippets";
import type { Context } from "./context";

/** What a bound is on, as an issue says it. */
const BOUNDED: Record<Subject, CodedIssue["subject"] & string> = {
  number: "value",
  bigint: "value",
  string: "length",
  list: "items",
  set: "items",
  file: "bytes",
};

/** @param read The description of `shape` without its rules. */
export function withRules(context: Context, shape: Shape, read: string): string {
  const { out, conversion } = context;
  const [rules, subject] = [shape.rules ?? [], subjectOf(shape) as Subject];
  // A literal or a pattern has to fit once it has been changed.
  const changesFirst = shape.kind !== "custom" && (shape.kind !== "string" || shape.pattern !== undefined);
  const changes = rules.filter(isTransform).map((rule) => out.runtime(functionOf(rule, subject)));
  const tests = rules.filter((rule) => !isTransform(rule)).map((rule) => ruleCode(context, rule, subject));
  if (!changesFirst) return out.call("pipe", read, ...changes, ...tests);
  const first = conversion.mode === "form" ? changes.map((change) => out.call("eachValue", change)) : changes;
  return out.call("pipe", ...first, read, ...tests);
}

function ruleCode({ out, conversion }: Context, rule: Rule, subject: Subject): string {
  const { name, limit, source, message } = rule;
  const argument = RULES[name].argument ? [source === undefined ? literal(limit) : regExpCode(source)] : [];
  const code = out.call(
    functionOf(rule, subject),
    ...argument,
    message === undefined ? undefined : quote(message),
  );
  const { bound } = RULES[name];
  const countsBreaks = bound && subject === "string" && !(name === "min" && limit === 1);
  const test =
    countsBreaks && conversion.mode === "form" && !conversion.plan.isEnv ? out.call("asTyped", code) : code;
  if (limit === undefined || !(conversion.plan.hasCodes || conversion.plan.messages)) return test;
  const details = optionsCode({ limit: literal(limit), subject: bound && quote(BOUNDED[subject]) });
  return out.call("detailed", details, test);
}
