import { oneOf } from "../../errors";
import type { Dispatch } from "../../model/dispatch";
import { isList, isObject as isObjectShape, type Shape } from "../../model/shape";
import type { Output } from "../output";
import { caseLabels, literal, quote, read } from "../snippets";
import type { Converter } from "./converter";
import { atKey, expected, isArray, isDate, isObject } from "../value-tests";

function describe(words: string[]): string {
  const distinct = [...new Set(words)];
  return quote(
    distinct.length > 12
      ? `one of ${distinct.slice(0, 10).join(", ")} and ${distinct.length - 10} more`
      : oneOf(distinct) || "no value",
  );
}

const show = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : String(value));

/** The body of a function that finds the member of a union that `input` is, and converts it. */
export function unionBody(converter: Converter, members: Shape[]): string {
  const { out } = converter;
  const isEncoding = converter.direction === "encode";
  const convert = (shape: Shape): string => `return ${converter.present(shape, "input")};`;
  const has = (kind: Shape["kind"]): Shape | undefined => members.find((shape) => shape.kind === kind);
  const asIs: string[] = [];
  const branches: string[] = [];
  const words: string[] = [];

  for (const shape of members) {
    if (shape.kind === "literal" && typeof shape.value === "bigint") {
      const forms = [literal(shape.value), quote(String(shape.value))];
      const [from, to] = isEncoding ? forms : forms.toReversed();
      branches.unshift(`if (input === ${from}) return ${to};`);
    } else if (shape.kind === "literal") asIs.push(`input === ${literal(shape.value)}`);
    else if (shape.kind === "null") asIs.push("input === null");
    else if (shape.kind === "string" || shape.kind === "boolean")
      asIs.push(`typeof input === "${shape.kind}"`);
    else if (shape.kind === "number") branches.push(`if (typeof input === "number") ${convert(shape)}`);
    else if (shape.kind === "bigint") {
      const test = isEncoding
        ? 'typeof input === "bigint"'
        : `typeof input === "string"${has("date") ? " && /^-?\\d+$/.test(input)" : ""}`;
      branches.push(`if (${test}) ${convert(shape)}`);
    }
    if (shape.kind === "literal") words.push(show(shape.value));
    else if (shape.kind === "date") words.push(isEncoding ? "Date" : "ISO date string");
    else if (shape.kind === "bigint") words.push(isEncoding ? "bigint" : "decimal string");
    else if (shape.kind !== "never") words.push(isList(shape) ? "array" : shape.kind);
  }

  const date = has("date");
  if (date)
    branches.push(`if (${isEncoding ? isDate("input") : 'typeof input === "string"'}) ${convert(date)}`);
  const lists = members.filter(isList);
  if (lists.length > 0) branches.push(`if (${isArray(out, "input")}) ${choose(converter, lists)}`);
  const objects = members.filter(isObjectShape);
  if (objects.length > 0)
    branches.push(`if (${isObject(out, "input")}) ${byTag(converter, converter.dispatch(objects))}`);

  const nullLast = words.toSorted((a, b) => Number(a === "null") - Number(b === "null"));
  // A switch stays flat where a long chain of `||` would nest too deeply for Babel.
  const accept =
    asIs.length > 8
      ? `switch (true) { ${asIs.map((test) => `case ${test}:`).join(" ")} return input; }`
      : `if (${asIs.join(" || ")}) return input;`;
  return `${asIs.length > 0 ? accept : ""} ${branches.join("\n")} ${expected(out, describe(nullLast), "input", has("literal") !== undefined)};`;
}

function byTag(converter: Converter, dispatch: Dispatch): string {
  if ("members" in dispatch) return choose(converter, dispatch.members);
  const { out } = converter;
  const tag = read("input", dispatch.key);
  const cases = dispatch.cases.map(({ values, next }) => `${caseLabels(values)} ${byTag(converter, next)}`);
  const wanted = describe(dispatch.cases.flatMap(({ values }) => values.map(show)));
  return `switch (${tag}) { ${cases.join("\n")} default: ${atKey(out, quote(dispatch.key), `${expected(out, wanted, tag, true)};`)} }`;
}

function choose(converter: Converter, candidates: Shape[]): string {
  const [only, another] = candidates;
  if (only && !another) return `return ${converter.present(only, "input")};`;
  const functionsOf = (owner: Converter): string =>
    `[${candidates.map((shape) => owner.functionOf(shape)).join(", ")}]`;
  // The nulls that stand for absent fields are not data, so the choice is made without them.
  const judge = converter.withoutPadding();
  const finishers = judge === converter ? "" : `, ${functionsOf(converter)}`;
  return `return ${bestOf(converter.out)}(${functionsOf(judge)}, input, depth, tried${finishers});`;
}

/**
 * Tries every candidate and keeps the result that holds the most, so that `{ a } | { a, b }` never loses `b`.
 * Outcomes are remembered in `tried`; without that, nested unions would take exponential time.
 */
function bestOf(out: Output): string {
  const map = out.global("Map");
  const weigh = out.shared(
    "weigh",
    (self) => `(result, tried) {
      if (typeof result !== "object" || result === null) return result === void 0 ? 0 : 1;
      let weight = tried.get(result);
      if (weight === void 0) {
        weight = 1;
        for (const key of ${out.global("Object")}.keys(result)) weight += ${self}(result[key], tried);
        tried.set(result, weight);
      }
      return weight;
    }`,
  );
  return out.shared(
    "bestOf",
    () => `(candidates, input, depth, tried, finishers) {
      let outcomes = tried.get(input), best, failure;
      if (!outcomes) tried.set(input, outcomes = new ${map}());
      for (const convert of candidates) {
        let outcome = outcomes.get(convert);
        if (!outcome) {
          try {
            const result = convert(input, depth, tried);
            outcome = { result, weight: ${weigh}(result, tried), convert };
          } catch (error) {
            if (!error?.mismatch) throw error;
            outcome = error;
          }
          outcomes.set(convert, outcome);
        }
        if (!outcome.mismatch) {
          if (!best || outcome.weight > best.weight) best = outcome;
        } else if (!failure || outcome.path.length > failure.path.length) failure = outcome;
      }
      if (!best) throw failure;
      return finishers ? finishers[candidates.indexOf(best.convert)](input, depth, tried) : best.result;
    }`,
  );
}
