import { canHold as _canHold, readKey as _readKey, canSpread as _canSpread, copyWithItem as _copyWithItem, copyWith as _copyWith } from "record.macro/runtime";
const key = "__proto__";
const set = (base, name) => {
  const _value = {
    polluted: true
  };
  return base == null || !_canHold(base, name) || Object.is(_readKey(base, name), _value) ? base : _canSpread(base) ? {
    ...base,
    [name]: _value
  } : _copyWithItem(base, name, _value);
};
export const object = set({}, key);
export const array = set([1], key);
const _base = {};
const _item = _readKey(_base, key);
let _next;
export const through = _item == null || Object.is(_item.polluted, true) ? _base : _canSpread(_item) ? (_next = {
  ..._item,
  polluted: true
}, _canSpread(_base) ? {
  ..._base,
  [key]: _next
} : _copyWithItem(_base, key, _next)) : _copyWithItem(_base, key, _copyWith(_item, "polluted", true));
const _base2 = {};
let _old, _new;
export const inherited = !_canHold(_base2, "constructor") || (_old = _readKey(_base2, "constructor"), _new = typeof _old, Object.is(_old, _new)) ? _base2 : _canSpread(_base2) ? {
  ..._base2,
  ["constructor"]: _new
} : _copyWithItem(_base2, "constructor", _new);
export const clean = [object.polluted, array.polluted, {}.polluted];
