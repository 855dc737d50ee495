// In a PATCH, an optional object whose inputs are all empty is left alone, unless one of them is meant to clear something.
import type { Test } from "../convert/types";
import { MOST_BLANK_LEVELS } from "../shared/depth";
import { isPlain, ownValue } from "../shared/values";
import { type Group, groupsIn, holdsNothing } from "./entries";

/** Whether empty inputs under a name clear anything: always, never, or only some of them. */
type Clears = boolean | (() => ObjectClears);

interface ObjectClears {
  fields?: Record<string, Clears>;
  /** For the keys of an index signature. */
  others?: Clears;
  /** For an input under the object's own name. */
  itself?: boolean;
  /** The required fields. To read the object would clear one that was not sent. */
  needs?: string[];
  firstStep?: RegExp;
}

type Split<Input> = (input: Input, firstStep?: RegExp) => [isSentItself: boolean, Record<string, Input>];

function clearsAny<Input>(clears: Clears, input: Input, split: Split<Input>, levels: number): boolean {
  if (typeof clears === "boolean") return clears;
  const { fields = {}, others = false, itself, needs, firstStep } = clears();
  const [isSentItself, inputs] = split(input, firstStep);
  if (levels === 0 || (isSentItself && itself)) return true;
  if (needs?.some((name) => ownValue(inputs, name) === undefined)) return false;
  return Object.entries(inputs).some(
    ([name, inner]) =>
      inner !== undefined &&
      clearsAny((ownValue(fields, name) as Clears) ?? others, inner, split, levels - 1),
  );
}

export function clearsNothing(clears: Clears, unlessUntouched: (group: unknown) => unknown): Test {
  const split: Split<unknown> = (input) => (isPlain(input) ? [false, input] : [input !== undefined, {}]);
  return (input) =>
    unlessUntouched(input) === undefined && !clearsAny(clears, input, split, MOST_BLANK_LEVELS);
}

export function formClearsNothing(clears: Clears): Test<Group | undefined> {
  const split: Split<Group> = (group, firstStep) => [group.values.length > 0, groupsIn(group, firstStep)];
  return (group) => !group || (holdsNothing(group) && !clearsAny(clears, group, split, MOST_BLANK_LEVELS));
}

/** For an object whose fields can be cleared one by one: whether it is not sent, or is sent empty under its own name. */
export function isEmptyAsWhole(group: Group | undefined): boolean {
  return !group || (group.values.length > 0 && holdsNothing(group));
}
