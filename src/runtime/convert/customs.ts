// The types that a `custom<U>()` converts. An `open` gives the input for the user's function, or reports it.
import { isDate, kindOf } from "../shared/values";
import { isUndefined } from "./absence";
import { expected, expectedLike, fail, messageOf } from "./faults";
import { anyJson } from "./json";
import type { Hook, Read, Test } from "./types";

type Custom = Hook<Record<"encode" | "decode", (input: unknown) => unknown>>;

/** Any value that is there. */
export function given(typeName: string, isAbsent: Test = isUndefined): Read {
  return (input, parent, key) => (isAbsent(input, parent) ? expected(typeName, input, parent, key) : input);
}

/** @param typeName Given by a schema, which takes no result that stands in place of an error. */
export function decodedBy(custom: Custom, open: Read, typeName?: string): Read {
  return (source, parent, key) => {
    const input = open(source, parent, key);
    if (input === undefined) return undefined;
    let value: unknown;
    try {
      value = custom(parent.run.hooks).decode(input);
    } catch (error) {
      return fail(messageOf(error), parent, key);
    }
    return typeName && isNoValue(value) ? expectedLike(typeName, input, parent, key) : value;
  };
}

/** What `Number` and `new Date` give for text that they cannot read. */
function isNoValue(value: unknown): boolean {
  return value === undefined || Number.isNaN(isDate(value) ? value.getTime() : value);
}

/** @param isNullTaken Whether a `null` in its place would be read back as no `U` at all. */
export function encodedBy(custom: Custom, typeName: string, isNullTaken?: boolean): Read {
  return (input, parent, key) => {
    if (input == null) return expected(typeName, input, parent, key);
    let json: unknown;
    try {
      json = custom(parent.run.hooks).encode(input);
    } catch (error) {
      return fail(messageOf(error), parent, key);
    }
    if (json !== null || !isNullTaken) return anyJson(json, parent, key);
    return fail(`the JSON of this ${typeName} is null, which would be read back as no value`, parent, key);
  };
}

/** Only at run time is it known what the user's `encode` writes. It must be of none of the `kinds`, and none of the `choices`. */
export function apartFrom(kinds: string[], choices: unknown[], typeName: string): Read {
  const message = `the JSON of this ${typeName} would be read back as another member of the union`;
  return (json, parent, key) =>
    kinds.includes(kindOf(json)) || choices.includes(json) ? fail(message, parent, key) : json;
}
