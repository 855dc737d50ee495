function _own(object, key) {
  return object != null && (typeof key === "number" || {}.hasOwnProperty.call(object, key)) ? object[key] : void 0;
}
function _withKey(object, key, value) {
  if (!Array.isArray(object)) return {
    ...object,
    [key]: value
  };
  const copy = object.slice();
  if (typeof key === "number" || key === "length") copy[key] = value;else Object.defineProperty(copy, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
  return copy;
}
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
let _value, _key, _n, _inner, _list, _item;
export const written = (_value = note("base", {
  inner: data
}), _key = note("key", 0), _n = note("value", 1), _inner = _value?.inner, _list = _inner?.list, _item = _own(_list, _key), _item == null || Object.is(_item.n, _n) ? _value : {
  ..._value,
  inner: {
    ..._inner,
    list: _withKey(_list, _key, {
      ..._item,
      n: _n
    })
  }
}).inner === data;
const _value2 = note("value", 2);
export const mapped = _value2 == null ? note("lazy", 0) : _value2 * _value2;
