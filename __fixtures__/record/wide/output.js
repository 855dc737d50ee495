import { hasOwn as _hasOwn, hasUnlisted as _hasUnlisted, addUnlisted as _addUnlisted, asPatch as _asPatch, listEntries as _listEntries } from "record.macro/runtime";
function _makeWide(init) {
  const names = _WideNames ??= new Set(_keysOfWide());
  const record = { id: init.id };
  let value,
    count = 0;
  for (const key in init) if (_hasOwn(init, key)) {
    count++;
    if (names.has(key) && !_hasOwn(record, key) && (value = init[key]) !== void 0) record[key] = value;
  }
  if (_hasUnlisted(init, count)) _addUnlisted(record, init, _WideNames ??= new Set(_keysOfWide()));
  return record;
}
function _keysOfWide() {
  return "id q1 q2 q3 w1 w2 w3 e1 e2 e3 r1 r2 r3 t1 t2 t3 y1 y2 y3".split(" ");
}
var _WideNames;
function _updateWide(record, patch) {
  return _patchWide(record, _asPatch(patch, _keysOfWide), false);
}
function _patchWide(record, patch, skipsUndefined) {
  const names = _WideNames ??= new Set(_keysOfWide());
  const lastKeys = _WideLastKeys ??= [];
  const next = { id: void 0 };
  let hasGaps = false,
    place = 0,
    count = 0;
  for (const key in record) if (_hasOwn(record, key)) {
    count++;
    if (key !== lastKeys[place]) {
      if (!names.has(key)) continue;
      lastKeys[place] = key;
    }
    const value = record[key];
    if (value === void 0 && !_hasOwn(next, key)) hasGaps = true;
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
  if (_hasUnlisted(record, count)) _addUnlisted(next, record, _WideNames ??= new Set(_keysOfWide()));
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (!names.has(key)) continue;
    const value = patch[key];
    if (value === void 0) {
      if (skipsUndefined) continue;
      hasGaps = true;
    }
    next[key] = value;
  }
  return hasGaps ? _makeWide(next) : next;
}
var _WideLastKeys;
function _entriesOfWide(record) {
  return _listEntries(_WideOrder ??= _keysOfWide(), _readWide(record), "-?");
}
function _readWide(record) {
  return (_WideOrder ??= _keysOfWide()).map(name => record[name]);
}
var _WideOrder;
export const make = _makeWide,
  update = _updateWide,
  entries = _entriesOfWide;
export const made = _makeWide({
  ...{
    y3: 1,
    e1: undefined,
    other: 2
  },
  id: 0,
  e2: 3
});
export const listed = _entriesOfWide(_updateWide(made, {
  q1: 4
}));
