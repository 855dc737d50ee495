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
const key = "__proto__";
const set = (base, name) => {
  const _value = {
    polluted: true
  };
  return base == null || Object.is(_own(base, name), _value) ? base : _withKey(base, name, _value);
};
export const object = set({}, key);
export const array = set([1], key);
const _value2 = {};
const _item = _own(_value2, key);
export const through = _item == null || Object.is(_item.polluted, true) ? _value2 : _withKey(_value2, key, {
  ..._item,
  polluted: true
});
const _value3 = {};
let _old, _new;
export const inherited = _value3 == null || Object.is(_old = _own(_value3, "constructor"), _new = typeof _old) ? _value3 : _withKey(_value3, "constructor", _new);
export const clean = [object.polluted, array.polluted, {}.polluted];
