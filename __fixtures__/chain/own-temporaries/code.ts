import { Nullable, setIn, updateIn } from "record.macro";

type Node = { next?: Node; box: { n: number } };
const bump = (node: Node): Node =>
  updateIn(setIn(node, (x) => x.next, Nullable.map(node.next, bump)), (x) => x.box.n, (n) => n + 1);
export const recursive = bump({ box: { n: 1 }, next: { box: { n: 10 } } });

const readers: (() => number)[] = [];
for (const box of [{ n: 1 }, { n: 2 }]) readers.push(Nullable.map(box.n, (n) => () => n));
export const perTurn = readers.map((read) => read());

let made = 0;
class Nested { depth: number = Nullable.map(++made, (n) => (n < 3 ? new Nested().depth : 0) * 10 + n); }
export const perInstance = new Nested().depth;
