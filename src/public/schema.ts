import type { Custom } from "./codec";
import type { FieldSettings, Inside, KeyOfAny, ValueOfAny } from "./field-settings";
import type { LayoutOptions, OptimizeOption, Sealed } from "./record";
import type { Plain } from "./plain";
import type { RuleCode } from "./rules";
import type { Check, Issue } from "./standard";
import { uncompiled } from "./uncompiled";

/** As much of `File` as tells it from other values. These types do without the DOM's. */
export interface FormFile {
  readonly size: number;
  readonly type: string;
  arrayBuffer(): Promise<unknown>;
}

/** What a form holds under one name. */
export type FormValue =
  string | FormFile | undefined | readonly FormValue[] | { readonly [name: string]: FormValue };

/**
 * `FormData`, `URLSearchParams`, or an object of strings, files, and arrays and objects of them, such as Next.js's
 * `searchParams` or Express's `query`.
 */
export type FormInput = { getAll(name: string): unknown[] } | { readonly [name: string]: FormValue };

/** `process.env`, or any object of strings. */
export type EnvInput = { readonly [name: string]: string | undefined };

/** An issue as the option `messages` sees it, and as `validate` gives it under `codes: true`. */
export interface CodedIssue extends Issue {
  /** What went wrong. For a rule, it is the rule's name in lower case. */
  readonly code: "required" | "type" | "choice" | "ambiguous" | "unknown" | "check" | RuleCode;
  /** The `N` of `Min`, `Max`, `Above`, `Below` or `MultipleOf`. */
  readonly limit?: number | bigint;
  /** What a `Min`, `Max`, `Above` or `Below` bounds. */
  readonly subject?: "value" | "length" | "items" | "bytes";
}

type SchemaFields<T> = { [K in KeyOfAny<T>]?: SchemaField<ValueOfAny<T, K>> };

/** The options of one field of a schema. */
export interface SchemaField<Value> extends FieldSettings<Value> {
  /** Runs on a value of the right type, once its rules hold. */
  check?: Check<Value>;
  /** The message for a value that is missing or of the wrong type. */
  message?: string;
  /** `false` turns off the warning that, in a form, a default undoes the unticking of a checkbox. */
  defaultWarning?: boolean;
  /** The options of the fields inside it, or inside each of its items. */
  fields?: [Inside<Value>] extends [never] ? never : SchemaFields<Inside<Value>>;
}

export interface SchemaOptions<T> extends LayoutOptions, OptimizeOption {
  /** What the input is: a `T` as a program holds it (the default), what `decode` reads, a form, or `process.env`. */
  from?: "value" | "json" | "form" | "env";
  /** Drops nothing: a key that is not a field is an issue, and so is a `null` that the type does not allow. */
  strict?: boolean;
  /** Gives each issue its `code`, and that of a bound its `limit` and `subject`. */
  codes?: boolean;
  /** The check, the default, the message, the JSON key and the layout of single fields, at any depth. */
  fields?: SchemaFields<T>;
  /** Runs on the whole value, once every field is right. */
  check?: Check<T, Issue | readonly Issue[]>;
  /** How to treat classes, brands and built-ins. */
  types?: readonly Custom<unknown>[];
  /**
   * Sees every issue last, and may give another message for it.
   *
   * @example
   * messages: ({ code }) => (code === "required" ? "Pflichtfeld" : undefined)
   */
  messages?: (issue: CodedIssue) => string | undefined;
  /**
   * Counts as missing what form libraries hold for an untouched input: `""`, `NaN`, an invalid date, and `null` where
   * the type does not allow it.
   */
  blanks?: "absent";
  /** Gives the value no key for an absent field, at any depth and whatever the layouts, as a PATCH body needs. */
  absent?: "omit";
  /**
   * Adds the member `jsonSchema`, and Standard JSON Schema's converter, which AI tools and OpenAPI generators call.
   * With `formats`, it says `format: "email"` and the like in place of patterns.
   */
  jsonSchema?: boolean | { formats?: boolean };
}

/** What `validate` gives. Testing `issues` narrows it. */
export type Validated<T, Told extends Issue = Issue> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly value?: undefined; readonly issues: readonly Told[] };

