// How a member of a union is recognised without a look inside it, and what a message calls it.
import { customOf, lookOf } from "../../model/codec-plan";
import { patternText } from "../../model/pattern";
import { isList, type Shape, subjectOf } from "../../model/shape";
import { matches } from "../code/patterns";
import { literal, quote } from "../code/snippets";
import type { Conversion } from "./conversion";
import { show } from "./faults";
import { classOf, patternIn } from "./leaves";
import { hasRules, isAmongLiterals } from "../schema/rules";

/** A test for a member whose values need no conversion. */
export function testAsIs(conversion: Conversion, shape: Shape): string | undefined {
  if (shape.kind === "null") return "input === null";
  if (hasRules(shape)) return undefined;
  if (shape.kind !== "string" && shape.kind !== "boolean") return undefined;
  const pattern = patternIn(conversion, shape);
  return `typeof input === "${shape.kind}"${pattern ? ` && ${matches(conversion.out, pattern, "input")}` : ""}`;
}

export function bigintLiteral(
  { mode, variant }: Conversion,
  shape: Shape,
  members: Shape[],
): string | undefined {
  if (shape.kind !== "literal" || hasRules(shape)) return undefined;
  const [value, text, number] = [literal(shape.value), quote(String(shape.value)), Number(shape.value)];
  if (mode !== "json") return `if (input === ${value}) return ${mode === "encode" ? text : value};`;
  const takesNumber =
    Number.isSafeInteger(number) && !variant.exactBigInts && !members.some(({ kind }) => kind === "number");
  return `if (input === ${text}${takesNumber ? ` || input === ${number}` : ""}) return ${value};`;
}

/** Several members may be written as strings. The one with the strictest look goes first. */
export function inTestOrder({ plan, mode }: Conversion, members: Shape[]): Shape[] {
  const order = ["number", "bigint", "date", "url"];
  const rank = (shape: Shape): number => order.indexOf(lookOf(plan, mode, shape).kind);
  return members.toSorted((a, b) => rank(a) - rank(b));
}

export function testOf(conversion: Conversion, shape: Shape, members: Shape[]): string | undefined {
  const { out, plan, mode, variant } = conversion;
  const look = lookOf(plan, mode, shape);
  const has = (...kinds: string[]): boolean =>
    members.some((one) => kinds.includes(lookOf(plan, mode, one).kind));
  const isText = 'typeof input === "string"';
  const isAmong = isAmongLiterals(conversion, shape, "input");
  if (isAmong) return isAmong;
  switch (look.kind === "union" ? subjectOf(look) : look.kind) {
    case "string":
      return look === shape && !hasRules(shape) ? undefined : isText;
    case "boolean":
      return look === shape ? undefined : `typeof input === "${look.kind}"`;
    case "number":
      return 'typeof input === "number"';
    case "bigint":
      if (mode !== "json") return 'typeof input === "bigint"';
      return `${isText}${has("date", "url") ? " && /^-?\\d+$/.test(input)" : ""}${variant.exactBigInts || has("number") ? "" : ` || Number.isSafeInteger(input)`}`;
    case "date":
      return mode !== "json"
        ? out.call("isDate", "input")
        : isText + (has("url") ? " && /^[-+\\d]/.test(input)" : "");
    case "url":
      return mode === "json" ? isText : `${out.call("kindOf", "input")} === "URL"`;
    case "file":
    case "opaque":
      return out.call("isInstance", quote(classOf(look) as string), "input");
    case "set":
    case "map":
      return mode === "json"
        ? undefined
        : `${out.call("kindOf", "input")} === "${look.kind === "set" ? "Set" : "Map"}"`;
    default:
      return undefined;
  }
}

export function wordFor(conversion: Conversion, member: Shape): string[] {
  const { plan, mode } = conversion;
  const shape = lookOf(plan, mode, member);
  const isJson = mode === "json";
  const pattern = patternIn(conversion, shape);
  if (pattern) return [patternText(pattern)];
  switch (shape.kind) {
    case "literal":
      return [show(shape.value)];
    case "date":
      return [isJson ? "ISO date string" : "Date"];
    case "bigint":
      return [isJson ? "decimal string" : "bigint"];
    case "url":
      return [isJson ? "absolute URL" : "URL"];
    case "set":
    case "map":
      return [isJson ? "array" : shape.kind === "set" ? "Set" : "Map"];
    case "file":
    case "opaque":
      return [classOf(shape) as string];
    case "custom":
      return [customOf(plan, shape).typeName];
    default:
      return shape.kind === "never" ? [] : [isList(shape) ? "array" : shape.kind];
  }
}
