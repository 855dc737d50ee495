// Scalars and rules, which are tested where they stand.
import { functionOf, isTransform, type Rule, RULES, type Subject } from "../../model/rule";
import { isScalar, SCALARS } from "../../model/scalars";
import { type Shape, subjectOf } from "../../model/shape";
import { matches } from "../code/patterns";
import { literal, regExpCode } from "../module/snippets";
import type { Output } from "../module/output";
import type { Context } from "./context";
import type { Steps } from "./steps";

export const converting = (variable: string, call: string): Steps => ({
  fails: [`(${variable} = ${call}) === void 0`],
});

/** The steps of `shape`, if it is a scalar or `unknown`. */
export function leafSteps({ out, conversion }: Context, shape: Shape, variable: string): Steps | undefined {
  if (!isScalar(shape)) return shape.kind === "unknown" ? {} : undefined;
  switch (shape.kind) {
    case "string":
    case "boolean": {
      const pattern = conversion.patternOf(shape);
      const misfit = pattern ? [`!(${matches(out, pattern, variable)})`] : [];
      return { fails: [`typeof ${variable} !== "${shape.kind}"`, ...misfit] };
    }
    case "number": {
      // A first test for an integer is one for a finite number too. The description turns -0 into 0.
      const isOdd = shape.rules?.[0]?.name === "int" ? [] : [`!Number.isFinite(${variable})`];
      return { fails: [...isOdd, `Object.is(${variable}, -0)`] };
    }
    case "bigint":
    case "date":
    case "url":
      return converting(
        variable,
        out.call(SCALARS[shape.kind].readers[conversion.mode], variable, out.runtime("ignore")),
      );
  }
}

/** The `steps` of the type of `shape`, with those of its rules. */
export function withRules({ out }: Context, shape: Shape, variable: string, steps: Steps): Steps {
  const [rules, subject] = [shape.rules ?? [], subjectOf(shape) as Subject];
  const changes = rules
    .filter(isTransform)
    .map((rule) => `${variable} = ${out.call(functionOf(rule, subject), variable)};`);
  const call = out.call.bind(out);
  const breaches = rules.flatMap(
    (rule) =>
      RULES[rule.name].isBroken?.({ value: variable, argument: argumentOf(out, rule), subject, call }) ?? [],
  );
  return { before: [...changes, ...(steps.before ?? [])], fails: [...(steps.fails ?? []), ...breaches] };
}

/** A regular expression in a function would be a new object at each call. */
function argumentOf(out: Output, { limit, source }: Rule): string {
  if (source === undefined) return literal(limit);
  return out.helper(`regexp ${source}`, "regExp", (name) => `const ${name} = ${regExpCode(source)};`);
}
