// Code that reports a value that does not fit. Each piece is an expression whose value is `undefined`.
import type { FieldPlan } from "../../model/codec-plan";
import { membersOf, type Shape, subjectOf } from "../../model/shape";
import { listWords } from "../../runtime/convert/choices";
import { quote } from "../code/snippets";
import type { At, Conversion } from "./conversion";

export const fail = ({ out }: Conversion, message: string, at: At): string =>
  out.call("fail", quote(message), at);

export const expected = ({ out }: Conversion, what: string, value: string, at: At): string =>
  out.call("expected", quote(what), value, at);

/** For a blank. The user's words for `Min<1>` are meant for just that, and the rule would never see one. */
export function required({ out }: Conversion, at: At, shape?: Shape): string {
  const isCounted = (member: Shape): boolean => !/^(number|bigint)$/.test(subjectOf(member) ?? "");
  const rules = (shape ? membersOf(shape) : []).filter(isCounted).flatMap((member) => member.rules ?? []);
  const own = rules.find(({ name, limit }) => name === "min" && limit === 1)?.message;
  return out.call("fail", quote(own ?? "is required"), at, '"required"');
}

/** `at`, which is a path and a key, with the message that `field` has for its faults. */
export function placeOf({ out }: Conversion, at: At, field: FieldPlan | undefined): At {
  if (field?.message === undefined) return at;
  const [path = ""] = /^\{.*?\}|^\w+/.exec(at) ?? [];
  return out.call("withMessage", path, quote(field.message)) + at.slice(path.length);
}

/** Code for the `what` of `expected`. */
export const describe = (words: string[]): string => quote(listWords([...new Set(words)]));

export const show = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value) : String(value);
