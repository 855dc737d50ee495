import type { Descriptor } from "./descriptor";
import { uncompiled } from "./uncompiled";
import type { UnionDescriptor } from "./union";

export type { Descriptor, Entry, Init, Patch } from "./descriptor";
export type { UnionDescriptor };

// A private member can be neither written in a literal nor copied by a spread.
declare class Seal {
  // oxlint-disable-next-line no-unused-private-class-members
  private readonly "record.macro/sealed": true;
}

/**
 * A `T` that only `record<Sealed<T>>()` and `codec<Sealed<T>>()` can make. It has no run-time trace.
 *
 * @example
 * export type Account = Sealed<{ id: number; balance: number }>;
 * const Account = record<Account>();
 * export const open = (id: number) => Account.make({ id, balance: 0 });
 */
export type Sealed<T> = T & Seal;

export interface LayoutOptions {
  /** `"auto"` (the default) is sparse above `threshold`, and fixed otherwise. */
  layout?: "auto" | "fixed" | "sparse";
  /** The most fields that a fixed record has under `"auto"`. The default is 10. */
  threshold?: number;
  /** Which fields count towards `threshold`. The default is `"optional"`. */
  count?: "optional" | "all";
}

export interface OptimizeOption {
  /**
   * `"speed"` adds code for each type to the shared helpers, and `"size"` leaves it out. `"auto"` (the default) is
   * `"size"` in a build for a browser or a phone, and `"speed"` elsewhere. The results are the same.
   */
  optimize?: "auto" | "speed" | "size";
}

export interface RecordOptions<T> extends LayoutOptions, OptimizeOption {
  /** The layout of single fields. */
  fields?: { [K in keyof T]?: { layout?: "fixed" | "sparse" } };
}

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/**
 * Reads `T` at compile time and gives functions that build, update and inspect it.
 *
 * @example
 * const User = record<{ id: number; name: string; email?: string }>();
 * const ada = User.make({ name: "Ada", id: 1 });
 * // compiles to: const ada = { id: 1, name: "Ada", email: void 0 };
 */
export const record: <T extends object>(
  options?: RecordOptions<T>,
) => true extends IsUnion<T> ? UnionDescriptor<T> : Descriptor<T> = () => uncompiled("record");
