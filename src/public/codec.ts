import type { FieldSettings, Inside, KeyOfAny, ValueOfAny } from "./field-settings";
import type { LayoutOptions, OptimizeOption } from "./record";
import type { Check } from "./standard";
import { uncompiled } from "./uncompiled";

/** Data that JSON holds exactly. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

type CodecFields<T> = { [K in KeyOfAny<T>]?: CodecField<ValueOfAny<T, K>> };

/** The options of one field of a codec. */
export interface CodecField<Value> extends FieldSettings<Value> {
  /** The options of the fields inside it, or inside each of its items. */
  fields?: [Inside<Value>] extends [never] ? never : CodecFields<Inside<Value>>;
}

export interface CodecOptions<T> extends LayoutOptions, OptimizeOption {
  /** How `encode` writes a field that is `undefined`: left out (the default), or as `null`. */
  absent?: "omit" | "null";
  /** The JSON key, the layout and the default of single fields, at any depth. */
  fields?: CodecFields<T>;
  /** How to treat types that have no JSON form of their own. */
  types?: readonly Custom<unknown>[];
}

/** How to treat `U`, wherever it occurs in the type of a `codec` or a `schema`. */
export interface Custom<U> {
  /** Gives data that JSON holds exactly. */
  encode?(this: void, value: U): unknown;
  /** Gets the JSON value, or a form's string. What it throws is reported at that path. */
  decode?(this: void, json: unknown): U;
  /** Runs on what was read. */
  check?: Check<U>;
}

/**
 * An entry for the option `types`.
 *
 * @example
 * codec<Invoice>({ types: [custom<Decimal>({ encode: (d) => d.toString(), decode: (json) => new Decimal(String(json)) })] });
 */
export const custom: <U>(functions: Custom<U>) => Custom<unknown> = () => uncompiled("custom");

type Encoded<T> = T extends Date | bigint | { href: string; toJSON(): string }
  ? string
  : T extends readonly unknown[] | { size: number; has(key: never): boolean }
    ? Json[]
    : T extends string | number | boolean | null
      ? T
      : T extends object
        ? { [key: string]: Json }
        : Json;

/** What `codec<T>()` gives. */
export interface Codec<T> {
  /**
   * Data for `JSON.stringify`, with no `undefined` at any depth.
   *
   * @example
   * encode({ id: 1, at: new Date(0), note: undefined }); // { id: 1, at: "1970-01-01T00:00:00.000Z" }
   */
  readonly encode: (value: T) => Encoded<T>;
  /**
   * Checks parsed JSON and builds a `T`, or throws a `TypeError` that gives the path in its message and as `path`.
   *
   * @example
   * const order = decode(await response.json());
   */
  readonly decode: (json: unknown) => T;
}

/**
 * Converts `T` to and from JSON data.
 *
 * @example
 * const { encode, decode } = codec<Order>();
 */
export const codec: <T>(options?: CodecOptions<T>) => Codec<T> = () => uncompiled("codec");
