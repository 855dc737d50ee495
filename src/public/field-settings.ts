/** The fields of any member of `T`. */
export type KeyOfAny<T> = keyof T | (T extends object ? keyof T : never);

export type ValueOfAny<T, K> = T extends object
  ? K extends keyof T
    ? Exclude<T[K], undefined>
    : never
  : never;

/** The options of one field in `codec` and `schema`. */
export interface FieldSettings<Value> {
  /** Its key in JSON. */
  as?: string;
  layout?: "fixed" | "sparse";
  /** For a missing value. It is written as a literal, and is fresh on each call. */
  default?: Value;
}
