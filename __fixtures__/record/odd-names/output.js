import { fixedRecord as _fixedRecord, patched as _patched, hasOwn as _hasOwn, asPatch as _asPatch, entriesOf as _entriesOf } from "record.macro/runtime";
function _makeOdd(init = {}) {
  return {
    constructor: {}.hasOwnProperty.call(init, "constructor") ? init.constructor : void 0,
    toString: {}.hasOwnProperty.call(init, "toString") ? init.toString : void 0,
    "aria-label": init["aria-label"],
    "0": init["0"],
    "\x3C/script>": init["\x3C/script>"]
  };
}
function _Odd() {
  return _Odd.built ??= _fixedRecord("constructor? toString? aria-label? 0? \x3C/script>?", _makeOdd);
}
function _patchOdd(record = {}, patch, skipsUndefined) {
  let constructor = {}.hasOwnProperty.call(record, "constructor") ? record.constructor : void 0,
    toString = {}.hasOwnProperty.call(record, "toString") ? record.toString : void 0,
    ariaLabel = record["aria-label"],
    field0 = record["0"],
    script = record["\x3C/script>"];
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "constructor") {
      constructor = _patched(constructor, patch[key], skipsUndefined);
    } else if (key === "toString") {
      toString = _patched(toString, patch[key], skipsUndefined);
    } else if (key === "aria-label") {
      ariaLabel = _patched(ariaLabel, patch[key], skipsUndefined);
    } else if (key === "0") {
      field0 = _patched(field0, patch[key], skipsUndefined);
    } else if (key === "\x3C/script>") {
      script = _patched(script, patch[key], skipsUndefined);
    }
  }
  return {
    constructor,
    toString,
    "aria-label": ariaLabel,
    "0": field0,
    "\x3C/script>": script
  };
}
function _updateOdd(record, patch) {
  return _patchOdd(record, _asPatch(_Odd(), patch), false);
}
function _mergeOdd(record, patch) {
  return _patchOdd(record, _asPatch(_Odd(), patch), true);
}
function _entriesOfOdd(record) {
  return _entriesOf(_Odd(), record);
}
const empty = {};
export const made = _makeOdd(empty);
export const copied = {
  constructor: {}.hasOwnProperty.call(empty, "constructor") ? empty.constructor : void 0,
  toString: {}.hasOwnProperty.call(empty, "toString") ? empty.toString : void 0,
  "aria-label": empty["aria-label"],
  0: "zero",
  "\x3C/script>": empty["\x3C/script>"]
};
export const patched = [_updateOdd(made, empty), _mergeOdd(empty, empty)];
export const listed = _entriesOfOdd(empty);
