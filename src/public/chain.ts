import type { Sealed } from "./record";
import { uncompiled } from "./uncompiled";

declare const declared: unique symbol;

/** Carries the type that a step was declared with, and whether no `Sealed` type lies on the way to it. */
interface Declared<T, IsOpen extends boolean = boolean> {
  readonly [declared]: [T, IsOpen];
}

type PrimitiveMembers<T, Keys extends keyof T = keyof T> = { [K in Keys]: PathStep<T[K]> };

// `as K` makes an array an ordinary object here, so that its methods are mapped too.
type Members<T, IsOpen extends boolean> = { [K in keyof T as K]-?: PathStep<T[K], IsOpen> };

// Mapping a signature erases its type parameters, so a generic function stays as it is declared.
type Calls<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? ((...args: A1) => R1) & ((...args: A2) => R2) & ((...args: A3) => R3) & ((...args: A4) => R4) extends F
    ? ((...args: A1) => PathStep<R1>) &
        ((...args: A2) => PathStep<R2>) &
        ((...args: A3) => PathStep<R3>) &
        ((...args: A4) => PathStep<R4>)
    : unknown extends R4
      ? F
      : undefined extends R4
        ? ((...args: A4) => PathStep<R4>) & F
        : F
  : never;

// It distributes over T, which also lets TypeScript go by the constraint where T is `this` or a type parameter.
type Steps<T, IsOpen extends boolean> = T extends null | undefined
  ? 0 extends 1 & T
    ? T
    : never
  : T extends (...args: never[]) => unknown
    ? Calls<T> & Members<T, IsOpen>
    : T extends object
      ? Members<T, T extends Sealed<object> ? false : IsOpen>
      : PrimitiveMembers<T>;

/** A value inside a path: never `null` or `undefined` at any depth, but mindful of its declared type. */
export type PathStep<T, IsOpen extends boolean = true> = Steps<T, IsOpen> & Declared<T, IsOpen>;

// A generic method gives a plain `Value`, and `?.` adds an `undefined` that says nothing about the field.
type ReadPath<T, Value> = (base: PathStep<T>) => Declared<Value> | Value | undefined;
type WritePath<T, Value> = (base: PathStep<T>) => Declared<Value, true> | undefined;

/** `T`, where it should not take part in inference. */
type Given<T> = [T][T extends unknown ? 0 : never];

/**
 * Reads a path with every step and every call guarded.
 *
 * @example
 * chain(user, (u) => u.address.city.trim(), "unknown");
 * // compiles to: user?.address?.city?.trim?.() ?? "unknown"
 */
export const chain: {
  <T, Value>(base: T, path: ReadPath<T, Value>): NonNullable<Value> | undefined;
  <T, Value>(base: T, path: ReadPath<T, Value>, fallback: Given<NonNullable<Value>>): NonNullable<Value>;
  <T, Value, Fallback>(base: T, path: ReadPath<T, Value>, fallback: Fallback): NonNullable<Value> | Fallback;
} = () => uncompiled("chain");

/**
 * A copy of `base` with the path's last step replaced. Gives `base` itself when an earlier step is
 * missing, or when the value is already there.
 *
 * @example
 * const moved = setIn(user, (u) => u.address.city, "Paris");
 */
export const setIn: <T, Value>(base: T, path: WritePath<T, Value>, value: Given<Value>) => T = () =>
  uncompiled("setIn");

/**
 * As `setIn`, with a value made from the old one.
 *
 * @example
 * const next = updateIn(cart, (c) => c.items[index].quantity, (n) => n + 1);
 */
export const updateIn: <T, Value, End>(
  base: T,
  path: (base: PathStep<T>) => End & (Declared<Value, true> | undefined),
  change: (old: Given<Value> | Given<End & undefined>) => Given<Value>,
) => T = () => uncompiled("updateIn");
