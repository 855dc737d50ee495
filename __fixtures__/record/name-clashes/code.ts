import { record } from "record.macro";

const Pair = record<{ a: number; b: number }>();
const _b = "mine";
const _makePair = "mine too";

function shadowed(Object: null, undefined: number, patch: { a: number }) {
  return Pair.update(Pair.make({ b: Number(undefined), a: Number(_b.length) }), patch);
}
export const results = [shadowed(null, 7, { a: 1 }), Pair.make({ ...{ a: 1, b: 2 } }), _makePair];
