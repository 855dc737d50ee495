const bump = node => {
  const _next = node.next;
  const _next2 = _next == null ? _next : bump(_next);
  const _value = node == null || Object.is(node.next, _next2) ? node : {
    ...node,
    next: _next2
  };
  const _box = _value?.box;
  let _old, _new;
  return _box == null || Object.is(_old = _box.n, _new = _old + 1) ? _value : {
    ..._value,
    box: {
      ..._box,
      n: _new
    }
  };
};
export const recursive = bump({
  box: {
    n: 1
  },
  next: {
    box: {
      n: 10
    }
  }
});
const readers = [];
let _n;
for (const box of [{
  n: 1
}, {
  n: 2
}]) readers.push((_n = box.n, _n == null ? _n : (n => () => n)(_n)));
export const perTurn = readers.map(read => read());
let made = 0;
class Nested {
  depth = (() => {
    const _value2 = ++made;
    return _value2 == null ? _value2 : (_value2 < 3 ? new Nested().depth : 0) * 10 + _value2;
  })();
}
export const perInstance = new Nested().depth;
