function _makePair2(init) {
  return { a: init.a, b: init.b };
}
function _Pair() {
  return _Pair.built ??= _fixedRecord("a b", _makePair2);
}
function _patchPair({ a, b }, patch, skipsUndefined) {
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "a") {
      a = _patched(a, patch[key], skipsUndefined);
    } else if (key === "b") {
      b = _patched(b, patch[key], skipsUndefined);
    }
  }
  return { a, b };
}
function _updatePair(record, patch) {
  return _patchPair(record, _asPatch(_Pair(), patch), false);
}
function _fixedRecord(described, literal) {
  return globalThis.Object.assign(_sparseRecord(described, described), { literal });
}
function _patched(old, given, skipsUndefined) {
  return skipsUndefined && given === void 0 ? old : given;
}
function _hasOwn(object, key) {
  return {}.hasOwnProperty.call(object, key);
}
function _asPatch(type, patch) {
  return _inheritsNothing(patch) ? patch : _flatPatch(patch, type);
}
function _sparseRecord(described, keptFields = "", admits) {
  const [fields, always] = [_recordFields(described), _recordFields(keptFields)];
  const [names, kept] = [fields.map(({ name }) => name), always.map(({ name }) => name)];
  const needsInit = always.some(({ isOptional }) => !isOptional);
  const isKept = globalThis.Object.create(null);
  for (const name of names) isKept[name] = false;
  for (const name of kept) isKept[name] = true;
  // Every description has all the keys, so that the routines meet one shape.
  return {
    fields,
    names,
    isKept,
    kept,
    needsInit,
    admits,
    literal: void 0,
    memberOf: void 0,
    made: {}
  };
}
function _inheritsNothing(value) {
  if (typeof value !== "object" || value === null) return true;
  const prototype = globalThis.Object.getPrototypeOf(value);
  return prototype === globalThis.Object.prototype || prototype === null;
}
function _flatPatch(patch, { names, admits }) {
  const [flat, known] = [{}, new Set(names)];
  for (const key of globalThis.Object.keys(patch)) if (admits || known.has(key)) _put(flat, key, patch[key]);
  return _addUnlisted(flat, patch, names);
}
function _recordFields(described) {
  return _fieldEntries(described).map(([name, one]) => {
    const { facts, choices, doc } = typeof one === "string" ? { facts: one } : Array.isArray(one) ? { facts: "string", choices: one } : one;
    return {
      name,
      facts,
      choices,
      doc,
      isOptional: facts.endsWith("?"),
      isOwnOnly: name in globalThis.Object.prototype
    };
  });
}
function _put(object, key, value) {
  if (key !== "__proto__") object[key] = value;else globalThis.Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
function _addUnlisted(target, source, names) {
  for (const name of names) {
    if (_hasOwn(target, name) && target[name] !== void 0) continue;
    const value = _readField(source, name);
    if (value !== void 0) _put(target, name, value);
  }
  return target;
}
function _fieldEntries(described) {
  if (typeof described !== "string") return Array.isArray(described) ? described : globalThis.Object.entries(described);
  return (described.match(/\S+/g) ?? []).map(word => word.endsWith("?") ? [word.slice(0, -1), "?"] : [word, ""]);
}
function _readField(source, name) {
  return name in globalThis.Object.prototype ? _ownValue(source, name) : source[name];
}
function _ownValue(object, key) {
  return {}.hasOwnProperty.call(object, key) ? object[key] : void 0;
}
const _b = "mine";
const _makePair = "mine too";
function shadowed(Object, undefined, patch) {
  let _b2;
  return _updatePair((_b2 = Number(undefined), {
    a: Number(_b.length),
    b: _b2
  }), patch);
}
export const results = [shadowed(null, 7, {
  a: 1
}), _makePair2({
  ...{
    a: 1,
    b: 2
  }
}), _makePair];
