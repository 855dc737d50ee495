function _decodeShape(input) {
  const depth = 0;
  try {
    return _readShape(input, depth);
  } catch (error) {
    throw _report(error);
  }
}
function _readShape(input, depth) {
  if (_isObject(input)) switch (input.kind) {
    case "circle":
      return _readCircle(input);
    case "group":
      return _readGroup(input, depth);
    default:
      try {
        _expected("\"circle\" or \"group\"", input.kind, true);
      } catch (error) {
        throw _within(error, "kind");
      }
  }
  _expected("object", input);
}
function _report(error) {
  if (!error?.mismatch) return error;
  const path = error.path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]").join("");
  return new TypeError(path ? path + ": " + error.mismatch : error.mismatch);
}
function _isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function _readCircle(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      kind: (at = "kind", _readCircleLiteral(input.kind)),
      radius: (at = "radius", Number.isFinite(value = input.radius) ? value + 0 : _expected("number", value))
    };
  } catch (error) {
    throw _within(error, at);
  }
}
function _readGroup(input, depth) {
  if (++depth > 1024) _tooDeep();
  if (!_isObject(input)) _expected("object", input);
  let at;
  try {
    return {
      kind: (at = "kind", _readGroupLiteral(input.kind)),
      parts: (at = "parts", _readShapeList(input.parts, depth))
    };
  } catch (error) {
    throw _within(error, at);
  }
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
function _readCircleLiteral(input) {
  if (input === "circle") return input;
  _expected("\"circle\"", input, true);
}
function _tooDeep() {
  throw new TypeError("the data is cyclic, or nested more than 1024 levels deep");
}
function _readGroupLiteral(input) {
  if (input === "group") return input;
  _expected("\"group\"", input, true);
}
function _readShapeList(input, depth) {
  if (++depth > 1024) _tooDeep();
  if (!Array.isArray(input)) _expected("array", input);
  let at;
  try {
    const result = new Array(input.length);
    for (at = 0; at < input.length; at++) result[at] = _readShape(input[at], depth);
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _refuse(mismatch) {
  throw {
    mismatch,
    path: []
  };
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
