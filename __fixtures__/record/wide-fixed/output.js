import { fixedRecord as _fixedRecord, keysOf as _keysOf, patched as _patched, hasOwn as _hasOwn, asPatch as _asPatch, valuesOf as _valuesOf } from "record.macro/runtime";
function _makeWide(init) {
  return {
    a1: init.a1,
    a2: init.a2,
    a3: init.a3,
    a4: init.a4,
    a5: init.a5,
    a6: init.a6,
    b1: init.b1,
    b2: init.b2,
    b3: init.b3,
    b4: init.b4,
    b5: init.b5,
    b6: init.b6,
    c1: init.c1,
    c2: init.c2,
    c3: init.c3,
    c4: init.c4,
    c5: init.c5,
    c6: init.c6
  };
}
function _Wide() {
  return _Wide.built ??= _fixedRecord("a1 a2 a3 a4 a5 a6 b1 b2 b3 b4 b5 b6 c1 c2 c3 c4 c5 c6", _makeWide);
}
const _WideKeys = /*#__PURE__*/_keysOf(_Wide);
function _patchWide({
  a1,
  a2,
  a3,
  a4,
  a5,
  a6,
  b1,
  b2,
  b3,
  b4,
  b5,
  b6,
  c1,
  c2,
  c3,
  c4,
  c5,
  c6
}, patch, skipsUndefined) {
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "a1") {
      a1 = _patched(a1, patch[key], skipsUndefined);
    } else if (key === "a2") {
      a2 = _patched(a2, patch[key], skipsUndefined);
    } else if (key === "a3") {
      a3 = _patched(a3, patch[key], skipsUndefined);
    } else if (key === "a4") {
      a4 = _patched(a4, patch[key], skipsUndefined);
    } else if (key === "a5") {
      a5 = _patched(a5, patch[key], skipsUndefined);
    } else if (key === "a6") {
      a6 = _patched(a6, patch[key], skipsUndefined);
    } else if (key === "b1") {
      b1 = _patched(b1, patch[key], skipsUndefined);
    } else if (key === "b2") {
      b2 = _patched(b2, patch[key], skipsUndefined);
    } else if (key === "b3") {
      b3 = _patched(b3, patch[key], skipsUndefined);
    } else if (key === "b4") {
      b4 = _patched(b4, patch[key], skipsUndefined);
    } else if (key === "b5") {
      b5 = _patched(b5, patch[key], skipsUndefined);
    } else if (key === "b6") {
      b6 = _patched(b6, patch[key], skipsUndefined);
    } else if (key === "c1") {
      c1 = _patched(c1, patch[key], skipsUndefined);
    } else if (key === "c2") {
      c2 = _patched(c2, patch[key], skipsUndefined);
    } else if (key === "c3") {
      c3 = _patched(c3, patch[key], skipsUndefined);
    } else if (key === "c4") {
      c4 = _patched(c4, patch[key], skipsUndefined);
    } else if (key === "c5") {
      c5 = _patched(c5, patch[key], skipsUndefined);
    } else if (key === "c6") {
      c6 = _patched(c6, patch[key], skipsUndefined);
    }
  }
  return {
    a1,
    a2,
    a3,
    a4,
    a5,
    a6,
    b1,
    b2,
    b3,
    b4,
    b5,
    b6,
    c1,
    c2,
    c3,
    c4,
    c5,
    c6
  };
}
function _updateWide(record, patch) {
  return _patchWide(record, _asPatch(_Wide(), patch), false);
}
function _valuesOfWide(record) {
  return _valuesOf(_Wide(), record);
}
function _mergeWide(record, patch) {
  return _patchWide(record, _asPatch(_Wide(), patch), true);
}
const zero = _makeWide(Object.fromEntries(_WideKeys.map(key => [key, 0])));
const patch = {
  c6: 1,
  a1: undefined,
  other: 2
};
export const values = [_valuesOfWide(_updateWide(zero, patch)).join(), _valuesOfWide(_mergeWide(zero, patch)).join()];
