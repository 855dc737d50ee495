// The types of `record` for a tagged union. Its helper types are not exported, so that `tsc` writes them out
// in a user's declaration files, and does not try to import them.
import type { Descriptor, Entry, Patch } from "./descriptor";

/** A union of functions as the overloads of one. */
type Overloads<Functions> = (Functions extends unknown ? (one: Functions) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

type AnyKey<T> = T extends unknown ? keyof T : never;
type AnyValue<T> = T extends unknown ? Required<T>[Exclude<keyof T, symbol>] : never;

/** The members of `T` that a value of the type `From` may be. */
type MembersOf<T, From> = T extends unknown ? (From extends T ? T : never) : never;

/** The fields of the member `To` that a record of the type `From` may lack, or hold with another type. */
type Lacking<From, To> = From extends To
  ? never
  : keyof {
      [
        K in keyof To as K extends symbol ? never : Pick<From, K & keyof From> extends Pick<To, K> ? never : K
      ]: 1;
    } &
      keyof To;

/** What the field `K` takes in every member of `T`. */
type ForAll<T, K extends keyof T> = (T extends unknown ? (value: Patch<T, K>[K]) => void : never) extends (
  value: infer Value,
) => void
  ? Value
  : never;

/** The part of a patch that turns any `From` into a `To`. */
type Demanded<From, To> = Patch<To, Lacking<From, To>> & Record<Lacking<From, To>, unknown>;

/** A patch with the keys `K` that leads to any member of `To`. */
type UpdateTo<To, From, K extends PropertyKey> = To extends unknown
  ? Patch<To, K & keyof To> & Demanded<From, To> & { [P in Exclude<K, keyof To>]?: undefined }
  : never;

type MergeTo<To, From> = To extends unknown
  ? { [K in keyof To]?: To[K] | undefined } & Required<Pick<To, Lacking<From, To>>>
  : never;

type Input<T> = T extends unknown ? Parameters<Descriptor<T>["make"]>[0] : never;

type Makes<T> = T extends unknown ? (init: Input<T>) => T : never;

type Updates<T, To = T> = To extends unknown
  ? <From extends T, K extends keyof To = never>(record: From, patch: Patch<To, K> & Demanded<From, To>) => To
  : never;

type Merges<T, To = T> = To extends unknown
  ? <From extends T>(record: From, patch: MergeTo<To, From>) => To
  : never;

/** What `record<T>()` gives for a tagged union. Generic code can take it as a `Descriptor<T>`. */
export interface UnionDescriptor<T> extends Pick<Descriptor<T>, "keys" | "fields" | "layout"> {
  /**
   * A new record of the member that the tag names.
   *
   * @example
   * State.make({ status: "done", id: 1 });
   */
  readonly make: Overloads<Makes<T>> & ((init: Input<T>) => T);
  /**
   * A copy with the patch's fields replaced. A patch that changes the tag has to give what the new member
   * requires, and the old member's other fields are dropped.
   *
   * @example
   * State.update(state, { status: "done", id: 1 });
   */
  readonly update: Overloads<Updates<T>> & {
    <From extends T, K extends PropertyKey>(
      record: From,
      patch: Record<K, AnyValue<From> | undefined> & (string extends K ? unknown : never),
    ): MembersOf<T, From>;
    <From extends T, K extends keyof MembersOf<T, From> = never>(
      record: From,
      patch: { [P in K]: ForAll<MembersOf<T, From>, P> },
    ): MembersOf<T, From>;
    <From extends T, K extends AnyKey<T> = never>(
      record: From,
      patch: { [P in K]?: unknown } & UpdateTo<T, From, K>,
    ): T;
  };
  /**
   * As `update`, but `undefined` in the patch is ignored.
   *
   * @example
   * State.merge(busy, { note });
   */
  readonly merge: Overloads<Merges<T>> & {
    <From extends T>(
      record: From,
      patch: {
        [K in keyof MembersOf<T, From>]?: ForAll<MembersOf<T, From>, K> | undefined;
      },
    ): MembersOf<T, From>;
    <From extends T>(record: From, patch: MergeTo<T, From>): T;
  };
  /** The values of the record's own member, in its field order. */
  readonly values: <From extends T>(record: From) => AnyValue<MembersOf<T, From>>[];
  /** As `values`, with each field's name. */
  readonly entries: <From extends T>(record: From) => Entry<MembersOf<T, From>>[];
}
