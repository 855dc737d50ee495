function _makeOdd(init = {}) {
  return {
    constructor: {}.hasOwnProperty.call(init, "constructor") ? init.constructor : void 0,
    toString: {}.hasOwnProperty.call(init, "toString") ? init.toString : void 0,
    "aria-label": init["aria-label"],
    "0": init["0"],
    "\x3C/script>": init["\x3C/script>"]
  };
}
function _updateOdd(record = {}, patch) {
  let { "aria-label": ariaLabel, "0": field0, "\x3C/script>": script } = record,
    constructor = {}.hasOwnProperty.call(record, "constructor") ? record.constructor : void 0,
    toString = {}.hasOwnProperty.call(record, "toString") ? record.toString : void 0;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "constructor":
      constructor = patch[key];
      break;
    case "toString":
      toString = patch[key];
      break;
    case "aria-label":
      ariaLabel = patch[key];
      break;
    case "0":
      field0 = patch[key];
      break;
    case "\x3C/script>":
      script = patch[key];
      break;
  }
  return {
    constructor,
    toString,
    "aria-label": ariaLabel,
    "0": field0,
    "\x3C/script>": script
  };
}
function _mergeOdd(record = {}, patch) {
  let { "aria-label": ariaLabel, "0": field0, "\x3C/script>": script } = record,
    constructor = {}.hasOwnProperty.call(record, "constructor") ? record.constructor : void 0,
    toString = {}.hasOwnProperty.call(record, "toString") ? record.toString : void 0;
  let value;
  for (const key in patch) if ({}.hasOwnProperty.call(patch, key)) switch (key) {
    case "constructor":
      if ((value = patch[key]) !== void 0) constructor = value;
      break;
    case "toString":
      if ((value = patch[key]) !== void 0) toString = value;
      break;
    case "aria-label":
      if ((value = patch[key]) !== void 0) ariaLabel = value;
      break;
    case "0":
      if ((value = patch[key]) !== void 0) field0 = value;
      break;
    case "\x3C/script>":
      if ((value = patch[key]) !== void 0) script = value;
      break;
  }
  return {
    constructor,
    toString,
    "aria-label": ariaLabel,
    "0": field0,
    "\x3C/script>": script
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
