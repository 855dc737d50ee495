import { messageAt as _messageAt, startRun as _startRun, expected as _expected, isRecord as _isRecord, bestOf as _bestOf, number as _number, fail as _fail, string as _string } from "record.macro/runtime";
function _decode(input) {
  return _readUnion(input, _startRun(_reject, {}));
}
function _reject(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _readUnion(input, parent, key) {
  if (Array.isArray(input)) return _readTuple(input, parent, key);
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object or array", input, parent, key);
  return _bestOf([_readObject, _readObject2], input, parent, key);
}
function _readTuple(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  let value;
  if (input.length < 1 || input.length > 2) return _fail("expected 1 to 2 elements, got " + input.length, parent, key);
  const result = [_number(input[0], path, 0)];
  if (input.length > 1) result.push((value = input[1]) == null ? void 0 : _number(value, path, 1));
  return result;
}
function _readObject(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    a: _number(input.a, path, "a")
  };
}
function _readObject2(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    a: _number(input.a, path, "a"),
    b: _string(input.b, path, "b")
  };
}
const failure = json => {
  try {
    return _decode(json);
  } catch (error) {
    return String(error);
  }
};
export const results = [_decode({
  a: 1,
  b: "kept"
}), failure({
  a: 1,
  b: 2
}), _decode([1])];
