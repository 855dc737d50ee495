/** The names of `T`'s fields. A numeric name is a string at run time, and is left out so that these can index `T`. */
export type FieldName<T> = keyof T & string;

interface ValueOfKind {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  date: Date;
  array: readonly unknown[];
  object: object;
  function: (...args: never[]) => unknown;
  unknown: unknown;
}

/** What a field holds, with `null` and `undefined` set aside. */
export type FieldKind = keyof ValueOfKind;

interface FieldOf<T, Kind extends FieldKind, Optional extends boolean, AllowsNull extends boolean> {
  readonly name: FieldName<T>;
  readonly kind: Kind;
  /** Whether the field is declared with `?`. */
  readonly optional: Optional;
  /** Whether its type allows `null`. */
  readonly nullable: AllowsNull;
  readonly readonly: boolean;
  /** The values of an enum, or of a union of string or number literals. */
  readonly choices?: readonly Extract<string | number, ValueOfKind[Kind]>[];
  /** The text of the field's doc comment. */
  readonly doc?: string;
  readonly get: (record: T) => ValueOfKind[Kind] | (AllowsNull extends true ? null : never) | undefined;
  /** `update` of this one field. Test `optional` or `nullable` first to pass `undefined` or `null`. */
  readonly set: (
    record: T,
    value:
      | ValueOfKind[Kind]
      | (AllowsNull extends true ? null : never)
      | (Optional extends true ? undefined : never),
  ) => T;
}

/**
 * One field of `T`. Testing `kind` narrows `get` and `set`.
 *
 * @example
 * for (const field of User.fields) {
 *   if (field.kind === "string") user = field.set(user, field.get(user)?.trim() ?? "");
 * }
 */
export type Field<T> = {
  [Kind in FieldKind]:
    | FieldOf<T, Kind, false, false>
    | FieldOf<T, Kind, false, true>
    | FieldOf<T, Kind, true, false>
    | FieldOf<T, Kind, true, true>;
}[FieldKind];
