import { isObject as _isObject, kindOf as _kindOf } from "record.macro/runtime";
function _encode(input) {
  return _writeObject(input, _reject);
}
function _writeObject(input, parent, key) {
  if (!_isObject(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  let value;
  return {
    "full name": _string(input.name, path, "name"),
    nick: (value = input.nick) === void 0 ? null : _string(value, path, "nick")
  };
}
function _messageAt(path, message) {
  const steps = path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]");
  return path.length > 0 ? steps.join("") + ": " + message : message;
}
function _reject(message, path) {
  const error = new TypeError(_messageAt(path, message));
  error.path = path;
  throw error;
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
function _expected(what, value, parent, key, showsValue) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (got === "string" && showsValue) got = JSON.stringify(value.slice(0, 60));
  if (got === "number" ? showsValue || value - value !== 0 : got === "boolean" && showsValue) got = value;
  _fail(`expected ${what}, got ${got}`, parent, key);
}
function _fail(message, parent, key, path = []) {
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
  at(message, path);
}
export const json = _encode({
  name: "Ada"
});
