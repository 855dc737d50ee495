import { describeFields as _describeFields, asPatch as _asPatch, patched as _patched, hasOwn as _hasOwn } from "record.macro/runtime";
import { z } from "zod";
import { z as z3 } from "zod/v3";
function _updateHolder(record, patch) {
  return _patchHolder(record, _asPatch(patch, _keysOfHolder), false);
}
function _keysOfHolder() {
  return ["value"];
}
function _patchHolder(record, patch, skipsUndefined) {
  let { value } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "value") {
      value = _patched(value, patch[key], skipsUndefined);
    }
  }
  return { value };
}
function _updateRecord(record, patch) {
  return _patchRecord(record, _asPatch(patch, _keysOfRecord), false);
}
function _keysOfRecord() {
  return ["a"];
}
function _patchRecord(record, patch, skipsUndefined) {
  let { a } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "a") {
      a = _patched(a, patch[key], skipsUndefined);
    }
  }
  return { a };
}
var Size = /*#__PURE__*/function (Size) {
  Size[Size["Small"] = 0] = "Small";
  Size[Size["Medium"] = 1] = "Medium";
  Size[Size["Large"] = 2] = "Large";
  return Size;
}(Size || {});
const middle = {
  b: 1
};
const spread = {
  c: 1,
  ...middle,
  a: 1
};
const shared = {
  id: z.string()
};
const Spread = z.object({
  q: z.string(),
  ...shared,
  a: z.string()
});
const Old = z3.object({
  z: z3.string(),
  a: z3.string().optional()
}).extend({
  m: z3.string()
});
const guarded = () => z.object({
  name: z.string().min(1, translate("required")).refine(name => check(name))
});
export const ofSpread = ["c", "b", "a"];
export const ofSchemas = [["q", "id", "a"], ["z", "a", "m"]];
export const ofEnumNames = ["Small", "Medium", "Large"];
export const choices = [/*#__PURE__*/_describeFields(_keysOfHolder, "s", _updateHolder, {
  0: {
    choices: ["warm", "cold"]
  }
})[0].choices, /*#__PURE__*/_describeFields(_keysOfRecord, "s", _updateRecord, {
  0: {
    choices: ["warm", "cold"]
  }
})[0].choices];
export const despiteMissingValidator = ["name"];
