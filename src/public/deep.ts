import type { LayoutOptions } from "./record";
import { uncompiled } from "./uncompiled";

/** Data that JSON holds exactly. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface CodecOptions<T> extends LayoutOptions {
  /** How `encode` writes a field that is `undefined`: left out (the default), or as `null`. */
  absent?: "omit" | "null";
  /** The JSON key and the layout of single fields. */
  fields?: { [K in keyof T]?: { as?: string; layout?: "fixed" | "sparse" } };
}

type Encoded<T> = T extends Date | bigint
  ? string
  : T extends readonly unknown[]
    ? Json[]
    : T extends object
      ? { [key: string]: Json }
      : T extends string | number | boolean | null
        ? T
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
   * Checks parsed JSON and builds a `T`, or throws a `TypeError` that gives the path.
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

/**
 * Compares two values by structure. With no arguments, gives the function.
 *
 * @example
 * equals<Order>(saved, draft);
 * memo(Row, equals<RowProps>());
 */
export const equals: {
  <T>(): (a: T, b: T) => boolean;
  <T>(a: T, b: T): boolean;
} = () => uncompiled("equals");
