import { uncompiled } from "./uncompiled";

declare const declared: unique symbol;

interface Declared<T> {
  readonly [declared]: [T];
}

type PrimitiveMembers<T, Keys extends keyof T = keyof T> = { [K in Keys]: PathStep<T[K]> };

// `as K` makes an array an ordinary object here, so that its methods are mapped too.
type Members<T> = { [K in keyof T as K]-?: PathStep<T[K]> };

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

type Steps<T> = T extends (...args: never[]) => unknown
  ? Calls<T> & Members<T>
  : T extends object
    ? Members<T>
    : PrimitiveMembers<T>;

/** A value inside a path: never `null` or `undefined` at any depth, but mindful of its declared type. */
export type PathStep<T> = 0 extends 1 & T ? T : Steps<NonNullable<T>> & Declared<T>;

/** The declared type of the place where a path ends. */
export type PathValue<End> = 0 extends 1 & End ? End : End extends Declared<infer T> ? T : End;

/**
 * Reads a path with every step and every call guarded.
 *
 * @example
 * chain(user, (u) => u.address.city.trim(), "unknown");
 * // compiles to: user?.address?.city?.trim?.() ?? "unknown"
 */
export const chain: {
  <T, End>(base: T, path: (base: PathStep<T>) => End): NonNullable<PathValue<End>> | undefined;
  <T, End>(
    base: T,
    path: (base: PathStep<T>) => End,
    fallback: NonNullable<Written<End>>,
  ): NonNullable<PathValue<End>>;
  <T, End, Fallback>(
    base: T,
    path: (base: PathStep<T>) => End,
    fallback: Fallback,
  ): NonNullable<PathValue<End>> | Fallback;
} = () => uncompiled("chain");

// `?.` in a path adds `undefined` to its type, which says nothing about the field.
// The indexed tuple keeps the value from taking part in the inference of `End`.
type Written<End> = [PathValue<0 extends 1 & End ? End : Exclude<End, undefined>>][End extends unknown
  ? 0
  : never];

/**
 * A copy of `base` with the path's last step replaced. Gives `base` itself when an earlier step is
 * missing, or when the value is already there.
 *
 * @example
 * const moved = setIn(user, (u) => u.address.city, "Paris");
 */
export const setIn: <T, End>(base: T, path: (base: PathStep<T>) => End, value: Written<End>) => T = () =>
  uncompiled("setIn");

/**
 * As `setIn`, with a value made from the old one.
 *
 * @example
 * const next = updateIn(cart, (c) => c.items[index].quantity, (n) => n + 1);
 */
export const updateIn: <T, End>(
  base: T,
  path: (base: PathStep<T>) => End,
  change: (old: Written<End>) => Written<End>,
) => T = () => uncompiled("updateIn");
