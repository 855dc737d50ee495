import { hasOwn as _hasOwn, hasUnlisted as _hasUnlisted, addUnlisted as _addUnlisted, asPatch as _asPatch, listEntries as _listEntries, otherEntries as _otherEntries } from "record.macro/runtime";
function _makeStyle(init) {
  const names = _StyleNames ??= new Set(_keysOfStyle());
  const record = {};
  let value,
    count = 0;
  for (const key in init) if (_hasOwn(init, key)) {
    count++;
    if ((names.has(key) || key.startsWith("--")) && (value = init[key]) !== void 0) record[key] = value;
  }
  if (_hasUnlisted(init, count)) _addUnlisted(record, init, _StyleNames ??= new Set(_keysOfStyle()));
  return record;
}
function _keysOfStyle() {
  return "marginLeft marginTop maxHeight maxWidth minHeight minWidth margin step1In step1Out step2In step2Out step3In step3Out step4In step4Out step5In step5Out".split(" ");
}
var _StyleNames;
function _updateStyle(record, patch) {
  return _patchStyle(record, _asPatch(patch, _keysOfStyle, true), false);
}
function _patchStyle(record, patch, skipsUndefined) {
  const names = _StyleNames ??= new Set(_keysOfStyle());
  const lastKeys = _StyleLastKeys ??= [];
  const next = {};
  let hasGaps = false,
    place = 0,
    count = 0;
  for (const key in record) if (_hasOwn(record, key)) {
    count++;
    if (key !== lastKeys[place]) {
      if (!(names.has(key) || key.startsWith("--"))) continue;
      lastKeys[place] = key;
    }
    const value = record[key];
    if (value === void 0) hasGaps = true;
    switch (place) {
      // A store is quick while it sees one key, so each place has its own.
      case 0:
        next[key] = value;
        place = 1;
        break;
      case 1:
        next[key] = value;
        place = 2;
        break;
      case 2:
        next[key] = value;
        place = 3;
        break;
      case 3:
        next[key] = value;
        place = 4;
        break;
      case 4:
        next[key] = value;
        place = 5;
        break;
      case 5:
        next[key] = value;
        place = 6;
        break;
      case 6:
        next[key] = value;
        place = 7;
        break;
      case 7:
        next[key] = value;
        place = 8;
        break;
      case 8:
        next[key] = value;
        place = 9;
        break;
      case 9:
        next[key] = value;
        place = 10;
        break;
      case 10:
        next[key] = value;
        place = 11;
        break;
      case 11:
        next[key] = value;
        place = 12;
        break;
      case 12:
        next[key] = value;
        place = 13;
        break;
      case 13:
        next[key] = value;
        place = 14;
        break;
      case 14:
        next[key] = value;
        place = 15;
        break;
      case 15:
        next[key] = value;
        place = 16;
        break;
      default:
        next[key] = value;
    }
  }
  if (_hasUnlisted(record, count)) _addUnlisted(next, record, _StyleNames ??= new Set(_keysOfStyle()));
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (!(names.has(key) || key.startsWith("--"))) continue;
    const value = patch[key];
    if (value === void 0) {
      if (skipsUndefined) continue;
      hasGaps = true;
    }
    next[key] = value;
  }
  return hasGaps ? _makeStyle(next) : next;
}
var _StyleLastKeys;
function _entriesOfStyle(record) {
  return _listEntries(_StyleOrder ??= _keysOfStyle(), _readStyle(record), "?").concat(_otherEntries(record, key => key.startsWith("--")));
}
function _readStyle(record) {
  return (_StyleOrder ??= _keysOfStyle()).map(name => record[name]);
}
var _StyleOrder;
export const inlined = {
  "--gap": "4px",
  color: "red"
};
export const narrowed = _makeStyle({
  ...inlined,
  margin: 0,
  "--last": "1"
});
export const updated = _updateStyle(narrowed, {
  "--gap": undefined,
  marginTop: 1
});
export const listed = _entriesOfStyle(updated);
