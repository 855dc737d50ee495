import { chain, Nullable } from "record.macro";

const x = 1;
const y = 2;
function shadowed(undefined) {
  return [Nullable.toOption(null), chain(null, (n) => n.a), Nullable.forEach(1, (n) => n), undefined];
}

export const swapped = Nullable.compare(y, x, (x, y) => x - y);
export const shorthand = Nullable.map(y, (x) => ({ x, y: { x: 0 }.x }));
export const nested = Nullable.map(x, (y) => Nullable.map(y + 1, (x) => [x, y]));
export const withUndefined = shadowed("shadow");
