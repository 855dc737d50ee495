import { collectIn as _collectIn, collectError as _collectError, validated as _validated, checkDate as _checkDate, isRecord as _isRecord, expected as _expected, expectedLike as _expectedLike, isNumberText as _isNumberText, listFor as _listFor, string as _string, number as _number } from "record.macro/runtime";
function _validateCart(input) {
  const faults = [];
  let value;
  try {
    value = _checkCart(input, _collectIn(faults));
  } catch (error) {
    _collectError(faults, error);
  }
  return _validated(value, faults);
}
function _checkCart(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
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
  return value.startsWith("cart-") && _isNumberText(value.slice(5)) ? value : _expectedLike("`cart-${number}`", value, parent, key);
}
function _checkItemsList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) result[index] = _checkItems(input[index], path, index);
  return result;
}
function _checkItems(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    sku: _string(input.sku, path, "sku"),
    count: _number(input.count, path, "count")
  };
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
