import { patched as _patched, hasOwn as _hasOwn, fixedRecord as _fixedRecord, fieldsOf as _fieldsOf } from "record.macro/runtime";
import { z } from "zod";
import { z as z3 } from "zod/v3";
function _patchHolder({ value }, patch, skipsUndefined) {
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "value") {
      value = _patched(value, patch[key], skipsUndefined);
    }
  }
  return { value };
}
const _HolderFields = /*#__PURE__*/_fieldsOf(() => _fixedRecord({
  value: ["warm", "cold"]
}, init => ({ value: init.value })), _patchHolder);
function _patchRecord({ a }, patch, skipsUndefined) {
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "a") {
      a = _patched(a, patch[key], skipsUndefined);
    }
  }
  return { a };
}
const _RecordFields = /*#__PURE__*/_fieldsOf(() => _fixedRecord({
  a: ["warm", "cold"]
}, init => ({ a: init.a })), _patchRecord);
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
export const choices = [_HolderFields[0].choices, _RecordFields[0].choices];
export const despiteMissingValidator = ["name"];
