import { messageAt as _messageAt, convertNow as _convertNow, startRun as _startRun, descend as _descend, anyJson as _anyJson, isRecord as _isRecord, expected as _expected, number as _number, put as _put, ownsItsData as _ownsItsData, expectedDictionary as _expectedDictionary } from "record.macro/runtime";
function _decode(input) {
  return _readObject(input, _startRun(_reject, { once: _convertNow }));
}
function _reject(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _readObject(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  const path = _descend(parent, key);
  let value;
  return {
    counts: _readDictionary(input.counts, path, "counts"),
    extra: (value = input.extra) === void 0 ? void 0 : _anyJson(value, path, "extra")
  };
}
function _readDictionary(input, parent, key) {
  if (!_ownsItsData(input)) return _expectedDictionary(input, parent, key);
  const path = { parent, key };
  const result = {};
  for (const name in input) if ({}.hasOwnProperty.call(input, name)) {
    const item = input[name];
    if (item !== void 0) _put(result, name, _number(item, path, name));
  }
  return result;
}
export const decoded = _decode(JSON.parse('{ "counts": { "__proto__": 1, "a": 2 }, "extra": { "__proto__": { "x": [null] } } }'));
