import type { KeyedEnd, Read, TwiceKeyedEnd, Written } from "./path-end";
import type { Declared, MayHold, PathStep, Removable } from "./path-step";
import { uncompiled } from "./uncompiled";

export type { PathStep };

// The type parameters from `Parent` on are for a path whose keys are generic. path-end.ts explains them.

// A generic method gives a plain `Value`, and `?.` adds an `undefined` that says nothing about the field.
type ReadPath<T, Value, Keyed> = (base: PathStep<T>) => Declared<Value> | Keyed | Value | undefined;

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
  <
    T,
    Value,
    Parent = unknown,
    Key extends keyof Parent = never,
    IsOpen extends boolean = never,
    Root = unknown,
    Section extends keyof Root = never,
    InnerKey extends keyof Root[Section] = never,
  >(
    base: T,
    path: ReadPath<T, Value, KeyedEnd<Parent, Key, IsOpen> | TwiceKeyedEnd<Root, Section, InnerKey>>,
  ): NonNullable<Read<Value, Parent[Key], Root[Section][InnerKey], Root, IsOpen>> | undefined;
  <
    T,
    Value,
    Parent = unknown,
    Key extends keyof Parent = never,
    IsOpen extends boolean = never,
    Root = unknown,
    Section extends keyof Root = never,
    InnerKey extends keyof Root[Section] = never,
  >(
    base: T,
    path: ReadPath<T, Value, KeyedEnd<Parent, Key, IsOpen> | TwiceKeyedEnd<Root, Section, InnerKey>>,
    fallback: NonNullable<Read<Value, Parent[Key], Root[Section][InnerKey], Root, IsOpen>>,
  ): NonNullable<Read<Value, Parent[Key], Root[Section][InnerKey], Root, IsOpen>>;
  <
    T,
    Value,
    Fallback,
    Parent = unknown,
    Key extends keyof Parent = never,
    IsOpen extends boolean = never,
    Root = unknown,
    Section extends keyof Root = never,
    InnerKey extends keyof Root[Section] = never,
  >(
    base: T,
    path: ReadPath<T, Value, KeyedEnd<Parent, Key, IsOpen> | TwiceKeyedEnd<Root, Section, InnerKey>>,
    fallback: Fallback,
  ): NonNullable<Read<Value, Parent[Key], Root[Section][InnerKey], Root, IsOpen>> | Fallback;
  // For a key that may name fields of different types, from which no one `Value` can be inferred.
  <T, End extends Declared<unknown>, Fallback = undefined>(
    base: T,
    path: (base: PathStep<T>) => End | undefined,
    fallback?: Fallback,
  ): (End extends Declared<infer Value> ? NonNullable<Value> : never) | Fallback;
} = () => uncompiled("chain");

/**
 * A copy of `base` with the path's last step replaced. Gives `base` itself when an earlier step is
 * missing, or when the value is already there.
 *
 * @example
 * const moved = setIn(user, (u) => u.address.city, "Paris");
 */
export const setIn: <
  T,
  Value,
  Parent = unknown,
  Key extends keyof Parent = never,
  IsOpen extends boolean = never,
  Root = unknown,
  Section extends keyof Root = never,
  InnerKey extends keyof Root[Section] = never,
  IsSealed = false,
>(
  base: T,
  path: (
    base: PathStep<T>,
  ) =>
    | Declared<Value, true>
    | KeyedEnd<Parent, Key, IsOpen, IsSealed>
    | TwiceKeyedEnd<Root, Section, InnerKey>
    | undefined,
  value: Written<Value, Parent[Key], Root[Section][InnerKey], Root, IsOpen, IsSealed>,
) => T = () => uncompiled("setIn");

// A named function is checked once before the path is read. `Old` is `never` then, so that it passes.
/**
 * As `setIn`, with a value made from the old one.
 *
 * @example
 * const next = updateIn(cart, (c) => c.items[index].quantity, (n) => n + 1);
 */
export const updateIn: <
  T,
  Value,
  End = never,
  Old = never,
  Parent = unknown,
  Key extends keyof Parent = never,
  IsOpen extends boolean = never,
  Root = unknown,
  Section extends keyof Root = never,
  InnerKey extends keyof Root[Section] = never,
  IsSealed = false,
>(
  base: T,
  path: (
    base: PathStep<T>,
  ) => End &
    (
      | (Declared<Value, true> & (Declared<Old> | MayHold<Old>))
      | KeyedEnd<Parent, Key, IsOpen, IsSealed>
      | TwiceKeyedEnd<Root, Section, InnerKey>
      | undefined
    ),
  change: (
    old: Written<Old | (End & undefined), Parent[Key], Root[Section][InnerKey], Root, IsOpen, IsSealed>,
  ) => Written<Value, Parent[Key], Root[Section][InnerKey], Root, IsOpen, IsSealed>,
) => T = () => uncompiled("updateIn");

/**
 * A copy of `base` without the path's last step: an optional field, a dictionary's key, an array's item or a Map's
 * entry. Gives `base` itself when there is nothing to remove.
 *
 * @example
 * const next = removeIn(state, (s) => s.todos.find((todo) => todo.id === id));
 */
export const removeIn: <T>(
  base: T,
  path: (base: PathStep<T>) => (Declared<unknown, true> & Removable) | undefined,
) => T = () => uncompiled("removeIn");

// `Step & null` is nothing, unless the step is untyped.
/**
 * Inside a path, goes on in `fallback` where `step` is missing. This is how a write creates a parent.
 *
 * @example
 * const next = setIn(state, (s) => orElse(s.billing, noAddress).city, "Paris");
 */
export const orElse: <Value, Step, IsOpen extends boolean = true>(
  step: Step & (Declared<Value, IsOpen> | undefined),
  fallback: Given<NonNullable<Value>>,
) => PathStep<NonNullable<Value>, IsOpen> | (Step & null) = () => uncompiled("orElse");
