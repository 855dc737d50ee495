import type { Field, FieldName } from "./field";

/** The keys of `T` that do not come from an index signature. */
type Named<T> = keyof { [K in keyof T as {} extends Record<K, 1> ? never : K]: 1 };

// An optional field takes `undefined` even under exactOptionalPropertyTypes: that is how it is cleared.
type Given<T, K extends keyof T> =
  T[K] | ({} extends Pick<T, K> ? undefined : K extends Named<T> ? never : undefined);

/** What `make` takes: the fields of `T`, without any seal. */
export type Init<T> = { [K in keyof T]: Given<T, K> };

// Generic code cannot index a type whose keys are filtered, so `Init` itself keeps a symbol brand.
type Input<T> =
  | Init<T>
  | ([keyof T & symbol] extends [never] ? never : { [K in keyof T as Exclude<K, symbol>]: Given<T, K> });

/** What `update` takes: the fields `K` of `T`. */
export type Patch<T, K extends keyof T> = { [P in K]: Given<T, P> };

/** A field's name with its value. */
export type Entry<T> = T extends unknown
  ? { [K in keyof T]-?: [K extends number ? `${K}` : K, Required<T>[K]] }[Exclude<keyof T, symbol>]
  : never;

type Value<T> = T extends unknown ? Required<T>[Exclude<keyof T, symbol>] : never;

/** `{ [name]: value }` has lost its key's type, so only the value can be checked. */
type Computed<Name extends PropertyKey, V> = Record<Name, V> & (string extends Name ? unknown : never);

/** What `record<T>()` gives. */
export interface Descriptor<T> {
  /**
   * A new record. Keys that are not fields are dropped.
   *
   * @example
   * User.make({ name: "Ada", id: 1 }); // { id: 1, name: "Ada", email: undefined }
   */
  readonly make: ({} extends Input<T> ? (init?: Input<T>) => T : unknown) & ((init: Input<T>) => T);
  /**
   * A copy with the patch's fields replaced. `undefined` clears an optional field.
   *
   * @example
   * User.update(ada, { email: undefined });
   */
  readonly update: {
    <Name extends PropertyKey>(record: T, patch: Computed<Name, T[keyof T]>): T;
    (record: T, patch: T): T;
    <K extends keyof T = never>(record: T, patch: Patch<T, K>): T;
  };
  /**
   * As `update`, but `undefined` in the patch is ignored.
   *
   * @example
   * Settings.merge(defaults, overrides);
   */
  readonly merge: <K extends keyof T = never, Name extends PropertyKey = never>(
    record: T,
    // The last two are for code in which `T` or the keys are type parameters.
    patch: { [P in keyof T]?: T[P] | undefined } | Pick<T, K> | Computed<Name, T[keyof T] | undefined>,
  ) => T;
  /**
   * The field names, in field order.
   *
   * @example
   * User.keys; // ["id", "name", "email"]
   */
  readonly keys: readonly FieldName<T>[];
  /**
   * The values in field order, without optional fields that are `undefined`.
   *
   * @example
   * User.values(ada); // [1, "Ada"]
   */
  readonly values: (record: T) => Value<T>[];
  /**
   * As `values`, with each field's name.
   *
   * @example
   * User.entries(ada); // [["id", 1], ["name", "Ada"]]
   */
  readonly entries: (record: T) => Entry<T>[];
  /**
   * A description of each field, with `get` and `set`.
   *
   * @example
   * User.fields.map((field) => `${field.name}: ${field.kind}`);
   */
  readonly fields: readonly Field<T>[];
  /** Whether optional fields are always there (`"fixed"`) or only when set (`"sparse"`). */
  readonly layout: "fixed" | "sparse";
}
