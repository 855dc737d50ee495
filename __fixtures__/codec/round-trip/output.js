function _encodeOrder(input) {
  try {
    return _writeOrder(input);
  } catch (error) {
    throw _report(error);
  }
}
function _writeOrder(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    const result = {
      id: (at = "id", _writeBigInt(input.id)),
      placed: (at = "placed", _writeDate(input.placed)),
      items: (at = "items", _writeItemList(input.items)),
      coupon: (at = "coupon", _writeStringOrNull(input.coupon))
    };
    if (at = "sent", (value = input.sent) !== void 0) result.sent = _writeDate(value);
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _report(error) {
  if (!error?.mismatch) return error;
  const path = error.path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]").join("");
  return new TypeError(path ? path + ": " + error.mismatch : error.mismatch);
}
function _writeBigInt(value) {
  return typeof value === "bigint" ? value.toString() : _expected("bigint", value);
}
function _writeDate(value) {
  if (!(typeof value?.getTime === "function")) _expected("Date", value);
  return value.toJSON() ?? _refuse("expected Date, got an invalid date");
}
function _writeItemList(input) {
  if (!Array.isArray(input)) _expected("array", input);
  let at;
  try {
    const result = new Array(input.length);
    for (at = 0; at < input.length; at++) result[at] = _writeItem(input[at]);
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _writeStringOrNull(input) {
  if (input === null || typeof input === "string") return input;
  _expected("string or null", input);
}
function _isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function _expected(what, value, showsValue) {
  const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  const got = type === "string" && showsValue ? JSON.stringify(value.slice(0, 60)) : type === "number" && (showsValue || value - value !== 0) || type === "boolean" && showsValue ? value : type;
  _refuse(`expected ${what}, got ${got}`);
}
function _within(error, key) {
  return error?.mismatch ? {
    mismatch: error.mismatch,
    path: [key, ...error.path]
  } : error;
}
function _refuse(mismatch) {
  throw {
    mismatch,
    path: []
  };
}
function _writeItem(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    const result = {
      sku: (at = "sku", _string(input.sku)),
      unit_price: (at = "price", Number.isFinite(value = input.price) ? value + 0 : _expected("number", value))
    };
    if (at = "note", (value = input.note) !== void 0) result.note = _string(value);
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _string(value) {
  return typeof value === "string" ? value : _expected("string", value);
}
function _decodeOrder(input) {
  try {
    return _readOrder(input);
  } catch (error) {
    throw _report(error);
  }
}
function _readOrder(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      id: (at = "id", _readBigInt(input.id)),
      placed: (at = "placed", _readDate(input.placed)),
      items: (at = "items", _readItemList(input.items)),
      coupon: (at = "coupon", _readStringOrNull(input.coupon)),
      sent: (at = "sent", (value = input.sent) != null ? _readDate(value) : void 0)
    };
  } catch (error) {
    throw _within(error, at);
  }
}
function _readBigInt(value) {
  return typeof value === "string" && /^-?\d+$/.test(value) ? BigInt(value) : _expected("decimal string", value, true);
}
function _readDate(value) {
  const parts = typeof value === "string" && /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?)?)?$/i.exec(value);
  if (!parts) _expected("ISO date string", value, true);
  if (parts[4] && !parts[8] && !parts[9]) _refuse("ambiguous date " + JSON.stringify(value) + ": it has a time but no Z or offset");
  const year = +parts[1],
    month = +parts[2],
    day = +parts[3];
  const hour = +(parts[4] ?? 0),
    minute = +(parts[5] ?? 0),
    second = +(parts[6] ?? 0);
  const offsetHour = +(parts[10] ?? 0),
    offsetMinute = +(parts[11] ?? 0);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  const offset = (offsetHour * 60 + offsetMinute) * (parts[9] === "-" ? -1 : 1);
  const milliseconds = parts[7] ? +(parts[7] + "00").slice(0, 3) : 0;
  const shift = year >= 0 && year < 100 ? 1 : 0;
  const time = Date.UTC(year + shift * 400, month - 1, day, hour, minute - offset, second, milliseconds) - shift * 126227808e5;
  if (day >= 1 && day <= days && hour < 24 && minute < 60 && second < 60 && offsetHour < 24 && offsetMinute < 60 && time === time) {
    return new Date(time);
  }
  _refuse("impossible date " + JSON.stringify(value));
}
function _readItemList(input) {
  if (!Array.isArray(input)) _expected("array", input);
  let at;
  try {
    const result = new Array(input.length);
    for (at = 0; at < input.length; at++) result[at] = _readItem(input[at]);
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _readStringOrNull(input) {
  if (input === null || typeof input === "string") return input;
  _expected("string or null", input);
}
function _readItem(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      sku: (at = "sku", _string(input.sku)),
      price: (at = "unit_price", Number.isFinite(value = input.unit_price) ? value + 0 : _expected("number", value)),
      note: (at = "note", (value = input.note) != null ? _string(value) : void 0)
    };
  } catch (error) {
    throw _within(error, at);
  }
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
