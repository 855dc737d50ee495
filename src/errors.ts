import type { types as T } from "@babel/core";

/** A mistake in the user's code. `expandProgram` gives it a code frame. */
export class Refusal extends Error {
  /** @param causes Each problem by itself, where the message is a list of the first few. */
  constructor(
    readonly node: T.Node,
    message: string,
    readonly causes = [message],
  ) {
    super(message);
  }
}

/** Runs one step of an expansion. A build ends at a `Refusal`. `record-macro check` notes it, and goes on with no result. */
export type Attempt = <Result>(step: () => Result) => Result | undefined;

/** `"a", "b" or "c"` */
export function oneOf(items: readonly string[], joiner: "or" | "and" = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;
}

/** A remedy for a name that is not among `names`: the nearest one, or else a list. */
export function suggest(name: string, names: readonly string[]): string {
  let best: string | undefined;
  let least = Math.max(2, name.length / 3) + 0.5;
  for (const candidate of names) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least && distance < name.length) [best, least] = [candidate, distance];
  }
  if (best !== undefined) return `Did you mean \`${best}\`?`;
  return names.length === 0 || names.length > 20
    ? "Remove it."
    : `Use ${oneOf(names.map((one) => `\`${one}\``))}.`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1, (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** Source text, cut down to fit in a message. */
export function oneLine(text: string, limit = 60): string {
  const line = text.replaceAll(/\s+/g, " ");
  return line.length > limit ? `${line.slice(0, limit - 1)}…` : line;
}
