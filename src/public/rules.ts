// The types of `record.macro/rules`. `rule-names.ts` stands in for them at run time.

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
