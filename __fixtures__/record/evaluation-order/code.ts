import { record } from "record.macro";

const Pair = record<{ a: number; b: number; c?: number }>();
export const log: string[] = [];
const note = (name: string) => log.push(name);

export const inOrder = Pair.make({ a: note("a"), b: note("b") });
export const swapped = Pair.make({ b: note("b"), a: note("a") });

let counter = 0;
export const variable = Pair.make({ b: counter, a: ++counter });

let current = inOrder;
export const reassigned = Pair.update(current, { a: (current = swapped).a });
export const noTemporary = Pair.update(inOrder, { c: inOrder.b + 1, a: inOrder.a });
