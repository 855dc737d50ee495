import type { FieldKind } from "../public/field";

export type Layout = "fixed" | "sparse";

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

/** What the checker says about the `T` of `record<T>()`. */
export type RecordAnswer = RecordModel;
