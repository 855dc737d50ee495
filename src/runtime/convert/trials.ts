// Unions that no tag decides. Every member is tried, and the one that keeps the most wins, so that
// `{ a } | { a, b }` never loses a valid `b`. Nor does it lose an invalid one: a member that fails only under keys
// that the winner would drop is taken to be the one that was meant, and its failure is the error.
//
// If none fits, one that fails only by rules or checks is blamed, or else the one that declares the most of what the
// input has, whether those values are right or not. A tie goes to the one with the most right values, then to the one
// whose first fault lies deepest, then to the first.
import { DEPTH_LIMIT } from "../shared/depth";
import { isPlain, kindOf } from "../shared/values";
import { dropsFaults, isDropped, namedByTag, partsOf } from "./blame";
import { expected } from "./faults";
import { madeBy } from "./once";
import { finish, onceInTrial, outcomeOf, settle } from "./outcomes";
import type { Outcome, Read, Run, Traits } from "./types";

export function bestOf(members: Read[], traits: Traits = {}): Read {
  return (input, parent, key) => {
    if (traits.isObject?.(input) === false) return expected("object", input, parent, key);
    const { once } = parent.run;
    parent.run.once = onceInTrial;
    const outcomes: Outcome[] = [];
    for (let index = 0; index < members.length; index++) {
      const read = members[index] as Read;
      const outcome = outcomeOf(read, input, parent);
      if (outcome.top) finish(outcome, read(input, outcome.top));
      outcomes.push(outcome);
    }
    parent.run.once = once;
    const best = pickOutcome(outcomes, input, parent.run, traits);
    const writer = best.faults.length === 0 && traits.writers?.[outcomes.indexOf(best)];
    return writer ? writer(input, parent, key) : settle(best, parent, key);
  };
}

function pickOutcome(outcomes: Outcome[], input: unknown, run: Run, traits: Traits): Outcome {
  const weights = (run.weights ??= new Map<unknown, number>());
  // What was typed outweighs any number of untouched inputs.
  const ofTyped = traits.hasBlanks ? 2 ** 20 : 1;
  const lead = (a: Outcome, b: Outcome): number => {
    const kept = weigh(a.result, weights, ofTyped, 0) - weigh(b.result, weights, ofTyped, 0);
    const declared = kept + (a.misread - b.misread) * ofTyped;
    return Number(a.isOfType) - Number(b.isOfType) || declared || kept || a.reach - b.reach;
  };
  const closest = (some: Outcome[]): Outcome =>
    some.reduce((best, other) => (lead(other, best) > 0 ? other : best));
  const blame = (some: Outcome[]): Outcome => closest(namedByTag(closest(some), outcomes, input, traits));

  const fitting = outcomes.filter(({ faults }) => faults.length === 0);
  if (fitting.length === 0) return blame(outcomes);
  const keepsMore = (a: Outcome, b: Outcome): boolean =>
    covers(a.result, b.result, run, 0) && !covers(b.result, a.result, run, 0);
  let winner = closest(fitting);
  if (traits.keepsInstances) for (const other of fitting) if (keepsMore(other, winner)) winner = other;
  // A `null` is no data to lose, but the other values of the member that it spoils are, be they right or wrong.
  const countsNull = ({ result, faults }: Outcome): boolean =>
    faults.some((fault) => isDropped(fault, input, winner.result, traits, false)) ||
    !covers(winner.result, result, run, 0, true) ||
    (traits.suspectsNull === true && covers(result, winner.result, run, 0));
  const isMeant = (outcome: Outcome): boolean =>
    dropsFaults(outcome, input, winner.result, traits, false) ||
    // A `null` may stand for an absent field of another member that fits.
    (!traits.omitsNull &&
      fitting.every(({ result }) => dropsFaults(outcome, input, result, traits, true)) &&
      countsNull(outcome));
  const meant = outcomes.filter((outcome) => outcome.faults.length > 0 && isMeant(outcome));
  return meant.length > 0 ? blame(meant) : winner;
}

/** How many values a result holds. An `unknown` that is kept as it is may be cyclic, or of any depth. */
function weigh(result: unknown, weights: Map<unknown, number>, ofTyped: number, depth: number): number {
  if (result === undefined) return 0;
  if (result === null || result === false || result === "") return 1;
  if (typeof result !== "object" || depth > DEPTH_LIMIT) return ofTyped;
  let weight = weights.get(result);
  if (weight !== undefined) return weight;
  const parts = partsOf(result);
  weights.set(result, (weight = parts ? 1 : ofTyped));
  for (const part of Object.values(parts ?? [])) weight += weigh(part, weights, ofTyped, depth + 1);
  weights.set(result, weight);
  return weight;
}

function isInstanceOfClass(value: unknown): boolean {
  return kindOf(value) === "object" && !isPlain(value);
}

/** Whether the result `a` holds all that `b` does. An instance that was kept as it is has no weight to show that. */
function covers(a: unknown, b: unknown, run: Run, depth: number, skipsNull = false): boolean {
  if (a === b || b === undefined || (b === null && skipsNull) || isInstanceOfClass(a)) return true;
  if (typeof b !== "object" || depth > DEPTH_LIMIT) return a !== undefined;
  // Each union further up asks again, about the same parts.
  const answers = madeBy(a, ((run.covered ??= [])[Number(skipsNull)] ??= new Map()));
  if (!answers.has(b)) {
    const [partsOfA, partsOfB] = [partsOf(a), partsOf(b)];
    const isCovered = (key: string): boolean =>
      covers(partsOfA?.[key], partsOfB?.[key], run, depth + 1, skipsNull);
    answers.set(
      b,
      partsOfB
        ? partsOfA !== undefined && Object.keys(partsOfB).every(isCovered)
        : a !== undefined && !isInstanceOfClass(b),
    );
  }
  return answers.get(b) as boolean;
}
