import { ownValue as _ownValue } from "record.macro/runtime";
function _equalDoc(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _sameNumber(a.id, b.id) && _equalDates(a.at, b.at) && _equalStringList(a.tags, b.tags) && _equalDictionary(a.meta, b.meta) && _equalNumberMap(a.seen, b.seen);
}
function _equalStringList(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
function _equalDictionary(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  for (const key in a) if ({}.hasOwnProperty.call(a, key) && !_sameNumber(a[key], _ownValue(b, key))) return false;
  for (const key in b) if ({}.hasOwnProperty.call(b, key) && b[key] !== void 0 && !{}.hasOwnProperty.call(a, key)) return false;
  return true;
}
function _equalNumberMap(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _equalMaps(a, b, _sameNumber, _sameNumber);
}
function _sameNumber(a, b) {
  return a === b || a !== a && b !== b;
}
function _equalDates(a, b) {
  return a === b || a != null && b != null && Object.is(a.getTime(), b.getTime());
}
function _equalMaps(a, b, equalKeys, equalValues, depth) {
  if (a.size !== b.size) return false;
  let shared = 0;
  for (const [key, value] of a) {
    if (!b.has(key)) continue;
    if (!equalValues(value, b.get(key), depth)) return false;
    shared++;
  }
  const equal = (x, y) => equalKeys(x[0], y[0], depth) && equalValues(x[1], y[1], depth);
  return shared === a.size || _pairOff(Array.from(a).filter(([key]) => !b.has(key)), Array.from(b).filter(([key]) => !a.has(key)), equal);
}
function _pairOff(items, others, equal, depth) {
  while (items.length > 0) {
    const item = items.pop();
    let index = others.length - 1;
    while (index >= 0 && !equal(item, others[index], depth)) index--;
    if (index < 0) return false;
    others.splice(index, 1);
  }
  return true;
}
const doc = {
  id: NaN,
  at: new Date(1),
  tags: ["a"],
  meta: {
    x: undefined
  }
};
export const results = [_equalDoc(doc, {
  id: NaN,
  at: new Date(1),
  tags: ["a"],
  meta: {},
  seen: undefined
}), _equalDoc(doc, {
  ...doc,
  at: undefined
}), _equalDoc(doc, {
  ...doc,
  tags: ["a", "b"]
}), _equalDoc({
  ...doc,
  seen: new Map()
}, {
  ...doc,
  seen: new Map()
})];
