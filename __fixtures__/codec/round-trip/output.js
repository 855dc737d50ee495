function _encodeOrder(input) {
  return _writeOrder(input, _rejectOrder);
}
function _writeOrder(input, parent, key) {
  if (!_isObject(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  const result = {
    id: _writeBigInt(input.id, path, "id"),
    placed: _writeDate(input.placed, path, "placed"),
    items: _writeItemList(input.items, path, "items"),
    coupon: _writeStringOrNull(input.coupon, path, "coupon")
  };
  if ((value = input.sent) !== void 0) result.sent = _writeDate(value, path, "sent");
  return result;
}
function _writeItemList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  const result = new Array(input.length);
  for (let index = 0; index < input.length; index++) result[index] = _writeItem(input[index], path, index);
  return result;
}
function _writeStringOrNull(input, parent, key) {
  if (input === null || typeof input === "string") return input;
  return _expected("string or null", input, parent, key);
}
function _writeItem(input, parent, key) {
  if (!_isObject(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  const result = {
    sku: _string(input.sku, path, "sku"),
    unit_price: _number(input.price, path, "price")
  };
  if ((value = input.note) !== void 0) result.note = _string(value, path, "note");
  return result;
}
function _decodeOrder(input) {
  return _readOrder(input, _rejectOrder);
}
function _readOrder(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  return {
    id: _readBigInt(input.id, path, "id"),
    placed: _readDate(input.placed, path, "placed"),
    items: _readItemList(input.items, path, "items"),
    coupon: _readStringOrNull(input.coupon, path, "coupon"),
    sent: (value = input.sent) == null ? void 0 : _readDate(value, path, "sent")
  };
}
function _readItemList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  const result = new Array(input.length);
  for (let index = 0; index < input.length; index++) result[index] = _readItem(input[index], path, index);
  return result;
}
function _readStringOrNull(input, parent, key) {
  if (input === null || typeof input === "string") return input;
  return _expected("string or null", input, parent, key);
}
function _readItem(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  return {
    sku: _string(input.sku, path, "sku"),
    price: _number(input.unit_price, path, "unit_price"),
    note: (value = input.note) == null ? void 0 : _string(value, path, "note")
  };
}
function _messageAt(path, message) {
  const steps = path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]");
  return path.length > 0 ? steps.join("") + ": " + message : message;
}
function _rejectOrder(message, path) {
  const error = new TypeError(_messageAt(path, message));
  error.path = path;
  throw error;
}
function _writeDate(value, parent, key) {
  if (!(typeof value?.getTime === "function")) return _expected("Date", value, parent, key);
  return value.toJSON() ?? _fail("expected Date, got an invalid date", parent, key);
}
function _writeBigInt(value, parent, key) {
  return typeof value === "bigint" ? value.toString() : _expected("bigint", value, parent, key);
}
function _isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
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
function _kindOf(value) {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  const tag = {}.toString.call(value).slice(8, -1);
  if (tag === "Object") return "object";
  const mayBeUsers = tag === "Error" || !(tag in globalThis);
  return mayBeUsers && Object.keys(value).length > 0 ? "object" : tag;
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
function _readBigInt(value, parent, key) {
  return typeof value === "string" && /^-?\d+$/.test(value) || Number.isSafeInteger(value) ? BigInt(value) : _expected("decimal string", value, parent, key, true);
}
function _readDate(value, parent, key) {
  const parts = typeof value === "string" && /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i.exec(value);
  if (!parts) return _expected("ISO date string", value, parent, key, true);
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", zone, sign = "", zoneHour = 0, zoneMinute = 0] = parts;
  if (hour && !zone) return _fail(`ambiguous date "${value}": it has a time but no Z or offset`, parent, key);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const isReal = date.getUTCMonth() === month - 1 && hour < 24 && minute < 60 && second < 60 && zoneHour < 24 && zoneMinute < 60;
  return isReal && date.setUTCHours(hour - (sign + zoneHour), minute - (sign + zoneMinute), second, (fraction + "00").slice(0, 3)) > -Infinity ? date : _fail(`impossible date "${value}"`, parent, key);
}
function _isRecord(value) {
  return value?.constructor === Object || _kindOf(value) === "object";
}
const failure = run => {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
};
export const json = _encodeOrder({
  id: 7n,
  placed: new Date(0),
  items: [{
    sku: "a",
    price: 2,
    note: undefined
  }],
  coupon: null
});
export const back = _decodeOrder({
  ...json,
  sent: null,
  extra: 1
});
export const errors = [failure(() => _decodeOrder({
  ...json,
  items: [{
    sku: "a",
    unit_price: "2"
  }]
})), failure(() => _decodeOrder([])), failure(() => _encodeOrder({
  ...back,
  items: [{
    sku: "a",
    price: NaN
  }]
})), failure(() => _encodeOrder({
  ...back,
  sent: new Date(NaN)
}))];
