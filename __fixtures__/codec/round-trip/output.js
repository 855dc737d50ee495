function _encodeOrder(input) {
  return _writeOrder(input, _rejectOrder);
}
function _rejectOrder(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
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
  const result = _listFor(input);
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
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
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
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) result[index] = _readItem(input[index], path, index);
  return result;
}
function _readStringOrNull(input, parent, key) {
  if (input === null || typeof input === "string") return input;
  return _expected("string or null", input, parent, key);
}
function _readItem(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  return {
    sku: _string(input.sku, path, "sku"),
    price: _number(input.unit_price, path, "unit_price"),
    note: (value = input.note) == null ? void 0 : _string(value, path, "note")
  };
}
function _messageAt({ path, message }) {
  const steps = path.map((key, index) => {
    const isName = typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
    return isName ? index > 0 ? `.${key}` : key : `[${JSON.stringify(key)}]`;
  });
  return path.length > 0 ? `${steps.join("")}: ${message}` : message;
}
function _writeDate(value, parent, key) {
  return _validDate(value, parent, key)?.toJSON();
}
function _writeBigInt(value, parent, key) {
  return _checkBigInt(value, parent, key)?.toString();
}
function _isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function _expected(what, value, parent, key) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (typeof value === "number" && !Number.isFinite(value)) got = String(value);
  return _fail(`expected ${what}, got ${got}`, parent, key, value === void 0 ? "required" : "type");
}
function _validDate(value, parent, key) {
  if (!_isDate(value)) return _expected("Date", value, parent, key);
  return Number.isFinite(value.getTime()) ? value : _fail("expected Date, got an invalid date", parent, key);
}
function _checkBigInt(value, parent, key) {
  return typeof value === "bigint" ? value : _expected("bigint", value, parent, key);
}
function _listFor(input) {
  // oxlint-disable-next-line unicorn/no-new-array
  return new Array(input.length < 1e4 ? input.length : 0);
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
function _fail(message, parent, key, code = "type") {
  return _report({
    code,
    path: [],
    message
  }, parent, key);
}
function _isDate(value) {
  return typeof value?.getTime === "function";
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
function _number(value, parent, key) {
  // Adding 0 turns -0, which JSON cannot write, into 0.
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
function _report(fault, parent, key) {
  const above = [];
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) above.push(at.key);
  fault.path = [...above.reverse(), ...fault.path];
  at(fault);
}
function _readBigInt(value, parent, key) {
  return Number.isSafeInteger(value) ? BigInt(value) : _readBigIntText(value, parent, key);
}
function _readDate(value, parent, key) {
  const parts = typeof value === "string" && /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i.exec(value);
  return parts ? _dateFrom(parts, parent, key) : _expectedLike("ISO date string", value, parent, key);
}
function _isRecord(value) {
  return value?.constructor === Object || _kindOf(value) === "object";
}
function _readBigIntText(value, parent, key) {
  if (typeof value === "string" && /^-?\d+$/.test(value)) return BigInt(value);
  return _expectedLike("decimal string", value, parent, key);
}
function _dateFrom(parts, parent, key) {
  const [text,,,, time,,, fraction = "", zone, sign] = parts;
  if (time && !zone) return _fail(`ambiguous date "${text}": it has a time but no Z or offset`, parent, key, "ambiguous");
  const part = index => Number(parts[index] ?? 0);
  const month = part(2) - 1;
  const [hour, minute, second, zoneHour, zoneMinute] = [part(4), part(5), part(6), part(10), part(11)];
  const date = new Date(0);
  date.setUTCFullYear(part(1), month, part(3));
  const isReal = date.getUTCMonth() === month && hour < 24 && minute < 60 && second < 60 && zoneHour < 24 && zoneMinute < 60;
  const offset = (sign === "-" ? -1 : 1) * (zoneHour * 60 + zoneMinute);
  const instant = date.setUTCHours(hour, minute - offset, second, Number(`${fraction}00`.slice(0, 3)));
  return isReal && Number.isFinite(instant) ? date : _fail(`impossible date "${text}"`, parent, key);
}
function _expectedLike(what, value, parent, key, code = "type") {
  const isShown = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  if (!isShown) return _expected(what, value, parent, key);
  return _fail(`expected ${what}, got ${typeof value === "string" ? _quoted(value) : value}`, parent, key, code);
}
function _quoted(text) {
  return JSON.stringify(text.slice(0, 60));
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
