import { isRecord as _isRecord, kindOf as _kindOf } from "record.macro/runtime";
function _decodeShape(input) {
  return _readShape(input, { parent: _rejectShape, depth: 0 });
}
function _readShape(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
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
      return _expected('"circle" or "group"', input.kind, { parent, key }, "kind", true);
  }
}
function _readShapeList(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = _descend(parent, key);
  const result = new Array(input.length);
  for (let index = 0; index < input.length; index++) result[index] = _readShape(input[index], path, index);
  return result;
}
function _messageAt(path, message) {
  const steps = path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]");
  return path.length > 0 ? steps.join("") + ": " + message : message;
}
function _rejectShape(message, path) {
  const error = new TypeError(_messageAt(path, message));
  error.path = path;
  throw error;
}
function _expected(what, value, parent, key, showsValue) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (got === "string" && showsValue) got = JSON.stringify(value.slice(0, 60));
  if (got === "number" ? showsValue || value - value !== 0 : got === "boolean" && showsValue) got = value;
  _fail(`expected ${what}, got ${got}`, parent, key);
}
function _descend(parent, key) {
  if (parent.depth >= 1024) throw Object.assign(new TypeError("the data is cyclic, or nested more than 1024 levels deep"), {
    path: []
  });
  return { parent, key, depth: parent.depth + 1, run: parent.run };
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
function _fail(message, parent, key, path = []) {
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
  at(message, path);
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
