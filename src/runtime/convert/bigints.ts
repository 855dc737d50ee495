import { expected, expectedLike } from "./faults";
import type { Key, Path } from "./types";

export function isBigInt(value: unknown): value is bigint {
  return typeof value === "bigint";
}

export function checkBigInt(value: unknown, parent: Path, key?: Key): bigint | undefined {
  return isBigInt(value) ? value : expected("bigint", value, parent, key);
}

export function writeBigInt(value: unknown, parent: Path, key?: Key): string | undefined {
  return checkBigInt(value, parent, key)?.toString();
}

export function readBigInt(value: unknown, parent: Path, key?: Key): bigint | undefined {
  return Number.isSafeInteger(value) ? BigInt(value as number) : readBigIntText(value, parent, key);
}

/** For a place where another member of a union has a number. */
export function readBigIntText(value: unknown, parent: Path, key?: Key): bigint | undefined {
  if (typeof value === "string" && /^-?\d+$/.test(value)) return BigInt(value);
  return expectedLike("decimal string", value, parent, key);
}
