import { record } from "record.macro";

type Strings<T> = { [K in keyof T as T[K] extends string ? K : never]: T[K] };
export const keysOf = <T>() => record<Strings<{ a: string; b: T }>>().keys;
