import { sameNumber as _sameNumber, equalDates as _equalDates, ownValue as _ownValue, equalMaps as _equalMaps } from "record.macro/runtime";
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
