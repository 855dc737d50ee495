// The rules of `record.macro/rules`. model/rule.ts says which function each has, for each sort of value.
// A default message follows the name of the field.
import { fail } from "../convert/faults";
import type { Read } from "../convert/types";

export type RuleTest<Value> = Read<Value | undefined, Value>;

type Amount = number | bigint;

/** A value that is faulty already is not tested, so the first rule that fails gives its one fault. */
export function rule<Value>(
  code: string,
  message: string,
  holds: (value: Value) => boolean,
): RuleTest<Value> {
  return (value, parent, key) =>
    value === undefined || holds(value) ? value : fail(message, parent, key, code);
}

export function min(limit: Amount, message = `must be ${limit} or more`): RuleTest<Amount> {
  return rule("min", message, (value) => value >= limit);
}

export function max(limit: Amount, message = `must be ${limit} or less`): RuleTest<Amount> {
  return rule("max", message, (value) => value <= limit);
}

export function greaterThan(limit: number, message = `must be more than ${limit}`): RuleTest<number> {
  return rule("above", message, (value) => value > limit);
}

export function lessThan(limit: number, message = `must be less than ${limit}`): RuleTest<number> {
  return rule("below", message, (value) => value < limit);
}

export function int(message = "must be a whole number"): RuleTest<number> {
  return rule<number>("int", message, Number.isSafeInteger);
}

export function multipleOf(step: number, message = `must be a multiple of ${step}`): RuleTest<number> {
  return rule("multipleof", message, (value) => isMultiple(value, step));
}

/** It goes by the decimal digits, since in binary 19.99 is no multiple of 0.01. */
export function isMultiple(value: number, step: number): boolean {
  if (value === 0 || (Number.isSafeInteger(value) && Number.isSafeInteger(step))) return value % step === 0;
  const [[digits, power], [stepDigits, stepPower]] = [decimalOf(value), decimalOf(step)];
  return power >= stepPower && !(BigInt(digits + "0".repeat(power - stepPower)) % BigInt(stepDigits));
}

/** 19.99 gives `["1999", -2]`. */
function decimalOf(value: number): [digits: string, power: number] {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return [digits, Number(exponent) + 1 - digits.length];
}

export function pattern(expression: RegExp, message = "is not in the right format"): RuleTest<string> {
  return rule("pattern", message, (text) => expression.test(text));
}

export function trimmed(value: unknown): unknown {
  return typeof value === "string" ? value.trim() : value;
}

export function lowerCased(value: unknown): unknown {
  return typeof value === "string" ? value.toLowerCase() : value;
}
