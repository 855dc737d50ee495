import { uncompiled } from "./uncompiled";

/** A `T` that may be missing: `null` or `undefined`. */
export type Nullable<T> = T | null | undefined;

type Missing<T> = unknown extends T ? null | undefined : Extract<T, null | undefined>;

export interface NullableMembers {
  /** @example Nullable.isNullable(0); // false */
  readonly isNullable: (value: unknown) => value is null | undefined;
  /** @example Nullable.getOr(name, "guest"); // name ?? "guest" */
  readonly getOr: {
    <T>(value: T, fallback: NonNullable<T>): NonNullable<T>;
    <T, Fallback>(value: T, fallback: Fallback): NonNullable<T> | Fallback;
  };
  /** @example Nullable.getOrThrow(users.get(id), "No such user"); */
  readonly getOrThrow: <T>(value: T, message?: string) => NonNullable<T>;
  /** Another name for `getOrThrow`. @example Nullable.getExn(users.get(id)); */
  readonly getExn: <T>(value: T, message?: string) => NonNullable<T>;
  /** A missing value stays as it is. @example Nullable.map(price, (p) => p * 2); */
  readonly map: <T, U>(value: T, f: (value: NonNullable<T>) => U) => U | Missing<T>;
  /** A missing value stays as it is. @example Nullable.flatMap(id, (i) => users.get(i)); */
  readonly flatMap: <T, U>(value: T, f: (value: NonNullable<T>) => U) => U | Missing<T>;
  /** @example Nullable.mapOr(name, 0, (n) => n.length); */
  readonly mapOr: <T, U, Fallback = U>(
    value: T,
    fallback: Fallback,
    f: (value: NonNullable<T>) => U,
  ) => U | Fallback;
  /** @example Nullable.forEach(timer, (t) => clearTimeout(t)); */
  readonly forEach: <T>(value: T, f: (value: NonNullable<T>) => unknown) => undefined;
  /** @example Nullable.toOption(null); // undefined */
  readonly toOption: <T>(value: T) => NonNullable<T> | undefined;
  /** @example Nullable.toNull(undefined); // null */
  readonly toNull: <T>(value: T) => NonNullable<T> | null;
  /** Only the type changes. @example let name = Nullable.make("Ada"); */
  readonly make: <T>(value: T) => Nullable<T>;
  /** Only the type changes. @example Nullable.fromOption(list.at(0)); */
  readonly fromOption: <T>(value: T | undefined) => Nullable<T>;
  /** Only the type changes; nothing is checked. @example Nullable.getUnsafe(ref.current); */
  readonly getUnsafe: <T>(value: T) => NonNullable<T>;
  /** Two missing values are equal. @example Nullable.equal(a, b, (x, y) => x.id === y.id); */
  readonly equal: <A, B>(a: A, b: B, eq: (a: NonNullable<A>, b: NonNullable<B>) => boolean) => boolean;
  /** A missing value sorts first. @example Nullable.compare(a, b, (x, y) => x - y); */
  readonly compare: <A, B>(a: A, b: B, cmp: (a: NonNullable<A>, b: NonNullable<B>) => number) => number;
}

const stub = (name: keyof NullableMembers) => (): never => uncompiled(`Nullable.${name}`);

/**
 * Functions on values that may be missing. Each call is inlined.
 *
 * @example
 * Nullable.map(price, (p) => p * 2);
 * // compiles to: price == null ? price : price * 2
 */
export const Nullable: NullableMembers = {
  isNullable: (_value): _value is null | undefined => uncompiled("Nullable.isNullable"),
  getOr: stub("getOr"),
  getOrThrow: stub("getOrThrow"),
  getExn: stub("getExn"),
  map: stub("map"),
  flatMap: stub("flatMap"),
  mapOr: stub("mapOr"),
  forEach: stub("forEach"),
  toOption: stub("toOption"),
  toNull: stub("toNull"),
  make: stub("make"),
  fromOption: stub("fromOption"),
  getUnsafe: stub("getUnsafe"),
  equal: stub("equal"),
  compare: stub("compare"),
};
