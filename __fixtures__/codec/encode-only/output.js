function _encode(input) {
  try {
    return _writeObject(input);
  } catch (error) {
    throw _report(error);
  }
}
function _writeObject(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      "full name": (at = "name", _string(input.name)),
      nick: (at = "nick", (value = input.nick) !== void 0 ? _string(value) : null)
    };
  } catch (error) {
    throw _within(error, at);
  }
}
function _report(error) {
  if (!error?.mismatch) return error;
  const path = error.path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]").join("");
  return new TypeError(path ? path + ": " + error.mismatch : error.mismatch);
}
function _string(value) {
  return typeof value === "string" ? value : _expected("string", value);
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
export const json = _encode({
  name: "Ada"
});
