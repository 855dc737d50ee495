import { codec } from "record.macro";

const { decode } = codec<{ a: number } | { a: number; b: string } | [x: number, y?: number]>();
const failure = (json: unknown) => { try { return decode(json); } catch (error) { return String(error); } };

export const results = [decode({ a: 1, b: "kept" }), failure({ a: 1, b: 2 }), decode([1])];
