// The types of `record.macro/rules`. The build makes the module that stands in for them at run time.

export type { Plain } from "./plain";

/** The `code` of the issue of each rule that can fail: the rule's name in lower case. */
export type RuleCode =
  | "min"
  | "max"
  | "above"
  | "below"
  | "int"
  | "multipleof"
  | "email"
  | "url"
  | "uuid"
  | "isodate"
  | "isodatetime"
  | "pattern";

/**
 * It has no members, so a rule never bears on assignment or on `keyof`. The compiler knows it by its first argument,
 * whichever copy of the package it comes from.
 */
interface Rule<_Name extends `record.macro/${string}`, _Argument, _Message> {}

/**
 * A number or a bigint is at least `N`. So is the length of a string (in code points) or an array, or the size of a
 * `Set` or a file (in bytes).
 *
 * @example
 * type Title = string & Min<1, "Enter a title">;
 */
export type Min<N extends number | bigint, Message extends string = never> = Rule<
  "record.macro/min",
  N,
  Message
>;

/**
 * A number or a bigint is at most `N`. So is the length of a string (in code points) or an array, or the size of a
 * `Set` or a file (in bytes).
 *
 * @example
 * type Tags = string[] & Max<5>;
 */
export type Max<N extends number | bigint, Message extends string = never> = Rule<
  "record.macro/max",
  N,
  Message
>;

/**
 * A number is greater than `N`.
 *
 * @example
 * type Price = number & Above<0>;
 */
export type Above<N extends number, Message extends string = never> = Rule<"record.macro/above", N, Message>;

/**
 * A number is less than `N`.
 *
 * @example
 * type Angle = number & Min<0> & Below<360>;
 */
export type Below<N extends number, Message extends string = never> = Rule<"record.macro/below", N, Message>;

/**
 * A number is a safe integer.
 *
 * @example
 * type Count = number & Int & Min<1>;
 */
export type Int<Message extends string = never> = Rule<"record.macro/int", never, Message>;

/**
 * A number is a whole multiple of `N`, going by its decimal digits: 19.99 is a multiple of 0.01.
 *
 * @example
 * type Price = number & MultipleOf<0.01>;
 */
export type MultipleOf<N extends number, Message extends string = never> = Rule<
  "record.macro/multipleof",
  N,
  Message
>;

/**
 * `<input type="email">` would take the string, and its domain has a dot.
 *
 * @example
 * type Mail = string & Trim & Email<"Enter your email address">;
 */
export type Email<Message extends string = never> = Rule<"record.macro/email", never, Message>;

/**
 * A string is an absolute `http` or `https` URL.
 *
 * @example
 * type Website = "" | (string & Url);
 */
export type Url<Message extends string = never> = Rule<"record.macro/url", never, Message>;

/**
 * A string is 8-4-4-4-12 hex digits, in either case.
 *
 * @example
 * type Id = string & Uuid;
 */
export type Uuid<Message extends string = never> = Rule<"record.macro/uuid", never, Message>;

/**
 * A string is a day that exists, written as `2031-05-01`. It stays a string.
 *
 * @example
 * type Birthday = string & IsoDate;
 */
export type IsoDate<Message extends string = never> = Rule<"record.macro/isodate", never, Message>;

/**
 * A string is a real day and time with `Z` or an offset, such as `2031-05-01T09:30:00Z`. It stays a string.
 *
 * @example
 * type Instant = string & IsoDateTime;
 */
export type IsoDateTime<Message extends string = never> = Rule<"record.macro/isodatetime", never, Message>;

/**
 * The regular expression, with the `u` flag, matches somewhere in a string. Use `^` and `$` to match all of it.
 *
 * @example
 * type Zip = string & Pattern<"^\\d{5}$", "Enter five digits">;
 */
export type Pattern<Source extends string, Message extends string = never> = Rule<
  "record.macro/pattern",
  Source,
  Message
>;

/** Takes the white space off both ends of a string, before the other rules see it. */
export type Trim = Rule<"record.macro/trim", never, never>;

/** Puts a string in lower case, before the other rules see it. */
export type LowerCase = Rule<"record.macro/lowercase", never, never>;
