import { withHooks as _withHooks, messageAt as _messageAt, convertNow as _convertNow, startRun as _startRun, descend as _descend, isObject as _isObject, expected as _expected, isRecord as _isRecord, listFor as _listFor, kindOf as _kindOf, fail as _fail, string as _string, messageOf as _messageOf, anyJson as _anyJson } from "record.macro/runtime";
function _encode(input, hooks) {
  return _writeObject(input, _startRun(_reject, { hooks, once: _convertNow }));
}
function _decode(input, hooks) {
  return _readObject(input, _startRun(_reject, { hooks }));
}
function _reject(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _writeObject(input, parent, key) {
  if (!_isObject(input)) return _expected("object", input, parent, key);
  const path = _descend(parent, key);
  return {
    rules: _writeCustomMap(input.rules, path, "rules")
  };
}
function _readObject(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key, run: parent.run };
  return {
    rules: _readCustomMap(input.rules, path, "rules")
  };
}
function _writeCustomMap(input, parent, key) {
  if (_kindOf(input) !== "Map") return _expected("Map", input, parent, key);
  input = Array.from(input);
  const path = _descend(parent, key);
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) result[index] = _writeTuple(input[index], path, index);
  return result;
}
function _readCustomMap(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key, run: parent.run };
  const result = new Map();
  for (let index = 0; index < input.length; index++) {
    const entry = _readTuple(input[index], path, index);
    if (entry?.[0] !== void 0 && result.has(entry[0])) _fail("repeats the key of an earlier entry", path, index);else if (entry) result.set(entry[0], entry[1]);
  }
  return result;
}
function _writeTuple(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = _descend(parent, key);
  if (input.length !== 2) return _fail("expected 2 elements, got " + input.length, parent, key);
  return [_string(input[0], path, 0), _writeCustomRegExp(input[1], path, 1)];
}
function _readTuple(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key, run: parent.run };
  if (input.length !== 2) return _fail("expected 2 elements, got " + input.length, parent, key);
  return [_string(input[0], path, 0), _readCustomRegExp(input[1], path, 1)];
}
function _writeCustomRegExp(input, parent, key) {
  if (input == null) return _expected("RegExp", input, parent, key);
  let value;
  try {
    value = parent.run.hooks.customRegExp.encode(input);
  } catch (error) {
    return _fail(_messageOf(error), parent, key);
  }
  return _anyJson(value, parent, key);
}
function _readCustomRegExp(input, parent, key) {
  if (input === void 0) return _expected("RegExp", input, parent, key);
  let value;
  try {
    value = parent.run.hooks.customRegExp.decode(input);
  } catch (error) {
    return _fail(_messageOf(error), parent, key);
  }
  return value;
}
const _hooks = {
  customRegExp: {
    encode: rule => rule.source,
    decode: json => new RegExp(String(json))
  }
};
const encode = /*#__PURE__*/_withHooks(_encode, _hooks),
  decode = /*#__PURE__*/_withHooks(_decode, _hooks);
export const json = encode({
  rules: new Map([["zip", /^\d{4}$/]])
});
export const back = decode(json);
