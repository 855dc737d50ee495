// What form libraries hold for an input that nobody has touched.
import { choosing } from "../convert/nesting";
import type { Read, Test } from "../convert/types";
import { MOST_BLANK_LEVELS } from "../shared/depth";
import { isDate, isPlain } from "../shared/values";
import { trimmed } from "./rules";

function isBlank(value: unknown, keepsNull: boolean | undefined): boolean {
  if (value === null) return !keepsNull;
  return value === undefined || value === "" || Number.isNaN(isDate(value) ? value.getTime() : value);
}

interface Blanks {
  /** Whether the type names `null`, or `""`. Then that is a value. */
  keepsNull?: boolean;
  keepsEmpty?: boolean;
  /** Turns the other forms of an untouched input into a blank. */
  first?: (value: unknown) => unknown;
}

/** The test that a field is blank. */
export function blank({ keepsNull, keepsEmpty, first }: Blanks = {}): Test {
  return (input) => {
    const value = first ? first(input) : input;
    return isBlank(value, keepsNull) && !(keepsEmpty && value === "");
  };
}

/** For a type that has `null` to say "no value". */
export function blankAsNull(read: Read, isEmpty: Test): Read {
  const readNull: Read = (_input, parent, key) => read(null, parent, key);
  return choosing((input, parent) => (input !== undefined && isEmpty(input, parent) ? readNull : read));
}

/** For a list, which react-hook-form holds as `false` while none of its checkboxes has been touched. */
export function unlessFalse(value: unknown): unknown {
  return value === false ? undefined : value;
}

/**
 * For an optional object, which is absent if it has inputs, and all are blank.
 *
 * @param keepsNull Whether `null` may be a value of some field inside it.
 * @param needsText Whether it cannot be valid with blanks alone. Then a box that is not ticked and an empty list are no data either.
 */
export function unlessUntouched(value: unknown, keepsNull?: boolean, needsText?: boolean): unknown {
  const isEmpty = (input: unknown): boolean =>
    isBlank(input, keepsNull) ||
    (needsText === true && (input === false || (Array.isArray(input) && input.length === 0)));
  const isUntouched = (inner: unknown, levels: number): boolean => {
    const inputs = isPlain(inner) && levels > 0 ? Object.values(inner) : [];
    return inputs.length > 0 && inputs.every((input) => isEmpty(input) || isUntouched(input, levels - 1));
  };
  return isUntouched(value, MOST_BLANK_LEVELS) ? undefined : value;
}

/** For a fast path, which leaves to the description whatever could be a blank. */
export function mayBeBlank(value: unknown): boolean {
  return isBlank(trimmed(value), true) || unlessUntouched(value, false, true) === undefined;
}
