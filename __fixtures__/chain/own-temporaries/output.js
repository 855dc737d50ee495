import { canSpread as _canSpread, copyWith as _copyWith } from "record.macro/runtime";
const bump = node => {
  const _next = node.next;
  const _next2 = _next == null ? _next : bump(_next);
  const _base = node == null || Object.is(node.next, _next2) ? node : _canSpread(node) ? {
    ...node,
    next: _next2
  } : _copyWith(node, "next", _next2);
  if (_base == null) return _base;
  const _box = _base.box;
  if (_box == null) return _base;
  const _old = _box.n;
  const _new = _old + 1;
  if (Object.is(_old, _new)) return _base;
  return _canSpread(_base) && _canSpread(_box) ? {
    ..._base,
    box: {
      ..._box,
      n: _new
    }
  } : _copyWith(_base, "box", _copyWith(_box, "n", _new));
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
    const _value = ++made;
    return (_value < 3 ? new Nested().depth : 0) * 10 + _value;
  })();
}
export const perInstance = new Nested().depth;
