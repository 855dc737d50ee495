// Unions of literals.
import { expectedLike } from "./faults";
import type { Key, Path } from "./types";

export type Choice = string | number | boolean | null;

const MOST_LISTED = 12;
const LISTED_OF_MANY = 10;

export function oneOf(choices: Choice[], what: string, value: unknown, parent: Path, key?: Key): unknown {
  return choices.includes(value as Choice) ? value : expectedChoice(what, value, parent, key);
}

export function expectedChoice(what: string, value: unknown, parent: Path, key?: Key): undefined {
  return expectedLike(what, value, parent, key, "choice");
}

/** `choices` for a message, between the words for the union's other members. */
export function listChoices(choices: Iterable<Choice>, before: string[] = [], after: string[] = []): string {
  return listWords([...before, ...Array.from(choices, (choice) => JSON.stringify(choice)), ...after]);
}

/** `a, b or c` */
export function listWords(words: string[]): string {
  if (words.length > MOST_LISTED)
    return `one of ${words.slice(0, LISTED_OF_MANY).join(", ")} and ${words.length - LISTED_OF_MANY} more`;
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : (words[0] ?? "no value");
}
