// The types of what stands inside a path.
import type { Sealed } from "./record";

declare const declared: unique symbol;
declare const removable: unique symbol;
declare const absent: unique symbol;
declare const sealed: unique symbol;

/** Carries the type that a step was declared with, and whether a write can reach it. */
export interface Declared<T, IsOpen extends boolean = boolean> {
  readonly [declared]: [T, IsOpen];
}

/** An optional field, a dictionary's key, an array's item or a Map's entry. */
export interface Removable {
  readonly [removable]: true;
}

/** A step that a write may add, so that `updateIn` can find nothing there. */
export interface MayHold<Absence> {
  readonly [absent]: Absence;
}

export interface Sealing<IsSealed> {
  readonly [sealed]: IsSealed;
}

type PrimitiveMembers<T, Keys extends keyof T = keyof T> = { [K in Keys]: PathStep<T[K], false> };

/** A tuple or a typed array, from which no item can be taken. */
type HasFixedLength<T> = T extends ArrayBufferView
  ? true
  : T extends readonly unknown[]
    ? number extends T["length"]
      ? false
      : true
    : false;

type ItemRemoval<T> = HasFixedLength<T> extends true ? unknown : Removable;
type Removal<T, K extends keyof T> =
  {} extends Pick<T, K> ? (number extends K ? ItemRemoval<T> : Removable) : unknown;

// `as K` makes an array an ordinary object here, so that its methods are mapped too.
type Members<T, IsOpen extends boolean> = {
  [K in keyof T as K]-?: PathStep<T[K], IsOpen> & Removal<T, K>;
};

interface ListCalls<T, Item, IsOpen extends boolean> {
  find<Found extends Item>(
    test: (item: Item, index: number, list: T) => item is Found,
    thisArg?: unknown,
  ): PathStep<Found, IsOpen> & ItemRemoval<T>;
  find(
    test: (item: Item, index: number, list: T) => unknown,
    thisArg?: unknown,
  ): PathStep<Item, IsOpen> & ItemRemoval<T>;
  at(index: number): PathStep<Item, IsOpen> & ItemRemoval<T>;
}

interface MapCalls<Key, Value, IsOpen extends boolean> {
  get(key: Key): PathStep<Value, IsOpen> & Removable & MayHold<undefined>;
}

/** The members of an object, with the three calls that a write can pass through. */
type ObjectSteps<T, IsOpen extends boolean> = T extends ArrayLike<infer Item> &
  (readonly unknown[] | ArrayBufferView)
  ? ListCalls<T, Item, IsOpen> & Members<T, IsOpen>
  : T extends ReadonlyMap<infer Key, infer Value>
    ? MapCalls<Key, Value, IsOpen> & Members<T, IsOpen>
    : Members<T, IsOpen>;

// Mapping a signature erases its type parameters, so a generic function stays as it is declared.
type Calls<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? ((...args: A1) => R1) & ((...args: A2) => R2) & ((...args: A3) => R3) & ((...args: A4) => R4) extends F
    ? ((...args: A1) => PathStep<R1, false>) &
        ((...args: A2) => PathStep<R2, false>) &
        ((...args: A3) => PathStep<R3, false>) &
        ((...args: A4) => PathStep<R4, false>)
    : unknown extends R4
      ? F
      : undefined extends R4
        ? ((...args: A4) => PathStep<R4, false>) & F
        : F
  : never;

// With `& T`, a step is assignable to its declared type, and so takes the keys of that.
// It distributes over T, which also lets TypeScript go by the constraint where T is `this` or a type parameter.
type Steps<T, IsOpen extends boolean> = T extends null | undefined
  ? 0 extends 1 & T
    ? T
    : never
  : T extends (...args: never[]) => unknown
    ? Calls<T> & Members<T, IsOpen> & T
    : T extends object
      ? T extends Sealed<object>
        ? ObjectSteps<T, false> & Sealing<true>
        : ObjectSteps<T, IsOpen> & Sealing<false>
      : PrimitiveMembers<T> & T;

/** Lets a `keyof T` index the step while `T` is still a type parameter. */
export type Keys<T> = Record<keyof T, unknown>;

/** A value inside a path: never `null` or `undefined` at any depth, but mindful of its declared type. */
export type PathStep<T, IsOpen extends boolean = true> = Steps<T, IsOpen> &
  Declared<T, IsOpen> &
  Keys<NonNullable<T>>;
