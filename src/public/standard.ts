// As much of Standard Schema, version 1, as this package needs. It is written out so that these types import nothing.

/** One thing that is wrong with some input. */
export interface Issue {
  /** The keys and indexes that lead to the faulty value in the input. */
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** A schema of any library that follows the standard. It has to be synchronous. */
export interface ForeignSchema {
  readonly "~standard": { readonly version: 1; readonly validate: (value: unknown) => unknown };
}

/** A function that gives `true`, `false` or a message; or a Standard Schema, whose issues count. */
export type Check<Value, More = never> = ((value: Value) => boolean | string | More) | ForeignSchema;
