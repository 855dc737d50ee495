import { DEPTH_LIMIT, tooDeep } from "../shared/depth";

/** `depth` is left out where the type cannot be nested without bound. */
export type Equal<Value = unknown> = (a: Value, b: Value, depth: number) => boolean;

export function deeper(depth: number): number {
  if (depth >= DEPTH_LIMIT) throw tooDeep();
  return depth + 1;
}

/** `===`, except that `NaN` equals `NaN`. */
export function sameNumber(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

export function equalDates(a: Date | undefined, b: Date | undefined): boolean {
  return a === b || (a != null && b != null && Object.is(a.getTime(), b.getTime()));
}
