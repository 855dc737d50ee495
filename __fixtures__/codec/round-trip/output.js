function _StringOrNullJson() {
  return _StringOrNullJson.built ??= _union("string or null", [_isNull, _isString]);
}
function _OrderJson() {
  return _OrderJson.built ??= _jsonObject({
    id: _writeBigInt,
    placed: _writeDate,
    items: _list(_jsonObject({
      sku: _string,
      unit_price: _renamed("price", _number),
      note: _optional(_string)
    })),
    coupon: _StringOrNullJson(),
    sent: _optional(_writeDate)
  });
}
function _fastItemJson(input) {
  if (!_isObject(input)) return;
  let { sku, price, note } = input;
  if (typeof sku !== "string") return;
  if (!Number.isFinite(price) || Object.is(price, -0)) return;
  if (note !== void 0 && typeof note !== "string") return;
  const result = { sku, unit_price: price };
  if (note !== void 0) result.note = note;
  return result;
}
function _fastItemListJson(input) {
  if (!Array.isArray(input)) return;
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) {
    let item = input[index];
    if ((item = _fastItemJson(item)) === void 0) return;
    result[index] = item;
  }
  return result;
}
function _fastOrderJson(input) {
  if (!_isObject(input)) return;
  let {
    id,
    placed,
    items,
    coupon,
    sent
  } = input;
  if ((id = _writeBigInt(id, _ignore)) === void 0) return;
  if ((placed = _writeDate(placed, _ignore)) === void 0) return;
  if ((items = _fastItemListJson(items)) === void 0) return;
  if (coupon !== null && typeof coupon !== "string") return;
  if (sent !== void 0 && (sent = _writeDate(sent, _ignore)) === void 0) return;
  const result = { id, placed, items, coupon };
  if (sent !== void 0) result.sent = sent;
  return result;
}
function _encodeOrder(input) {
  try {
    const value = _fastOrderJson(input);
    if (value !== void 0) return value;
  } catch {}
  return _convert(_OrderJson(), input);
}
function _Order() {
  return _Order.built ??= _object({
    id: _readBigInt,
    placed: _readDate,
    items: _list(_objectWith({
      sku: _string,
      price: _renamed("unit_price", _number),
      note: _nullish(_string)
    }, _asRecord)),
    coupon: _StringOrNullJson(),
    sent: _nullish(_readDate)
  });
}
function _fastItem(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { sku, unit_price: unitPrice, note } = input;
  if (typeof sku !== "string") return;
  if (!Number.isFinite(unitPrice) || Object.is(unitPrice, -0)) return;
  if (note == null) {
    note = void 0;
  } else if (typeof note !== "string") return;
  return { sku, price: unitPrice, note };
}
function _fastItemList(input) {
  if (!Array.isArray(input)) return;
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) {
    let item = input[index];
    if ((item = _fastItem(item)) === void 0) return;
    result[index] = item;
  }
  return result;
}
function _fastOrder(input) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let {
    id,
    placed,
    items,
    coupon,
    sent
  } = input;
  if ((id = _readBigInt(id, _ignore)) === void 0) return;
  if ((placed = _readDate(placed, _ignore)) === void 0) return;
  if ((items = _fastItemList(items)) === void 0) return;
  if (coupon !== null && typeof coupon !== "string") return;
  if (sent == null) {
    sent = void 0;
  } else if ((sent = _readDate(sent, _ignore)) === void 0) return;
  return {
    id,
    placed,
    items,
    coupon,
    sent
  };
}
function _decodeOrder(input) {
  try {
    const value = _fastOrder(input);
    if (value !== void 0) return value;
  } catch {}
  return _convert(_Order(), input);
}
function _writeBigInt(value, parent, key) {
  return _checkBigInt(value, parent, key)?.toString();
}
function _writeDate(value, parent, key) {
  return _validDate(value, parent, key)?.toJSON();
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
function _renamed(from, read) {
  return { from, read };
}
function _optional(present, isAbsent = _isUndefined) {
  const read = (input, parent, key) => isAbsent(input, parent) ? void 0 : present(input, parent, key);
  const choose = (input, parent) => isAbsent(input, parent) ? _ignore : present;
  return Object.assign(read, { isAbsent, present, choose });
}
function _jsonObject(described, open = _asObject, steps) {
  return _objectWith(described, open, steps, true);
}
function _list(item, open = _asArray) {
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return void 0;
    const path = _below(parent, key);
    const result = [];
    for (let index = 0; index < input.length; index++) result.push(item(input[index], path, index));
    return result;
  };
}
function _isNull(value) {
  return value === null;
}
function _isString(value) {
  return typeof value === "string";
}
function _union(what, branches, mismatch = _expected) {
  return _either(branches, (input, parent, key) => mismatch(what, input, parent, key));
}
function _isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function _ignore() {}
function _listFor(input) {
  return new Array(Math.min(input.length, 1e4));
}
function _convert(read, input, hooks) {
  let first;
  try {
    return read(input, _startRun(fault => _throwFault(first = fault), { hooks }));
  } catch (error) {
    throw first && error === first ? Object.assign(new TypeError(_messageAt(first)), { path: first.path }) : error;
  }
}
function _checkBigInt(value, parent, key) {
  return _isBigInt(value) ? value : _expected("bigint", value, parent, key);
}
function _validDate(value, parent, key) {
  if (!_isDate(value)) return _expected("Date", value, parent, key);
  return Number.isFinite(value.getTime()) ? value : _fail("expected Date, got an invalid date", parent, key);
}
function _expected(what, value, parent, key) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (typeof value === "number" && !Number.isFinite(value)) got = String(value);
  return _fail(`expected ${what}, got ${got}`, parent, key, value === void 0 ? "required" : "type");
}
function _isUndefined(value) {
  return value === void 0;
}
function _asObject(value, parent, key) {
  return _isObject(value) ? value : _expected("object", value, parent, key);
}
function _objectWith(described, open, steps = [], omitsAbsent) {
  const fields = _fieldsIn(described);
  const after = steps.map(step => step(fields));
  // An object that gets twenty keys one by one becomes a slow dictionary, and a copy does not.
  const blank = omitsAbsent ? {} : Object.fromEntries(fields.map(({ name }) => [name, void 0]));
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return void 0;
    const path = _below(parent, key);
    let result = {
      ...blank
    };
    for (let index = 0; index < fields.length; index++) {
      const { name, from, read, isOwnOnly } = fields[index];
      const item = isOwnOnly ? _ownValue(input, from) : input[from];
      const value = _chosen(read, item, path)(item, path, from);
      if (value !== void 0) result[name] = value;
    }
    for (let index = 0; index < after.length; index++) result = after[index](result, input, path);
    return result;
  };
}
function _asArray(value, parent, key) {
  return Array.isArray(value) ? value : _expected("array", value, parent, key);
}
function _below(parent, key) {
  return { parent, key, depth: parent.depth + 1, run: parent.run };
}
function _either(branches, otherwise) {
  const pairs = branches.map(branch => Array.isArray(branch) ? branch : [branch, _asIs]);
  return _choosing((input, parent) => pairs.find(pair => pair[0](input, parent))?.[1] ?? otherwise);
}
function _startRun(parent, run, depth = 0) {
  return { parent, key: void 0, depth, run };
}
function _throwFault(fault) {
  throw fault;
}
function _messageAt({ path, message }) {
  const steps = path.map((key, index) => {
    const isName = typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);
    return isName ? index > 0 ? `.${key}` : key : `[${JSON.stringify(key)}]`;
  });
  return path.length > 0 ? `${steps.join("")}: ${message}` : message;
}
function _isBigInt(value) {
  return typeof value === "bigint";
}
function _isDate(value) {
  return typeof value?.getTime === "function";
}
function _fail(message, parent, key, code = "type") {
  return _report({
    code,
    path: [],
    message
  }, parent, key);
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
function _fieldsIn(described) {
  return (Array.isArray(described) ? described : Object.entries(described)).map(([name, field]) => {
    const {
      from = name,
      read = field
    } = field;
    return { name, from, read, isOwnOnly: from in {} };
  });
}
function _ownValue(object, key) {
  return {}.hasOwnProperty.call(object, key) ? object[key] : void 0;
}
function _chosen(read, input, parent) {
  return read.choose ? _chosen(read.choose(input, parent), input, parent) : read;
}
function _asIs(value) {
  return value;
}
function _choosing(choose) {
  const read = (input, parent, key) => _chosen(choose(input, parent), input, parent)(input, parent, key);
  return Object.assign(read, { choose });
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
function _nullish(present) {
  return _optional(present, _isNullish);
}
function _asRecord(value, parent, key) {
  return _isRecord(value) ? value : _expected("object", value, parent, key);
}
function _object(described) {
  const [names, reads] = [Object.keys(described), Object.values(described)];
  return (input, parent, key) => {
    if (!_isRecord(input)) return _expected("object", input, parent, key);
    const path = _below(parent, key);
    const result = {};
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      result[name] = reads[index](input[name], path, name);
    }
    return result;
  };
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
function _isNullish(value) {
  return value == null;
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
