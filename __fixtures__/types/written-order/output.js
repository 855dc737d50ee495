import { z } from "zod";
import { z as z3 } from "zod/v3";
function _updateHolder(record, patch) {
  let { value: value2 } = record;
  for (const key in patch) if (key === "value" && {}.hasOwnProperty.call(patch, key)) value2 = patch[key];
  return { value: value2 };
}
function _keysOfHolder() {
  return ["value"];
}
function _fieldsOfHolder() {
  const extras = {
    0: {
      choices: ["warm", "cold"]
    }
  };
  return _keysOfHolder().map((name, index) => ({
    name,
    kind: "string",
    optional: false,
    nullable: false,
    readonly: false,
    ...extras[index],
    get: record => record[name],
    set: (record, value) => _updateHolder(record, { [name]: value })
  }));
}
function _updateRecord(record, patch) {
  let { a } = record;
  for (const key in patch) if (key === "a" && {}.hasOwnProperty.call(patch, key)) a = patch[key];
  return { a };
}
function _keysOfRecord() {
  return ["a"];
}
function _fieldsOfRecord() {
  const extras = {
    0: {
      choices: ["warm", "cold"]
    }
  };
  return _keysOfRecord().map((name, index) => ({
    name,
    kind: "string",
    optional: false,
    nullable: false,
    readonly: false,
    ...extras[index],
    get: record => record[name],
    set: (record, value) => _updateRecord(record, { [name]: value })
  }));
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
export const choices = [/*#__PURE__*/_fieldsOfHolder()[0].choices, /*#__PURE__*/_fieldsOfRecord()[0].choices];
export const despiteMissingValidator = ["name"];
