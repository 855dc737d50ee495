import { number as _number, dictionary as _dictionary, anyJson as _anyJson, optional as _optional, asRecord as _asRecord, withinDepth as _withinDepth, objectWith as _objectWith, isRecord as _isRecord, ownsItsData as _ownsItsData, hasOwn as _hasOwn, put as _put, delegate as _delegate, convert as _convert } from "record.macro/runtime";
function _Object() {
  return _Object.built ??= _objectWith({
    counts: _dictionary(_number),
    extra: _optional(_anyJson)
  }, _withinDepth(_asRecord));
}
function _fastDictionary(input) {
  if (!_ownsItsData(input)) return;
  const result = {};
  for (const key in input) if (_hasOwn(input, key)) {
    let item = input[key];
    if (item === void 0) continue;
    if (!Number.isFinite(item) || Object.is(item, -0)) return;
    _put(result, key, item);
  }
  return result;
}
function _Unknown() {
  return _Unknown.built ??= _anyJson;
}
function _fastObject(input, depth) {
  if (++depth > 1024) return;
  if (input?.constructor !== Object && !_isRecord(input)) return;
  let { counts, extra } = input;
  if ((counts = _fastDictionary(counts)) === void 0) return;
  if (extra !== void 0) {
    extra = _delegate(_Unknown(), extra, depth);
  }
  return { counts, extra };
}
function _decodeObject(input) {
  try {
    const value = _fastObject(input, 0);
    if (value !== void 0) return value;
  } catch {}
  return _convert(_Object(), input);
}
export const decoded = _decodeObject(JSON.parse('{ "counts": { "__proto__": 1, "a": 2 }, "extra": { "__proto__": { "x": [null] } } }'));
