// As much of Standard Schema, version 1, as this package needs. It is written out so that these types import nothing.

/** One thing that is wrong with some input. */
export interface Issue {
  /** The keys and indexes that lead to the faulty value in the input. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** Every value of the same kind, since a schema may ask for more or for less than the type does. */
type KindOf<Value> = unknown extends Value
  ? unknown
  : Value extends string
    ? string
    : Value extends number
      ? number
      : Value extends boolean
        ? boolean
        : Value extends bigint
          ? bigint
          : Value extends readonly unknown[]
            ? readonly unknown[]
            : Value extends object
              ? object
              : Value;

/** A schema of any library that follows the standard, which takes or gives a `Kind`. It has to be synchronous. */
export interface ForeignSchema<Kind> {
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Kind } | { readonly output: Kind } | undefined;
  };
}

/** A function that gives `true`, `false` or a message; or a Standard Schema, whose issues count. */
export type Check<Value, More = never> =
  ((value: Value) => boolean | string | More) | ForeignSchema<KindOf<Value> | null | undefined>;
