// Unions of literals. Each literal is written once, however many there are.
import { membersOf, type Shape } from "../../model/shape";
import type { Choice } from "../../runtime/convert/choices";
import { literal, quote } from "../code/snippets";
import type { Output } from "../module/output";

/** Past this many, choices are looked up in a `Set`. */
export const MOST_COMPARED = 16;

/** The values of `shape`, if it is a few literals that JSON holds as they are. `null` comes last. */
export function choicesOf(shape: Shape): Choice[] | undefined {
  const members = membersOf(shape).filter(({ kind }) => kind !== "undefined" && kind !== "null");
  if (members.length === 0 || members.length > MOST_COMPARED) return undefined;
  const values = members.flatMap((one) =>
    one.kind === "literal" && !one.rules?.length && typeof one.value !== "bigint" ? [one.value] : [],
  );
  if (values.length < members.length) return undefined;
  return membersOf(shape).some(({ kind }) => kind === "null") ? [...values, null] : values;
}

export const listOf = (choices: Choice[]): string => `[${choices.map(literal).join(", ")}]`;

/** As `describe`, at run time: the words `before`, those of the variable `choices`, then the words `after`. */
export function describeChoices(out: Output, before: string[], after: string[]): string {
  const [first, last] = [before, after].map((words) =>
    words.length > 0 ? `[${words.map(quote).join(", ")}]` : undefined,
  );
  return out.call("listChoices", "choices", first, last);
}
