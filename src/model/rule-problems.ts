// What keeps the rules in a type from being checked, each with its path.
import type { Mode } from "./scalars";
import { backtrackingOf } from "./backtracking";
import { type CodecPlan, customOf, readsMemory } from "./codec-plan";
import { isTransform, type Rule, RULES, ruleText, type Subject } from "./rule";
import { isDictionary, isObject, type Shape, subjectOf } from "./shape";

const NOUNS: Record<Subject, string> = {
  string: "a string",
  number: "a number",
  bigint: "a bigint",
  list: "an array",
  set: "a Set",
  file: "a file",
};

const OTHER_NOUNS: Partial<Record<Shape["kind"], string>> = {
  object: "an object",
  map: "a Map",
  date: "a Date",
  url: "a URL object",
  boolean: "a boolean",
  literal: "a boolean",
  unknown: "of no known type",
};

const KEY: Shape = { kind: "string" };

/** Asks `find` about each list of rules and the shape that has it, and starts each answer with the path. */
function aboutRules({ graph }: CodecPlan, find: (rules: Rule[], shape: Shape) => string[]): string[] {
  return graph.problems((shape, path) => [
    ...(shape.rules ? find(shape.rules, shape) : []).map((problem) => `${graph.at(path)} ${problem}`),
    ...(isObject(shape) ? shape.indexes : [])
      .flatMap(({ keys, keyRules }) =>
        keyRules ? find(keyRules, keys.kind === "numeric key" ? { kind: "number" } : KEY) : [],
      )
      .map((problem) => `A key of ${path ? graph.at(path) : "the type"} ${problem}`),
  ]);
}

export function ruleProblems(plan: CodecPlan, mode: Mode): string[] {
  const problems = aboutRules(plan, (rules, shape) => {
    const problem = rules.map((rule) => whyNot(rule, shape)).find(Boolean) ?? whyNeverMet(rules, shape);
    return problem ? [problem] : [];
  });
  return [...new Set([...problems, ...unreachedRules(plan, mode)])];
}

/** Patterns that can take more than linear time, on a string whose length no earlier rule bounds. */
export function slowPatterns(plan: CodecPlan): string[] {
  return aboutRules(plan, (rules) => {
    const bound = rules.findIndex(({ name }) => name === "max" || RULES[name].length);
    return (bound < 0 ? rules : rules.slice(0, bound))
      .filter(({ source }) => source !== undefined && backtrackingOf(source) === "polynomial")
      .map(
        (rule) =>
          `has \`${ruleText(rule)}\`, which can take quadratic time or more on a long string. ` +
          "Put a `Max` before it, or start it with `^` and let no two repeats take the same characters.",
      );
  });
}

function whyNot(rule: Rule, shape: Shape): string | undefined {
  const { title, functions } = RULES[rule.name];
  const subjects = Object.keys(functions) as Subject[];
  if (rule.problem) return `has \`${title}\`, ${rule.problem}`;
  const subject = subjectOf(shape);
  const has = `has \`${ruleText(rule)}\``;
  if (!subject || !subjects.includes(subject)) {
    const inner = shape.kind === "custom" ? (shape.inner ?? shape) : shape;
    const noun = subject ? NOUNS[subject] : (OTHER_NOUNS[inner.kind] ?? "of another type");
    const nouns = subjects.map((one) => NOUNS[one]);
    const wanted = nouns.length > 1 ? `${nouns.slice(0, -1).join(", ")} or ${nouns.at(-1)}` : nouns[0];
    return `${has}, which is for ${wanted}, but it can be ${noun}. Move the rule to such a type, or use a \`check\`.`;
  }
  const { limit, source } = rule;
  if (typeof limit === "bigint" && subject !== "bigint")
    return `${has}, but it is ${NOUNS[subject]}. Leave out the \`n\`.`;
  if (typeof limit === "number" && subject === "bigint" && !Number.isSafeInteger(limit))
    return `${has}, but it is a bigint. Write the limit as one, such as \`10n\`.`;
  if (typeof limit === "number" && isSized(subject) && !(Number.isInteger(limit) && limit >= 0))
    return `${has}, but a length or a size is a whole number, 0 or more. Give such a limit.`;
  if (rule.name === "multipleof" && Number(limit) <= 0)
    return `${has}, but a step is more than 0. Give such a step.`;
  const fault = source === undefined ? undefined : patternFault(source);
  return fault && `${has}, ${fault}`;
}

