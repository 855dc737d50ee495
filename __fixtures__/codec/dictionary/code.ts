import { codec } from "record.macro";

const { decode } = codec<{ counts: Record<string, number>; extra?: unknown }>();

export const decoded = decode(JSON.parse('{ "counts": { "__proto__": 1, "a": 2 }, "extra": { "__proto__": { "x": [null] } } }'));
