import { record } from "record.macro";

type Wide = Record<`${"a" | "b" | "c"}${1 | 2 | 3 | 4 | 5 | 6}`, number>;
const Wide = record<Wide>();
const zero = Wide.make(Object.fromEntries(Wide.keys.map((key) => [key, 0])) as Wide);
const patch = { c6: 1, a1: undefined, other: 2 } as {};

export const values = [Wide.values(Wide.update(zero, patch)).join(), Wide.values(Wide.merge(zero, patch)).join()];
