function _makeOdd(init = {}) {
  return {
    constructor: {}.hasOwnProperty.call(init, "constructor") ? init.constructor : void 0,
    toString: {}.hasOwnProperty.call(init, "toString") ? init.toString : void 0,
    "aria-label": init["aria-label"],
    "0": init["0"],
    "\x3C/script>": init["\x3C/script>"]
  };
}
function _updateOdd(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  return {
    constructor: {}.hasOwnProperty.call(patch, "constructor") ? patch.constructor : {}.hasOwnProperty.call(record, "constructor") ? record.constructor : void 0,
    toString: {}.hasOwnProperty.call(patch, "toString") ? patch.toString : {}.hasOwnProperty.call(record, "toString") ? record.toString : void 0,
    "aria-label": "aria-label" in patch ? patch["aria-label"] : record["aria-label"],
    "0": "0" in patch ? patch["0"] : record["0"],
    "\x3C/script>": "\x3C/script>" in patch ? patch["\x3C/script>"] : record["\x3C/script>"]
  };
}
function _mergeOdd(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  let value;
  return {
    constructor: (value = {}.hasOwnProperty.call(patch, "constructor") ? patch.constructor : void 0) !== void 0 ? value : {}.hasOwnProperty.call(record, "constructor") ? record.constructor : void 0,
    toString: (value = {}.hasOwnProperty.call(patch, "toString") ? patch.toString : void 0) !== void 0 ? value : {}.hasOwnProperty.call(record, "toString") ? record.toString : void 0,
    "aria-label": (value = patch["aria-label"]) !== void 0 ? value : record["aria-label"],
    "0": (value = patch["0"]) !== void 0 ? value : record["0"],
    "\x3C/script>": (value = patch["\x3C/script>"]) !== void 0 ? value : record["\x3C/script>"]
  };
}
function _entriesOfOdd(record) {
  const list = [];
  let value;
  if ((value = {}.hasOwnProperty.call(record, "constructor") ? record.constructor : void 0) !== void 0) list.push(["constructor", value]);
  if ((value = {}.hasOwnProperty.call(record, "toString") ? record.toString : void 0) !== void 0) list.push(["toString", value]);
  if ((value = record["aria-label"]) !== void 0) list.push(["aria-label", value]);
  if ((value = record["0"]) !== void 0) list.push(["0", value]);
  if ((value = record["\x3C/script>"]) !== void 0) list.push(["\x3C/script>", value]);
  return list;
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