const isSized = (subject: Subject | undefined): boolean => subject !== "number" && subject !== "bigint";

function patternFault(source: string): string | undefined {
  try {
    RegExp(source, "u");
  } catch (error) {
    const reason = (error as Error).message.replace(/^[^]*: /, "");
    return `which is no regular expression under the \`u\` flag: ${reason}. Correct it.`;
  }
  return backtrackingOf(source) === "exponential"
    ? "which can take exponential time, because a repeat in it can match the same text in two ways. " +
        "Leave it one way, as `(a+b)+` has and `(a+b?)+` has not, or test it in a `check`."
    : undefined;
}

interface Bound {
  value: number | bigint;
  /** Whether the value itself is left out. */
  isOpen?: boolean;
  text: string;
}

function whyNeverMet(rules: Rule[], shape: Shape): string | undefined {
  const [lower, upper]: [Bound[], Bound[]] = [[], []];
  const isWhole = rules.some(({ name }) => name === "int");
  for (const rule of rules) {
    const { name, limit } = rule;
    const text = `\`${ruleText(rule)}\``;
    const { length, bound: { isLower, isOpen = false } = {} } = RULES[name];
    if (length) for (const side of [lower, upper]) side.push({ value: length, text });
    if (limit === undefined || isLower === undefined) continue;
    const bound = isWhole
      ? { value: nearestWhole(Number(limit), isLower, isOpen) }
      : { value: limit, isOpen };
    (isLower ? lower : upper).push({ ...bound, text });
  }
  if (shape.kind === "tuple") {
    lower.push({ value: shape.required + shape.trailing.length, text: "its own length" });
    if (!shape.rest) upper.push({ value: shape.leading.length, text: "its own length" });
  }
  for (const low of lower) {
    const high = upper.find(({ value, isOpen }) =>
      low.isOpen || isOpen ? low.value >= value : low.value > value,
    );
    if (high)
      return `has ${low.text} and ${high.text}, which no ${isWhole ? "integer" : "value"} can meet. Change one.`;
  }
  return undefined;
}

/** The first integer inside a bound. */
function nearestWhole(limit: number, isLower: boolean, isOpen: boolean): number {
  if (isLower) return isOpen ? Math.floor(limit) + 1 : Math.ceil(limit);
  return isOpen ? Math.ceil(limit) - 1 : Math.floor(limit);
}

/** Rules that stand where no value is tested. */
function unreachedRules(plan: CodecPlan, mode: Mode): string[] {
  const { graph } = plan;
  const hasKeyRules = (shape: Shape): boolean =>
    isObject(shape) && shape.indexes.some(({ keyRules }) => keyRules);
  const holdingRules = graph.leadingTo((shape) => shape.rules !== undefined || hasKeyRules(shape));
  return graph.problems((shape, path) => {
    if (shape.kind === "custom") {
      const { decode, typeName } = customOf(plan, shape);
      return decode && !readsMemory(mode) && shape.inner && holdingRules.has(shape.inner)
        ? `${plan.graph.at(path)} is a \`${typeName}\`, which its \`custom\` decodes, so the rules inside it would not be checked. Test them in its \`check\`.`
        : [];
    }
    if (!isObject(shape) || !hasKeyRules(shape)) return [];
    const isPlain = isDictionary(shape) && shape.indexes[0]?.keys.kind !== "numeric key";
    return isPlain && !shape.indexes[0]?.keyRules?.some(isTransform)
      ? []
      : `${plan.graph.at(path)} has a rule on its keys. That needs string keys, no named field, and no \`Trim\` or \`LowerCase\`. Use a \`Map\`, or a \`check\`.`;
  });
}
