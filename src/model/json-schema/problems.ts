// What JSON Schema cannot describe, each with its path.
import type { Mode } from "../scalars";
import { type CodecPlan, customOf, isFreeForm } from "../codec-plan";
import { type Pattern, patternText } from "../pattern";
import type { Shape } from "../shape";
import { sourcesOf } from "./sources";

const NEED_READING: Partial<Record<Shape["kind"], string>> = {
  bigint: "a bigint",
  date: "a Date",
  url: "a URL object",
  set: "a Set",
  map: "a Map",
};

export function jsonSchemaProblems(plan: CodecPlan, mode: Mode): string[] {
  return plan.graph.problems((shape, path) => {
    const problem = whyNot(plan, mode, shape);
    return problem ? `${plan.graph.at(path)} ${problem}` : [];
  });
}

function whyNot(plan: CodecPlan, mode: Mode, shape: Shape): string | undefined {
  const noun =
    NEED_READING[shape.kind === "literal" && typeof shape.value === "bigint" ? "bigint" : shape.kind];
  if (noun && mode === "value")
    return `is ${noun}, which JSON holds only in another form. Add \`from: "json"\`.`;
  if ((shape.kind === "file" && mode !== "form") || shape.kind === "opaque")
    return "is an instance of a class, which JSON cannot hold. Leave it out with `Omit`.";
  if (shape.kind === "custom" && mode !== "form" && isFreeForm(plan, mode, shape)) {
    const { typeName } = customOf(plan, shape);
    return `is a \`${typeName}\`, and only its \`custom\` knows what that takes. Describe a type that has its JSON form.`;
  }
  if (shape.kind === "tuple" && shape.trailing.length > 0)
    return "is a tuple with elements after its rest, which no keyword reaches. Put the rest last.";
  const patterns: (Pattern | undefined)[] =
    shape.kind === "object"
      ? shape.indexes.map(({ keys }) => keys)
      : shape.kind === "string"
        ? [shape.pattern]
        : [];
  const unwritten = patterns.find((pattern) => pattern && !sourcesOf(pattern));
  return (
    unwritten &&
    `has the form ${patternText(unwritten)}, which has no regular expression here. Use \`string\` with a \`Pattern\`.`
  );
}
