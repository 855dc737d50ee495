import { isRecord as _isRecord, kindOf as _kindOf, isPlain as _isPlain } from "record.macro/runtime";
function _decode(input) {
  return _readUnion(input, { parent: _reject, run: { tried: new Map(), weights: new Map() } });
}
function _readUnion(input, parent, key) {
  if (Array.isArray(input)) return _readTuple(input, parent, key);
  if (!_isRecord(input)) return _expected("object or array", input, parent, key);
  return _bestOf([_readObject, _readObject2], input, parent, key);
}
function _readTuple(input, parent, key) {
  if (!Array.isArray(input)) return _expected("array", input, parent, key);
  const path = { parent, key };
  let value;
  if (input.length < 1 || input.length > 2) return _fail("expected 1 to 2 elements, got " + input.length, parent, key);
  const result = [_number(input[0], path, 0)];
  if (input.length > 1) result.push((value = input[1]) == null ? void 0 : _number(value, path, 1));
  return result;
}
function _readObject(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    a: _number(input.a, path, "a")
  };
}
function _readObject2(input, parent, key) {
  if (!_isRecord(input)) return _expected("object", input, parent, key);
  const path = { parent, key };
  return {
    a: _number(input.a, path, "a"),
    b: _string(input.b, path, "b")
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
function _expected(what, value, parent, key, showsValue) {
  let got = value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
  if (got === "object" && what.includes("object")) got = _kindOf(value);
  if (got === "string" && showsValue) got = JSON.stringify(value.slice(0, 60));
  if (got === "number" ? showsValue || value - value !== 0 : got === "boolean" && showsValue) got = value;
  _fail(`expected ${what}, got ${got}`, parent, key);
}
function _bestOf(members, input, parent, key) {
  const {
    depth,
    run
  } = parent;
  let tried = run.tried.get(input);
  if (!tried) run.tried.set(input, tried = new Map());
  for (const read of members) {
    if (tried.has(read)) continue;
    const faults = [];
    const note = (cause, path) => faults.length < 100 && faults.push({
      cause,
      path
    });
    const result = read(input, { parent: note, depth, run: { ...run, isTrial: true } });
    const reach = faults[0] ? faults[0].path.length + (faults[0].cause.reach ?? 0) : 0;
    tried.set(read, {
      read,
      result,
      faults,
      reach,
      weight: _weigh(result, run.weights)
    });
  }
  const best = _pickOutcome(members.map(read => tried.get(read)), input);
  if (best.faults.length > 0 && run.isTrial) _fail(best, parent, key);else _replay(best, { parent, key });
  return best.result;
}
function _number(value, parent, key) {
  return Number.isFinite(value) ? value + 0 : _expected("number", value, parent, key);
}
function _fail(message, parent, key, path = []) {
  let at = { parent, key };
  for (; typeof at !== "function"; at = at.parent) if (at.key !== void 0) path = [at.key, ...path];
  at(message, path);
}
function _weigh(result, weights) {
  if (weights.has(result)) return weights.get(result);
  if (!(Array.isArray(result) || _isPlain(result))) return result === void 0 ? 0 : 1;
  let weight = 1;
  weights.set(result, weight);
  for (const item of Object.values(result)) weight += _weigh(item, weights);
  weights.set(result, weight);
  return weight;
}
function _dropsFaults(outcome, input, result, countsNull) {
  return outcome.faults.every(({
    cause,
    path
  }) => {
    let given = input,
      kept = result;
    for (const key of path) {
      given = given?.[key];
      if (given === {}[key] || !(Array.isArray(kept) || _isPlain(kept))) return false;
      if (!{}.hasOwnProperty.call(kept, key)) return countsNull || given !== null;
      kept = kept[key];
    }
    return cause.faults !== void 0 && _dropsFaults(cause, given, kept, countsNull);
  });
}
function _pickOutcome(outcomes, input) {
  const heavier = (a, b) => (b.weight - a.weight || b.reach - a.reach) > 0 ? b : a;
  const fitting = outcomes.filter(({
    faults
  }) => faults.length === 0);
  if (fitting.length === 0) return outcomes.reduce(heavier);
  const winner = fitting.reduce(heavier);
  const meant = outcomes.filter(outcome => outcome.faults.length > 0 && (_dropsFaults(outcome, input, winner.result) || fitting.every(({
    result
  }) => _dropsFaults(outcome, input, result, true))));
  return meant.length > 0 ? meant.reduce(heavier) : winner;
}
function _replay(outcome, start) {
  for (const {
    cause,
    path
  } of outcome.faults) {
    const at = path.reduce((parent, key) => ({ parent, key }), start);
    if (cause.faults) _replay(cause, at);else _fail(cause, at);
  }
}
function _string(value, parent, key) {
  return typeof value === "string" ? value : _expected("string", value, parent, key);
}
const failure = json => {
  try {
    return _decode(json);
  } catch (error) {
    return String(error);
  }
};
export const results = [_decode({
  a: 1,
  b: "kept"
}), failure({
  a: 1,
  b: 2
}), _decode([1])];
