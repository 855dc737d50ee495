function _updatePair(record, patch) {
  return _patchPair(record, _asPatch(patch, _keysOfPair), false);
}
function _patchPair(record, patch, skipsUndefined) {
  let { a, b } = record;
  for (const key in patch) if (_hasOwn(patch, key)) {
    if (key === "a") {
      a = _patched(a, patch[key], skipsUndefined);
    } else if (key === "b") {
      b = _patched(b, patch[key], skipsUndefined);
    }
  }
  return { a, b };
}
function _keysOfPair() {
  return ["a", "b"];
}
function _makePair2(init) {
  return { a: init.a, b: init.b };
}
function _asPatch(patch, names, isOpen) {
  return _inheritsNothing(patch) ? patch : _flatPatch(patch, new Set(names()), isOpen);
}
function _patched(old, given, skipsUndefined) {
  return skipsUndefined && given === void 0 ? old : given;
}
function _hasOwn(object, key) {
  return {}.hasOwnProperty.call(object, key);
}
function _inheritsNothing(value) {
  if (typeof value !== "object" || value === null) return true;
  const prototype = globalThis.Object.getPrototypeOf(value);
  return prototype === globalThis.Object.prototype || prototype === null;
}
function _flatPatch(patch, names, isOpen) {
  const flat = {};
  for (const key of globalThis.Object.keys(patch)) if (isOpen || names.has(key)) _put(flat, key, patch[key]);
  return _addUnlisted(flat, patch, names);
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
