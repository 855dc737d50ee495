import { messageAt as _messageAt, convertNow as _convertNow, startRun as _startRun, expected as _expected, isRecord as _isRecord, descend as _descend, number as _number, expectedChoice as _expectedChoice, listFor as _listFor } from "record.macro/runtime";
function _decodeShape(input) {
  return _readShape(input, _startRun(_rejectShape, { once: _convertNow }));
}
function _rejectShape(fault) {
  throw Object.assign(new TypeError(_messageAt(fault)), { path: fault.path });
}
function _readShape(input, parent, key) {
  if (input?.constructor !== Object && !_isRecord(input)) return _expected("object", input, parent, key);
  switch (input.kind) {
    case "circle":
      {
        const path = { parent, key };
        return {
          kind: "circle",
          radius: _number(input.radius, path, "radius")
        };
      }
    case "group":
      {
        const path = _descend(parent, key);
        return {
          kind: "group",
          parts: _readShapeList(input.parts, path, "parts")
        };
      }
    default:
      return _expectedChoice('"circle" or "group"', input.kind, { parent, key }, "kind");
  }
}
function _readShapeList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = _descend(parent, key);
  const result = _listFor(input);
  for (let index = 0; index < input.length; index++) result[index] = _readShape(input[index], path, index);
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
