// Unions that no tag decides. Every member is tried, and the one that keeps the most wins, so that
// `{ a } | { a, b }` never loses a valid `b`. Nor does it lose an invalid one: a member that fails only under keys
// that the winner would drop is taken to be the one that was meant, and its failure is the error.
import { type Fields, isPlain, kindOf } from "../values";
import { finish, onceInTrial, outcomeOf, settle } from "./outcomes";
import type { Key, Link, Outcome, Read, Run } from "./types";

/** What the members' functions do not show. */
export interface Traits {
  /** Each key of the input that is renamed in some member, with its name in the result. */
  renames?: [from: string, to: string][];
  /** A `null` can be read as absent and leave no key, so it cannot be told from one that was dropped. */
  omitsNull?: boolean;
  /** The functions that write the winner, where they add a `null` for each absent field, which is no data. */
  writers?: Read[];
}

export function bestOf(
  members: Read[],
  input: unknown,
  parent: Link,
  key?: Key,
  traits: Traits = {},
): unknown {
  const run = parent.run as Run;
  const { once } = run;
  run.once = onceInTrial;
  const outcomes: Outcome[] = [];
  for (let index = 0; index < members.length; index++) {
    const read = members[index] as Read;
    const outcome = outcomeOf(read, input, parent);
    if (outcome.top) finish(outcome, read(input, outcome.top));
    outcomes.push(outcome);
  }
  run.once = once;
  const best = pickOutcome(outcomes, input, run, traits);
  const writer = best.faults.length === 0 && traits.writers?.[outcomes.indexOf(best)];
  return writer ? writer(input, parent, key) : settle(best, parent, key);
}

function pickOutcome(outcomes: Outcome[], input: unknown, run: Run, traits: Traits): Outcome {
  const weights = (run.weights ??= new Map<unknown, number>());
  const lead = (a: Outcome, b: Outcome): number =>
    weigh(a.result, weights) - weigh(b.result, weights) || a.reach - b.reach;
  const closest = (some: Outcome[]): Outcome =>
    some.reduce((best, other) => (lead(other, best) > 0 ? other : best));

  const fitting = outcomes.filter(({ faults }) => faults.length === 0);
  if (fitting.length === 0) return closest(outcomes);
  const winner = closest(fitting);
  const isMeant = (outcome: Outcome): boolean =>
    dropsFaults(outcome, input, winner.result, traits, false) ||
    // A `null` may stand for an absent field of another member that fits.
    (!traits.omitsNull && fitting.every(({ result }) => dropsFaults(outcome, input, result, traits, true)));
  const meant = outcomes.filter((outcome) => outcome.faults.length > 0 && isMeant(outcome));
  return meant.length > 0 ? closest(meant) : winner;
}

/** What a conversion can have built `value` from, if it has parts. A set or a map counts as a list. */
function partsOf(value: unknown): Fields | undefined {
  if (Array.isArray(value) || isPlain(value)) return value as Fields;
  const kind = kindOf(value);
  return kind === "Set" || kind === "Map"
    ? (Array.from(value as Set<unknown>) as object as Fields)
    : undefined;
}

/** How many values a result holds. */
function weigh(result: unknown, weights: Map<unknown, number>): number {
  let weight = weights.get(result);
  if (weight !== undefined) return weight;
  const parts = partsOf(result);
  if (!parts) return result === undefined ? 0 : 1;
  // An `unknown` may hold itself.
  weights.set(result, (weight = 1));
  for (const part of Object.values(parts)) weight += weigh(part, weights);
  weights.set(result, weight);
  return weight;
}

/** Whether every fault of `outcome` lies under a key that holds data in `input`, and that `result` lacks. */
function dropsFaults(
  outcome: Outcome,
  input: unknown,
  result: unknown,
  traits: Traits,
  countsNull: boolean,
): boolean {
  return outcome.faults.every(({ path, cause }) => {
    let [given, kept] = [input, result];
    for (const key of path) {
      given = (partsOf(given) ?? (given as Fields | undefined))?.[key];
      const parts = partsOf(kept);
      const isGiven = given !== ({} as Fields)[key];
      if (!isGiven || !parts) return false;
      const has = (name: Key): boolean => ({}).hasOwnProperty.call(parts, name);
      const name = traits.renames?.find(([from, to]) => from === key && has(to))?.[1] ?? key;
      if (!has(name)) return countsNull || given !== null;
      kept = parts[name];
    }
    return cause !== undefined && dropsFaults(cause, given, kept, traits, countsNull);
  });
}
