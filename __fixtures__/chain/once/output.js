import { readKey as _readKey, canSpread as _canSpread, copyWithItem as _copyWithItem, copyWith as _copyWith } from "record.macro/runtime";
export const log = [];
const note = (name, value) => (log.push(name), value);
const data = {
  get list() {
    return note("read list", [{
      n: 1
    }]);
  }
};
export const read = note("base", data)?.list?.[note("key", 0)]?.n ?? note("lazy", 0);
const _base = note("base", {
  inner: data
});
const _key = note("key", 0);
const _n = note("value", 1);
let _inner, _list, _item, _next;
export const written = (_base == null || (_inner = _base.inner) == null || (_list = _inner.list) == null || (_item = _readKey(_list, _key)) == null || Object.is(_item.n, _n) ? _base : _canSpread(_base) && _canSpread(_inner) && _canSpread(_item) ? (_next = {
  ..._item,
  n: _n
}, {
  ..._base,
  inner: {
    ..._inner,
    list: _canSpread(_list) ? {
      ..._list,
      [_key]: _next
    } : _copyWithItem(_list, _key, _next)
  }
}) : _copyWith(_base, "inner", _copyWith(_inner, "list", _copyWithItem(_list, _key, _copyWith(_item, "n", _n))))).inner === data;
const _value = note("value", 2);
export const mapped = _value == null ? note("lazy", 0) : _value * _value;
