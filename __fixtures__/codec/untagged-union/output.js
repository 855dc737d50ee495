function _decode(input) {
  const depth = 0,
    tried = new Map();
  try {
    return _readUnion(input, depth, tried);
  } catch (error) {
    throw _report(error);
  }
}
function _readUnion(input, depth, tried) {
  if (Array.isArray(input)) return _readTuple(input);
  if (_isObject(input)) return _bestOf([_readObject, _readObject2], input, depth, tried);
  _expected("object or array", input);
}
function _report(error) {
  if (!error?.mismatch) return error;
  const path = error.path.map((key, index) => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + JSON.stringify(key) + "]").join("");
  return new TypeError(path ? path + ": " + error.mismatch : error.mismatch);
}
function _readTuple(input) {
  if (!Array.isArray(input)) _expected("array", input);
  let at, value;
  if (input.length < 1 || input.length > 2) _refuse("expected 1 to 2 elements, got " + input.length);
  try {
    const result = [_number(input[at = 0])];
    if (input.length > 1) result.push((value = input[at = 1]) != null ? _number(value) : void 0);
    return result;
  } catch (error) {
    throw _within(error, at);
  }
}
function _isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function _weigh(result, tried) {
  if (typeof result !== "object" || result === null) return result === void 0 ? 0 : 1;
  let weight = tried.get(result);
  if (weight === void 0) {
    weight = 1;
    for (const key of Object.keys(result)) weight += _weigh(result[key], tried);
    tried.set(result, weight);
  }
  return weight;
}
function _bestOf(candidates, input, depth, tried, finishers) {
  let outcomes = tried.get(input),
    best,
    failure;
  if (!outcomes) tried.set(input, outcomes = new Map());
  for (const convert of candidates) {
    let outcome = outcomes.get(convert);
    if (!outcome) {
      try {
        const result = convert(input, depth, tried);
        outcome = {
          result,
          weight: _weigh(result, tried),
          convert
        };
      } catch (error) {
        if (!error?.mismatch) throw error;
        outcome = error;
      }
      outcomes.set(convert, outcome);
    }
    if (!outcome.mismatch) {
      if (!best || outcome.weight > best.weight) best = outcome;
    } else if (!failure || outcome.path.length > failure.path.length) failure = outcome;
  }
  if (!best) throw failure;
  return finishers ? finishers[candidates.indexOf(best.convert)](input, depth, tried) : best.result;
}
function _readObject(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      a: (at = "a", Number.isFinite(value = input.a) ? value + 0 : _expected("number", value))
    };
  } catch (error) {
    throw _within(error, at);
  }
}
function _readObject2(input) {
  if (!_isObject(input)) _expected("object", input);
  let at, value;
  try {
    return {
      a: (at = "a", Number.isFinite(value = input.a) ? value + 0 : _expected("number", value)),
      b: (at = "b", _string(input.b))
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
function _number(value) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value);
}
function _refuse(mismatch) {
  throw {
    mismatch,
    path: []
  };
}
function _within(error, key) {
  return error?.mismatch ? {
    mismatch: error.mismatch,
    path: [key, ...error.path]
  } : error;
}
function _string(value) {
  return typeof value === "string" ? value : _expected("string", value);
}
export const results = [_decode({
  a: 1,
  b: "kept"
}), _decode({
  a: 1,
  b: 2
}), _decode([1])];
