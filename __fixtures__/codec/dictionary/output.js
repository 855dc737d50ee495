function _decode(input) {
  const depth = 0;
  try {
    return _readObject(input, depth);
  } catch (error) {
    throw _report(error);
  }
}
function _readObject(input, depth) {
  if (++depth > 1024) _tooDeep();
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      counts: (at = "counts", _readDictionary(input.counts)),
      extra: (at = "extra", (value = input.extra) !== void 0 ? _json(value, depth) : void 0)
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
function _tooDeep() {
  throw new TypeError("the data is cyclic, or nested more than 1024 levels deep");
}
function _readDictionary(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    const result = {};
    for (const key in input) if ({}.hasOwnProperty.call(input, key)) {
      value = input[at = key];
      if (value !== void 0) _put(result, at, _number(value));
    }
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _json(value, depth) {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return _number(value);
  const isList = Array.isArray(value);
  if (!isList && !_isPlain(value)) _expected("plain JSON data", value);
  if (++depth > 1024) _tooDeep();
  const result = isList ? [] : {};
  let at;
  try {
    if (isList) for (at = 0; at < value.length; at++) result.push(_json(value[at], depth));else for (at in value) if ({}.hasOwnProperty.call(value, at) && value[at] !== void 0) _put(result, at, _json(value[at], depth));
  } catch (error) {
    throw _within(error, at);
  }
  return result;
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
function _number(value) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value);
}
function _put(object, key, value) {
  if (key !== "__proto__") object[key] = value;else Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true
  });
}
function _isPlain(value) {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
function _refuse(mismatch) {
  throw {
    mismatch,
    path: []
  };
}
export const decoded = _decode(JSON.parse('{ "counts": { "__proto__": 1, "a": 2 }, "extra": { "__proto__": { "x": [null] } } }'));
