import { codec } from "record.macro";

const { decode } = codec<{ a: number } | { a: number; b: string } | [x: number, y?: number]>();

export const results = [decode({ a: 1, b: "kept" }), decode({ a: 1, b: 2 }), decode([1])];
