import { convert as _convert, tag as _tag, number as _number, object as _object, tagged as _tagged, isRecord as _isRecord, lazy as _lazy, asRecord as _asRecord, withinDepth as _withinDepth, objectWith as _objectWith, asArray as _asArray, list as _list, listFor as _listFor } from "record.macro/runtime";
function _Shape() {
  return _Shape.built ??= _tagged("kind", [["circle", _object({ kind: _tag, radius: _number })], ["group", _objectWith({
    kind: _tag,
    parts: _lazy(() => _list(_lazy(_Shape), _withinDepth(_asArray)))
  }, _withinDepth(_asRecord))]]);
}
function _fastShape(input, depth) {
  if (input?.constructor !== Object && !_isRecord(input)) return;
  switch (input.kind) {
    case "circle": return _fastCircle(input);
    case "group": return _fastGroup(input, depth);
    default: return;
  }
}
function _decodeShape(input) {
  try {
    const value = _fastShape(input, 0);
    if (value !== void 0) return value;
  } catch {}
  return _convert(_Shape(), input);
}
function _fastCircle(input) {
  let { radius } = input;
  if (!Number.isFinite(radius) || Object.is(radius, -0)) return;
  return { kind: "circle", radius };
}
function _fastGroup(input, depth) {
  if (++depth > 1024) return;
  let { parts } = input;
  if ((parts = _fastShapeList(parts, depth)) === void 0) return;
  return { kind: "group", parts };
}
function _fastShapeList(input, depth) {
  if (++depth > 1024) return;
  if (!Array.isArray(input)) return;
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) {
    let item = input[index];
    if ((item = _fastShape(item, depth)) === void 0) return;
    result[index] = item;
  }
  return result;
}
const failure = json => {
  try {
    return _decodeShape(json);
  } catch (error) {
    return String(error);
  }
};
export const results = [_decodeShape({
  kind: "group",
  parts: [{
    kind: "circle",
    radius: 1,
    parts: []
  }]
}), failure({
  kind: "group",
  parts: [{
    kind: "oval"
  }]
})];
