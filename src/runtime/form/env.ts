// Environment variables. Any of them may be a secret, so no message shows one.
import { type Check, verdictOf } from "../convert/checks";
import type { Hook, Read } from "../convert/types";
import type { ReadGroup } from "./entries";

export function isUnset(value: unknown): boolean {
  return value == null || value === "";
}

export function isUnsetOrSpaces(value: unknown): boolean {
  return isUnset(typeof value === "string" ? value.trim() : value);
}

/** Hands a variable to `read` as the entries of a form. */
export function variable(read: ReadGroup, isList?: boolean): Read {
  return (text, parent, key) => {
    const values = isList && typeof text === "string" ? text.split(",").map((item) => item.trim()) : [text];
    return read({ values, nested: [], form: { size: values.length, gaps: 0 } }, parent, key);
  };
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
