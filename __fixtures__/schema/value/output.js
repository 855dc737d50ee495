import { isRecord as _isRecord, isNumberText as _isNumberText, kindOf as _kindOf } from "record.macro/runtime";
function _validateCart(input) {
  const issues = [];
  const report = (message, path) => {
    if (issues.push({
      path,
      message
    }) === 100) throw issues;
  };
  try {
    const value = _checkCart(input, report);
    if (issues.length === 0) return {
      value
    };
  } catch (error) {
    if (error !== issues) issues.push({
      path: [],
      message: error?.message ?? "is not valid"
    });
  }
  return {
    issues
  };
}
function _checkCart(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  return {
    id: _readPattern(input.id, path, "id"),
    items: _checkItemsList(input.items, path, "items"),
    placed: (value = input.placed) === void 0 ? void 0 : _checkDate(value, path, "placed")
  };
}
function _readPattern(value, parent, key) {
  if (typeof value !== "string") return _expected("string", value, parent, key);
  return value.startsWith("cart-") && _isNumberText(value.slice(5)) ? value : _expected("`cart-${number}`", value, parent, key, true);
}
function _checkItemsList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  const result = new Array(input.length < 1e4 ? input.length : 0);
  for (let index = 0; index < input.length; index++) result[index] = _checkItems(input[index], path, index);
  return result;
}
function _checkItems(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    sku: _string(input.sku, path, "sku"),
    count: _number(input.count, path, "count")
  };
}
function _checkDate(value, parent, key) {
  if (!(typeof value?.getTime === "function")) return _expected("Date", value, parent, key);
  return value.getTime() > -Infinity ? new Date(value.getTime()) : _fail("expected Date, got an invalid date", parent, key);
}
function _expected(what, value, parent, key, showsValue) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (got === "string" && showsValue) got = JSON.stringify(value.slice(0, 60));
  if (got === "number" ? showsValue || value - value !== 0 : got === "boolean" && showsValue) got = value;
  _fail(`expected ${what}, got ${got}`, parent, key);
}
function _fail(message, parent, key, path = []) {
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
  at(message, path);
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
export const valid = _validateCart({
  items: [{
    count: 1,
    sku: "a",
    other: 1
  }],
  id: "cart-1"
});
export const faulty = _validateCart({
  id: "1",
  items: [{
    sku: "a"
  }, null],
  placed: "today"
});
