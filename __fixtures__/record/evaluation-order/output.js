export const log = [];
const note = name => log.push(name);
export const inOrder = {
  a: note("a"),
  b: note("b"),
  c: void 0
};
const _b = note("b");
export const swapped = {
  a: note("a"),
  b: _b,
  c: void 0
};
let counter = 0;
const _b2 = counter;
export const variable = {
  a: ++counter,
  b: _b2,
  c: void 0
};
let current = inOrder;
const _original = current;
export const reassigned = {
  a: (current = swapped).a,
  b: _original.b,
  c: _original.c
};
export const noTemporary = {
  a: inOrder.a,
  b: inOrder.b,
  c: inOrder.b + 1
};
