// Which member of a union an input meant, where it is valid as none.
import { type Fields, isPlain, kindOf } from "../shared/values";
import { expectedChoice } from "./choices";
import type { Fault, Key, Outcome, Traits } from "./types";

/** The parts of what a conversion builds, or was given. A set or a map counts as a list. */
export function partsOf(value: unknown): Fields | undefined {
  if (Array.isArray(value) || isPlain(value)) return value as Fields;
  const kind = kindOf(value);
  return kind === "Set" || kind === "Map"
    ? (Array.from(value as Set<unknown>) as object as Fields)
    : undefined;
}

/** Whether every fault of `outcome` lies under a key that holds data in `input`, and that `result` lacks. */
export function dropsFaults(
  outcome: Outcome,
  input: unknown,
  result: unknown,
  traits: Traits,
  countsNull: boolean,
): boolean {
  // Each union further up asks again, about the same outcome.
  const answers = ((outcome.dropped ??= [])[Number(countsNull)] ??= new Map<unknown, boolean>());
  const isLost = (fault: Fault): boolean => isDropped(fault, input, result, traits, countsNull);
  if (!answers.has(result)) answers.set(result, outcome.faults.every(isLost));
  return answers.get(result) as boolean;
}

/** The same for one fault. */
export function isDropped(
  { code, path, cause }: Fault,
  input: unknown,
  result: unknown,
  traits: Traits,
  countsNull: boolean,
): boolean {
  let [given, kept] = [input, result];
  for (const [step, key] of path.entries()) {
    const [offered, parts] = [partsOf(given) ?? (given as Fields | undefined), partsOf(kept)];
    // A set drops no item, but is shorter for each that is repeated.
    if (kindOf(kept) === "Set" && parts?.length !== offered?.length) return false;
    given = traits.unlessUntouched ? traits.unlessUntouched(offered?.[key], true, true) : offered?.[key];
    // A missing or an unknown field is no data of this member, and nor is what every object inherits.
    const isNoField = (code === "required" || code === "unknown") && step === path.length - 1;
    if (isNoField || given === ({} as Fields)[key] || !parts) return false;
    const has = (name: Key): boolean => ({}).hasOwnProperty.call(parts, name);
    const name = traits.renames?.find(([from, to]) => from === key && has(to))?.[1] ?? key;
    if (!has(name)) return countsNull || given !== null;
    kept = parts[name];
  }
  return cause !== undefined && dropsFaults(cause, given, kept, traits, countsNull);
}

/**
 * Of `blamed` and the other `outcomes`, those that the input's tag leaves possible. If it names no member, that is
 * the one fault, and its message lists them all.
 */
export function namedByTag(blamed: Outcome, outcomes: Outcome[], input: unknown, { tag }: Traits): Outcome[] {
  const own = tag?.values[outcomes.indexOf(blamed)];
  if (!own) return [blamed];
  const given = (input as Fields)[tag.key];
  if (given === undefined || own.includes(given)) return [blamed];
  const named = outcomes.filter((_, index) => tag.values[index]?.includes(given));
  if (named.length > 0) return named.every(({ faults }) => faults.length > 0) ? named : [blamed];
  const faults: Fault[] = [];
  expectedChoice(tag.expected, given, (fault) => faults.push(fault), tag.key);
  return [{ ...blamed, faults, dropped: undefined }];
}
