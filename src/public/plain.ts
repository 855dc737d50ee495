import type { Sealed } from "./record";

/**
 * `T` without its rules, at any depth. Its brands and literals stay. It is the input type of a schema of values, since
 * form libraries take `string & Min<1>` for an object.
 *
 * @example
 * const form = useForm<Plain<Profile>>();
 */
export type Plain<T> = Bare<T, []>;

/** A rule has no members, so TypeScript takes it for this type, and leaves it out of `Rest`. */
interface AnyRule {}

type Bare<T, Tuples extends 1[]> = T extends infer Rest & AnyRule ? Inside<Rest, Tuples> : T;

type Primitive = string | number | bigint | boolean | symbol;
type BuiltIn =
  | Function
  | Date
  | RegExp
  | { href: string; toJSON(): string }
  | { arrayBuffer(): unknown }
  | { readonly [Symbol.toStringTag]: string };

type Inside<T, Tuples extends 1[]> = T extends Primitive
  ? T
  : T extends readonly (infer Item)[]
    ? List<T, Item, Tuples>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? T extends Map<Key, Value>
        ? Map<Plain<Key>, Plain<Value>> & BrandOf<T, Map<Key, Value>>
        : ReadonlyMap<Plain<Key>, Plain<Value>> & BrandOf<T, ReadonlyMap<Key, Value>>
      : T extends ReadonlySet<infer Item>
        ? T extends Set<Item>
          ? Set<Plain<Item>> & BrandOf<T, Set<Item>>
          : ReadonlySet<Plain<Item>> & BrandOf<T, ReadonlySet<Item>>
        : T extends BuiltIn
          ? T
          : Fields<T>;

type BrandOf<T, Base> = keyof T extends keyof Base ? unknown : Omit<T, keyof Base>;

type IsTuple<T> = "0" extends keyof T
  ? true
  : T extends readonly [] | readonly [...unknown[], unknown]
    ? true
    : false;

type List<T, Item, Tuples extends 1[]> =
  true extends IsTuple<T>
    ? Tuple<T, Tuples>
    : T extends unknown[]
      ? Plain<Item>[] & BrandOf<T, Item[]>
      : readonly Plain<Item>[] & BrandOf<T, readonly Item[]>;

/** TypeScript maps a tuple at once, where it puts off the rest. So one that holds itself needs a limit. */
type Tuple<T, Tuples extends 1[]> = Tuples["length"] extends 3
  ? T
  : { [K in keyof T]: Bare<T[K], [...Tuples, 1]> };

/** A copy would lack a private member. */
type Fields<T> =
  T extends Sealed<unknown>
    ? Sealed<{ [K in keyof T]: Plain<T[K]> }>
    : { [K in keyof T]: T[K] } extends T
      ? { [K in keyof T]: Plain<T[K]> }
      : T;
