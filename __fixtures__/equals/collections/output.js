import { sameItems as _sameItems, sameNumber as _sameNumber, equalMaps as _equalMaps } from "record.macro/runtime";
function _equalObject(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _equalStringSet(a.tags, b.tags) && _equalObjectMap(a.byId, b.byId);
}
function _equalStringSet(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _sameItems(a, b);
}
function _equalObjectMap(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return _equalMaps(a, b, _sameNumber, _equalObject2);
}
function _equalObject2(a, b) {
  if (a === b) return true;
  if (a == null || b == null) return false;
  return a.name === b.name;
}
const make = name => ({
  tags: new Set(["a"]),
  byId: new Map([[1, {
    name
  }]])
});
export const results = [_equalObject(make("a"), make("a")), _equalObject(make("a"), make("b"))];
