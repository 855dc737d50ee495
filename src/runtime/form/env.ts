// Environment variables. Any of them may be a secret, so no message shows one.
import { startRun } from "../convert/calls";
import { type Check, verdictOf } from "../convert/checks";
import type { Hook, Read } from "../convert/types";
import { withMessage } from "../schema/messages";
import type { Group, ReadGroup } from "./entries";

export function isUnset(value: unknown): boolean {
  return value == null || value === "";
}

export function isUnsetOrSpaces(value: unknown): boolean {
  return isUnset(typeof value === "string" ? value.trim() : value);
}

/** Hands a variable to `read` as the entry of a form. */
export function variable(read: ReadGroup): Read {
  return (text, parent, key) => read(groupOfText(text), parent, key);
}

function groupOfText(text: unknown): Group {
  return { values: [text], nested: [], form: { size: 1, gaps: 0 } };
}

/** The items of a tuple, where an empty one keeps its place. */
export function commaPlaces(group: Group | undefined): Group[] {
  const text = group?.values[0];
  return (typeof text === "string" ? text.split(",").map((item) => item.trim()) : [text]).map(groupOfText);
}

/** The items of any other list, which may well end in a comma. */
export function commaItems(group: Group | undefined): Group[] {
  return commaPlaces(group).filter(({ values }) => values[0] !== "");
}

/** A text with no comma is a list of one item, unless it is a value of another member of the union. */
export function singleOrList(single: ReadGroup, list: ReadGroup): ReadGroup {
  return (group, parent, key) => {
    let isList = commaPlaces(group).length > 1;
    const silently = startRun(() => (isList = true), parent.run);
    const value = isList ? undefined : single(group, silently);
    return isList ? list(group, parent, key) : value;
  };
}

/** `message` stands for each of ours that shows the value. */
export function quotingNothing(message: string, read: Read): Read {
  return withMessage(message, read, ["type", "choice", "ambiguous"]);
}

/** What a check throws, as `JSON.parse` does, may quote the value. So may the issues of another library. */
export function discreet(hook: Hook<Check>): Hook<Check> {
  return (hooks) => (value) => {
    try {
      const check = hook(hooks);
      if (!check["~standard"]) return check(value);
      const verdict = verdictOf(check, value);
      return Array.isArray(verdict) ? verdict.map(({ path }) => ({ path })) : verdict === true;
    } catch {
      return false;
    }
  };
}
