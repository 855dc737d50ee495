import type { FieldKind } from "../public/field";
import type { Pattern } from "./pattern";

export type Layout = "fixed" | "sparse";

export type TagValue = string | number | boolean | bigint | null | undefined;

/** The most fields that a record may have. */
export const FIELD_LIMIT = 10_000;

export interface FieldModel {
  name: string;
  optional: boolean;
  /** Optional, but `undefined` is no legal value: exactOptionalPropertyTypes is on. */
  forbidsUndefined: boolean;
  /** From a `@fixed` or `@sparse` tag. */
  tag?: Layout;
  /** From an `@as` tag. */
  wireName?: string;
  /** Read only for `fields`, because it takes more questions to the checker. */
  detail?: FieldDetail;
}

export interface FieldDetail {
  kind: FieldKind;
  nullable: boolean;
  readonly: boolean;
  choices?: (string | number)[];
  doc?: string;
}

export interface RecordModel {
  /** In field order. */
  fields: FieldModel[];
  /** From a `@fixed` or `@sparse` tag on the type's declaration. */
  tag?: Layout;
}

/** The `T` of `record<T>()`, or one member of it if it is a union. */
export interface MemberModel extends RecordModel {
  /** The keys that its index signatures admit. */
  otherKeys: Pattern[];
  /** In a union, the values of its required fields of literal type. */
  literals: Map<string, TagValue[]>;
}

/** What the checker says about the `T` of `record<T>()`. */
export interface RecordAnswer {
  /** There is one, unless `T` is a tagged union. */
  members: MemberModel[];
  /** The fields that every member has. Only these have a `detail`. */
  shared: FieldModel[];
}
