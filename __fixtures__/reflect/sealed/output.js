import { isRecord as _isRecord, kindOf as _kindOf } from "record.macro/runtime";
function _decodeAccount(input) {
  return _readAccount(input, _rejectAccount);
}
function _readAccount(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  const result = {
    id: _number(input.id, path, "id")
  };
  for (const name in input) if ({}.hasOwnProperty.call(input, name)) {
    const item = input[name];
    switch (name) {
      case "note":
        if (item != null) result.note = _string(item, path, name);
        break;
    }
  }
  return result;
}
function _messageAt(path, message) {
  const steps = path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]");
  return path.length > 0 ? steps.join("") + ": " + message : message;
}
function _rejectAccount(message, path) {
  const error = new TypeError(_messageAt(path, message));
  error.path = path;
  throw error;
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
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
/** @sparse */
export const made = {
  id: 1
};
export const keys = ["id", "note"];
export const decoded = _decodeAccount({
  id: 2
});
