import { isRecord as _isRecord, put as _put, isSurelyRecord as _isSurelyRecord, isPlain as _isPlain, kindOf as _kindOf } from "record.macro/runtime";
function _decode(input) {
  return _readObject(input, { parent: _reject, depth: 0 });
}
function _readObject(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = _descend(parent, key);
  let value;
  return {
    counts: _readDictionary(input.counts, path, "counts"),
    extra: (value = input.extra) === void 0 ? void 0 : _json(value, path, "extra")
  };
}
function _readDictionary(input, parent, key) {
  if (!_isSurelyRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  const result = {};
  for (const name in input) if ({}.hasOwnProperty.call(input, name)) {
    const item = input[name];
    if (item !== void 0) _put(result, name, _number(item, path, name));
  }
  return result;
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
function _descend(parent, key) {
  if (parent.depth >= 1024) throw Object.assign(new TypeError("the data is cyclic, or nested more than 1024 levels deep"), {
    path: []
  });
  return { parent, key, depth: parent.depth + 1, run: parent.run };
}
function _json(value, parent, key) {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
  const isList = Array.isArray(value);
  if (!isList && !_isPlain(value)) return _expected("plain JSON data", value, parent, key);
  const path = _descend(parent, key);
  const result = isList ? [] : {};
  if (isList) for (let index = 0; index < value.length; index++) result.push(_json(value[index], path, index));else for (const name in value) if ({}.hasOwnProperty.call(value, name) && value[name] !== void 0) _put(result, name, _json(value[name], path, name));
  return result;
}
function _expected(what, value, parent, key, showsValue) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (got === "string" && showsValue) got = JSON.stringify(value.slice(0, 60));
  if (got === "number" ? showsValue || value - value !== 0 : got === "boolean" && showsValue) got = value;
  _fail(`expected ${what}, got ${got}`, parent, key);
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
function _fail(message, parent, key, path = []) {
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
  at(message, path);
}
export const decoded = _decode(JSON.parse('{ "counts": { "__proto__": 1, "a": 2 }, "extra": { "__proto__": { "x": [null] } } }'));
