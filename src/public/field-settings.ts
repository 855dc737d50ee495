/** The fields of any member of `T`. */
export type KeyOfAny<T> = keyof T | (T extends object ? keyof T : never);

export type ValueOfAny<T, K> = T extends object
  ? K extends keyof T
    ? Exclude<T[K], undefined>
    : never
  : never;

/** What a `Value` has fields in: itself, or the items of its lists, sets, maps and dictionaries. */
export type Inside<Value, Depth extends unknown[] = []> = Depth["length"] extends 4
  ? never
  : Value extends string | number | bigint | boolean | Date | null | undefined
    ? never
    : Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Inside<Item, [...Depth, 1]>
      : Value extends ReadonlyMap<unknown, infer Item>
        ? Inside<Item, [...Depth, 1]>
        : [NamedKey<Value>] extends [never]
          ? Inside<Value[keyof Value], [...Depth, 1]>
          : Value;

/** The keys of `T` that do not come from an index signature. */
type NamedKey<T> = keyof { [K in keyof T as {} extends Record<K, 1> ? never : K]: 1 };

/** The options of one field that `codec` and `schema` both have. */
export interface FieldSettings<Value> {
  /** Its key in JSON, or the name of its environment variable. */
  as?: string;
  layout?: "fixed" | "sparse";
  /** For a missing value: any expression, which is evaluated each time that it is needed. */
  default?: Value;
}
