// Unions of literals. Each literal is written once, however many there are.
import { membersOf, type Shape } from "../../model/shape";
import type { Output } from "../module/output";
import { quote } from "../code/snippets";
import type { At, Conversion } from "./conversion";
import { expected, LISTED_OF_MANY, MOST_LISTED } from "./faults";

export type Choice = string | number | boolean | null;

/** Past this many, choices are looked up in a `Set`. */
export const MOST_COMPARED = 16;

/** The values of `shape`, if it is a few literals that JSON holds as they are. `null` comes last. */
export function choicesOf(shape: Shape): Choice[] | undefined {
  const members = membersOf(shape).filter(({ kind }) => kind !== "undefined" && kind !== "null");
  if (members.length === 0 || members.length > MOST_COMPARED) return undefined;
  const values = members.flatMap((one) =>
    one.kind === "literal" && typeof one.value !== "bigint" ? [one.value] : [],
  );
  if (values.length < members.length) return undefined;
  return membersOf(shape).some(({ kind }) => kind === "null") ? [...values, null] : values;
}

/** Code that gives `value` if it is in the array `choices`. */
export function pickChoice(conversion: Conversion, choices: string, value: string, at: At): string {
  const { out } = conversion;
  const helper = out.shared(
    "oneOf",
    () => `(choices, value, parent, key) {
      return choices.includes(value) ? value : ${expected(conversion, listing(out, "choices", []), "value", "parent, key", true)};
    }`,
  );
  return `${helper}(${choices}, ${value}, ${at})`;
}

/** As `describe`, at run time: the words `before`, the `choices`, then the words `after`. */
export function listing(out: Output, choices: string, before: string[], after: string[] = []): string {
  const helper = out.shared(
    "listOf",
    () => `(choices, before = [], after = []) {
      const words = [...before, ...${out.global("Array")}.from(choices, (choice) => ${out.global("JSON")}.stringify(choice)), ...after];
      if (words.length > ${MOST_LISTED}) return \`one of \${words.slice(0, ${LISTED_OF_MANY}).join(", ")} and \${words.length - ${LISTED_OF_MANY}} more\`;
      const last = words.pop();
      return words.length > 0 ? \`\${words.join(", ")} or \${last}\` : last;
    }`,
  );
  const lists = after.length > 0 ? [before, after] : before.length > 0 ? [before] : [];
  return `${helper}(${[choices, ...lists.map((words) => `[${words.map(quote).join(", ")}]`)].join(", ")})`;
}
