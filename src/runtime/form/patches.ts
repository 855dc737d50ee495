// In a PATCH, an optional object whose inputs are all empty is left alone, unless one of them is meant to clear something.
import type { Test } from "../convert/types";
import { type Group, groupsIn, holdsNothing } from "./entries";
import { hasOwn } from "../shared/values";

/** The test that an object is untouched, and has none of the inputs in `clearing`. */
export function clearsNothing(clearing: string[], unlessUntouched: (group: unknown) => unknown): Test {
  return (input) =>
    unlessUntouched(input) === undefined && !clearing.some((name) => hasOwn(input ?? {}, name));
}

/** The same for a form, which can also clear the object by an empty entry under its own name. */
export function formClearsNothing(clearing: string[], firstStep?: RegExp): Test<Group | undefined> {
  return (group) => {
    if (!holdsNothing(group) || group?.values.length) return false;
    const sent = groupsIn(group, firstStep);
    return !clearing.some((name) => name in sent);
  };
}
