// Unions of literals.
import { expectedLike } from "./faults";
import type { Key, Path, Read } from "./types";

export type Choice = string | number | boolean | null;

const MOST_LISTED = 12;
const LISTED_OF_MANY = 10;

export function oneOf(choices: Iterable<Choice>): Read {
  const [all, what] = [new Set<unknown>(choices), listChoices(choices)];
  return (value, parent, key) => (all.has(value) ? value : expectedChoice(what, value, parent, key));
}

export function expectedChoice(what: string, value: unknown, parent: Path, key?: Key): undefined {
  return expectedLike(what, value, parent, key, "choice");
}

/** `choices` for a message, between the words for the union's other members. */
export function listChoices(choices: Iterable<unknown>, before: string[] = [], after: string[] = []): string {
  return listWords([...before, ...Array.from(choices, shown), ...after]);
}

export function shown(choice: unknown): string {
  return typeof choice === "string" ? JSON.stringify(choice) : String(choice);
}

/** `a, b or c` */
export function listWords(words: string[]): string {
  if (words.length > MOST_LISTED)
    return `one of ${words.slice(0, LISTED_OF_MANY).join(", ")} and ${words.length - LISTED_OF_MANY} more`;
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : (words[0] ?? "no value");
}
