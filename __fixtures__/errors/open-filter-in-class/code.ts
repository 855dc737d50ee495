import { codec } from "record.macro";

type Strings<T> = { [K in keyof T as T[K] extends string ? K : never]: T[K] };
export class Store<T> {
  save = codec<{ data: Strings<{ a: string; b: T }> }>().encode;
}
