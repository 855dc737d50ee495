import { equals } from "record.macro";

export const same = <T>(a: { value: T }, b: { value: T }) => equals<{ value: T }>(a, b);