/** A schema gives the seal, so its input needs none. */
type Unsealed<T> = T extends Sealed<unknown> ? { [K in keyof T]: T[K] } : T;

/**
 * Nor does it need the rules. That is no part of the default of `Input`, since `tsc` would write all of it into a
 * declaration file, and gives up on a recursive type. The `infer` lets `Input` be `out`.
 */
type WithoutRules<Input> = [Input] extends [infer T] ? PlainOrItself<T> : never;

/** A type with no rules keeps its name. */
type PlainOrItself<T> =
  (<X>() => X extends Plain<T> ? 1 : 2) extends <X>() => X extends T ? 1 : 2 ? T : Plain<T>;

/** What `schema<T>()` gives. It is a Standard Schema. `Schema<T, unknown>` takes one that reads any input. */
export interface Schema<T, out Input = Unsealed<T>, Told extends Issue = Issue> {
  /**
   * Builds a `T`, or lists what is wrong with the input. It never throws.
   *
   * @example
   * const { value, issues } = Signup.validate(formData);
   */
  readonly validate: (input: unknown) => Validated<T, Told>;
  /**
   * Builds a `T`, or throws a `TypeError` that has the `issues`.
   *
   * @example
   * const signup = Signup.validateOrThrow(await request.json());
   */
  readonly validateOrThrow: (input: unknown) => T;
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    // Not `Validated`: clients infer their output from `value`, and would take its `undefined` for a part of `T`.
    readonly validate: (
      input: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Told[] };
    /** For inference alone: it is not there at run time. */
    readonly types?: { readonly input: WithoutRules<Input>; readonly output: T } | undefined;
  };
}

/** Gives a new JSON Schema. It throws for a target other than `"draft-2020-12"`, `"draft-07"` and `"openapi-3.0"`. */
type Converter = (options: { readonly target: string }) => Record<string, unknown>;

/** What `schema<T>({ jsonSchema: true })` gives. It is a Standard JSON Schema too. */
export interface DescribedSchema<T, out Input = Unsealed<T>, Told extends Issue = Issue> extends Schema<
  T,
  Input,
  Told
> {
  /** The JSON that `validate` accepts, in draft 2020-12. */
  readonly jsonSchema: Record<string, unknown>;
  readonly "~standard": Schema<T, Input, Told>["~standard"] & {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  };
}

type Described = { jsonSchema: true | { formats?: boolean } };
type Coded = { codes: true };

/** With `T` given, TypeScript infers nothing from the options. So each choice that bears on the result has an overload. */
interface SchemaFrom<From, Given> {
  <T, Input = Given>(
    options: SchemaOptions<T> & From & Described & Coded,
  ): DescribedSchema<T, Input, CodedIssue>;
  <T, Input = Given>(options: SchemaOptions<T> & From & Described): DescribedSchema<T, Input>;
  <T, Input = Given>(options: SchemaOptions<T> & From & Coded): Schema<T, Input, CodedIssue>;
  <T, Input = Given>(options: SchemaOptions<T> & From): Schema<T, Input>;
}

interface SchemaOfValues {
  <T, Input = Unsealed<T>>(
    options: SchemaOptions<T> & Described & Coded,
  ): DescribedSchema<T, Input, CodedIssue>;
  <T, Input = Unsealed<T>>(options: SchemaOptions<T> & Described): DescribedSchema<T, Input>;
  <T, Input = Unsealed<T>>(options: SchemaOptions<T> & Coded): Schema<T, Input, CodedIssue>;
  // With more than three overloads, `tsc` reports only why the last does not fit. So that one takes every option.
  <T, Input = Unsealed<T>>(options?: SchemaOptions<T>): Schema<T, Input>;
}

/**
 * Checks input against `T` and the rules in it, and reports every fault. `Input` is the type that clients such as tRPC
 * and form libraries ask of their callers.
 *
 * @example
 * const Signup = schema<Signup>({ from: "form", fields: { age: { check: (n) => n >= 18 || "must be 18 or over" } } });
 */
export const schema: SchemaFrom<{ from: "form" }, FormInput> &
  SchemaFrom<{ from: "json" }, unknown> &
  SchemaFrom<{ from: "env" }, EnvInput> &
  SchemaOfValues = () => uncompiled("schema");
