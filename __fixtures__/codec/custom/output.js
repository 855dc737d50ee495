import { isObject as _isObject, isRecord as _isRecord, kindOf as _kindOf, isPlain as _isPlain, put as _put } from "record.macro/runtime";
function _writeObject(input, parent, key) {
  if (!_isObject(input)) return _expected("object", input, parent, key);
  const path = _descend(parent, key);
  return {
    rules: _writeCustomMap(input.rules, path, "rules")
  };
}
function _readObject(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key, run: parent.run };
  return {
    rules: _readCustomMap(input.rules, path, "rules")
  };
}
function _codecOf(hooks) {
  return {
    encode(input) {
      return _writeObject(input, { parent: _reject, depth: 0, run: hooks });
    },
    decode(input) {
      return _readObject(input, { parent: _reject, run: hooks });
    }
  };
}
function _writeCustomMap(input, parent, key) {
  if (_kindOf(input) !== "Map") return _expected("Map", input, parent, key);
  input = Array.from(input);
  const path = _descend(parent, key);
  const result = new Array(input.length);
  for (let index = 0; index < input.length; index++) result[index] = _writeTuple(input[index], path, index);
  return result;
}
function _readCustomMap(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key, run: parent.run };
  const result = new Map();
  for (let index = 0; index < input.length; index++) {
    const entry = _readTuple(input[index], path, index);
    if (entry?.[0] !== void 0 && result.has(entry[0])) _fail("repeats the key of an earlier entry", path, index);else if (entry) result.set(entry[0], entry[1]);
  }
  return result;
}
function _writeTuple(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = _descend(parent, key);
  if (input.length !== 2) return _fail("expected 2 elements, got " + input.length, parent, key);
  return [_string(input[0], path, 0), _writeCustomRegExp(input[1], path, 1)];
}
function _readTuple(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key, run: parent.run };
  if (input.length !== 2) return _fail("expected 2 elements, got " + input.length, parent, key);
  return [_string(input[0], path, 0), _readCustomRegExp(input[1], path, 1)];
}
function _writeCustomRegExp(input, parent, key) {
  if (input == null) return _expected("RegExp", input, parent, key);
  let value;
  try {
    value = parent.run.customRegExp.encode(input);
  } catch (error) {
    return _fail(`${error?.message ?? error}`, parent, key);
  }
  return _json(value, parent, key);
}
function _readCustomRegExp(input, parent, key) {
  if (input === void 0) return _expected("RegExp", input, parent, key);
  let value;
  try {
    value = parent.run.customRegExp.decode(input);
  } catch (error) {
    return _fail(`${error?.message ?? error}`, parent, key);
  }
  return value;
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
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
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
const {
  encode,
  decode
} = _codecOf({
  customRegExp: {
    encode: rule => rule.source,
    decode: json => new RegExp(String(json))
  }
});
export const json = encode({
  rules: new Map([["zip", /^\d{4}$/]])
});
export const back = decode(json);
