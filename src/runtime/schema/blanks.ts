// What form libraries hold for an input that nobody has touched.
import { isDate, isPlain } from "../values";

/** Forms nest few levels. With no bound, each level of a recursive type would look at all below it. */
const MOST_LEVELS = 8;

function isBlank(value: unknown, keepsNull: boolean | undefined): boolean {
  if (value === null) return !keepsNull;
  return value === undefined || value === "" || Number.isNaN(isDate(value) ? value.getTime() : value);
}

export function unlessBlank(value: unknown, keepsNull?: boolean, keepsEmpty?: boolean): unknown {
  return isBlank(value, keepsNull) && !(keepsEmpty && value === "") ? undefined : value;
}

/**
 * For an optional object, which is absent if it has inputs, and all are blank.
 *
 * @param keepsNull Whether `null` may be a value of some field inside it.
 */
export function unlessUntouched(value: unknown, keepsNull?: boolean): unknown {
  const isUntouched = (inner: unknown, levels: number): boolean => {
    const inputs = isPlain(inner) && levels > 0 ? Object.values(inner) : [];
    return (
      inputs.length > 0 &&
      inputs.every((input) => isBlank(input, keepsNull) || isUntouched(input, levels - 1))
    );
  };
  return isUntouched(value, MOST_LEVELS) ? undefined : value;
}
