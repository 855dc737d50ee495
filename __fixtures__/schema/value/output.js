import { isNumberText as _isNumberText, template as _template, string as _string, number as _number, object as _object, list as _list, checkDate as _checkDate, optional as _optional, isRecord as _isRecord, listFor as _listFor, ignore as _ignore, validate as _validate } from "record.macro/runtime";
function _Cart() {
  return _Cart.built ??= _object({
    id: _template("`cart-${number}`", text => text.startsWith("cart-") && _isNumberText(text.slice(5))),
    items: _list(_object({ sku: _string, count: _number })),
    placed: _optional(_checkDate)
  });
}
function _fastItems(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { sku, count } = input;
  if (typeof sku !== "string") return;
  if (!Number.isFinite(count) || Object.is(count, -0)) return;
  return { sku, count };
}
function _fastItemsList(input) {
  if (!Array.isArray(input)) return;
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) {
    let item = input[index];
    if ((item = _fastItems(item)) === void 0) return;
    result[index] = item;
  }
  return result;
}
function _fastCart(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { id, items, placed } = input;
  if (typeof id !== "string" || !(id.startsWith("cart-") && _isNumberText(id.slice(5)))) return;
  if ((items = _fastItemsList(items)) === void 0) return;
  if (placed !== void 0 && (placed = _checkDate(placed, _ignore)) === void 0) return;
  return { id, items, placed };
}
function _validateCart(input) {
  try {
    const value = _fastCart(input);
    if (value !== void 0) return { value };
  } catch {}
  return _validate(_Cart(), input);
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
