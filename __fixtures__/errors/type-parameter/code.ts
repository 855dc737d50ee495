import { record } from "record.macro";

export const keysOf = <T extends { a: 1 }>() => record<Partial<T>>().keys;
