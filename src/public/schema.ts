import type { Custom } from "./codec";
import type { FieldSettings, KeyOfAny, ValueOfAny } from "./field-settings";
import type { LayoutOptions, Sealed } from "./record";
import type { Check, Issue } from "./standard";
import { uncompiled } from "./uncompiled";

/** `FormData`, `URLSearchParams`, or an object of strings and string arrays such as Next.js's `searchParams`. */
export type FormInput =
  { getAll(name: string): unknown[] } | { readonly [name: string]: string | readonly string[] | undefined };

export interface SchemaOptions<T> extends LayoutOptions {
  /** What the input is: a `T` as a program holds it (the default), what `decode` reads, or a form. */
  from?: "value" | "json" | "form";
  /** The check, the default, the JSON key and the layout of single fields. */
  fields?: { [K in KeyOfAny<T>]?: FieldSettings<ValueOfAny<T, K>> & { check?: Check<ValueOfAny<T, K>> } };
  /** Runs on the whole value, once every field is right. */
  check?: Check<T, Issue | readonly Issue[]>;
  /** How to treat classes, brands and built-ins. */
  types?: readonly Custom<unknown>[];
}

/** What `validate` gives. Testing `issues` narrows it. */
export type Validated<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly value?: undefined; readonly issues: readonly Issue[] };

/** A schema gives the seal, so its input needs none. */
type Unsealed<T> = T extends Sealed<unknown> ? { [K in keyof T]: T[K] } : T;

/** What `schema<T>()` gives. It is a Standard Schema. `Schema<T, unknown>` takes one that reads any input. */
export interface Schema<T, Input = Unsealed<T>> {
  /**
   * Builds a `T`, or lists what is wrong with the input. It never throws.
   *
   * @example
   * const { value, issues } = Signup.validate(formData);
   */
  readonly validate: (input: unknown) => Validated<T>;
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    // Not `Validated`: clients infer their output from `value`, and would take its `undefined` for a part of `T`.
    readonly validate: (
      input: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    /** For inference alone: it is not there at run time. */
    readonly types?: { readonly input: Input; readonly output: T } | undefined;
  };
}

/**
 * Checks input against `T`, and reports every fault.
 *
 * @example
 * const Signup = schema<Signup>({ from: "form", fields: { age: { check: (n) => n >= 18 || "must be 18 or over" } } });
 */
export const schema: {
  <T>(options: SchemaOptions<T> & { from: "form" }): Schema<T, FormInput>;
  <T>(options: SchemaOptions<T> & { from: "json" }): Schema<T, unknown>;
  <T>(options?: SchemaOptions<T>): Schema<T>;
} = () => uncompiled("schema");
