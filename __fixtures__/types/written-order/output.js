import { z } from "zod";
import { z as z3 } from "zod/v3";
function _updateHolder(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  return {
    value: "value" in patch ? patch.value : record.value
  };
}
function _updateRecord(record, patch) {
  if (patch?.__proto__ !== Object.prototype) patch = {
    ...patch
  };
  return {
    a: "a" in patch ? patch.a : record.a
  };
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
export const choices = [/*#__PURE__*/[{
  name: "value",
  kind: "string",
  optional: false,
  nullable: false,
  readonly: false,
  choices: ["warm", "cold"]
}].map(field => ({
  ...field,
  get: record => record[field.name],
  set: (record, value) => _updateHolder(record, {
    [field.name]: value
  })
}))[0].choices, /*#__PURE__*/[{
  name: "a",
  kind: "string",
  optional: false,
  nullable: false,
  readonly: false,
  choices: ["warm", "cold"]
}].map(field => ({
  ...field,
  get: record => record[field.name],
  set: (record, value) => _updateRecord(record, {
    [field.name]: value
  })
}))[0].choices];
export const despiteMissingValidator = ["name"];
