function _hasPlace(object, key) {
  const canGrow = Array.isArray(object);
  if (!canGrow && !ArrayBuffer.isView(object)) return true;
  if (_isIndex(key)) return key < (canGrow ? 4294967295 : object.length);
  return typeof key === "symbol" || typeof key === "string" && key !== "NaN" && isNaN(key);
}
function _own(object, key) {
  return typeof key === "number" || {}.hasOwnProperty.call(object, key) ? object[key] : void 0;
}
function _withKey(object, key, value) {
  if (typeof key === "number" && _isPlainArray(object)) {
    const copy = object.slice();
    copy[key] = value;
    return copy;
  }
  return _isPlain(object) ? {
    ...object,
    [key]: value
  } : _copyWith(object, key, value);
}
function _isIndex(key) {
  return typeof key === "number" ? key >>> 0 === key : /^(0|[1-9]\d*)$/.test(String(key));
}
function _isPlainArray(array) {
  // A named property, which slice would drop, adds a value. A hole could hide it.
  return Object.getPrototypeOf(array) === Array.prototype && Object.values(array).length === array.length && !array.includes(void 0) && Object.getOwnPropertySymbols(array).length === 0;
}
function _isPlain(object) {
  return Object.getPrototypeOf(object) === Object.prototype;
}
function _copyWith(object, key, value) {
  const copy = _copyOf(object);
  if (key !== "__proto__" && ({}.__lookupGetter__.call(copy, key) || {}.__lookupSetter__.call(copy, key))) {
    throw new TypeError(`Cannot write to the accessor ${String(key)} in a copy. Write to the field behind it.`);
  }
  const field = {}.hasOwnProperty.call(copy, key) ? { value } : { value, writable: true, enumerable: true, configurable: true };
  return Object.defineProperty(copy, key, field);
}
function _copyOf(object, copy) {
  const { getPrototypeOf, setPrototypeOf, getOwnPropertyDescriptor, defineProperty } = Object;
  const prototype = getPrototypeOf(object);
  const kind = {}.toString.call(object).slice(8, -1);
  const refuse = cause => {
    throw new TypeError(`Cannot copy this ${object.constructor?.name || kind}: ${cause}. Set a new one in its place.`);
  };
  let source = "",
    BuiltIn;
  for (let parent = prototype; parent; parent = getPrototypeOf(parent)) {
    // Only the source of a class shows its private fields, and the arrows that hold on to `this`.
    const type = parent.constructor;
    if (typeof type === "function") source += refuse.toString.call(type);
    if (type?.name === kind) BuiltIn = type;
  }
  const isTyped = ArrayBuffer.isView(object) && kind !== "DataView";
  if (isTyped) copy = new BuiltIn(object);
  if (Array.isArray(object)) copy = [].concat(object);
  if (!copy) {
    if (!prototype || !getPrototypeOf(prototype)) return setPrototypeOf({
      ...object
    }, prototype);
    if (kind !== "Object") refuse("its content is not in its fields");
    copy = {};
  }
  if (/(this\d*|self|that)\.#|(private\w*|\.set)\(this,/i.test(source.replace(/Reflect\./g, ""))) refuse("it has private fields");
  const hasOnlyItems = isTyped && Object.values(object).length === object.length;
  for (const key of hasOnlyItems ? Object.getOwnPropertySymbols(object) : Reflect.ownKeys(object)) {
    if ({}.hasOwnProperty.call(copy, key)) continue;
    const field = getOwnPropertyDescriptor(object, key);
    const { value } = field;
    if (typeof value === "function" && !value.prototype) {
      const isArrow = /^(async\s*)?(\(|[\w$]+\s*=>)[^]*\bthis\b/.test(value) && source.includes(value);
      if (isArrow || value.name === "bound " + prototype?.[key]?.name) refuse(`its ${String(key)} is bound to the original`);
    }
    if ("value" in field) field.writable = true;
    defineProperty(copy, key, {
      ...field,
      configurable: true
    });
  }
  return setPrototypeOf(copy, prototype);
}
const key = "__proto__";
const set = (base, name) => {
  const _value = {
    polluted: true
  };
  return base == null || !_hasPlace(base, name) || Object.is(_own(base, name), _value) ? base : _withKey(base, name, _value);
};
export const object = set({}, key);
export const array = set([1], key);
const _base = {};
const _item = _own(_base, key);
export const through = _item == null || Object.is(_item.polluted, true) ? _base : _isPlain(_item) ? _withKey(_base, key, {
  ..._item,
  polluted: true
}) : _withKey(_base, key, _copyWith(_item, "polluted", true));
const _base2 = {};
let _old, _new;
export const inherited = !_hasPlace(_base2, "constructor") || (_old = _own(_base2, "constructor"), _new = typeof _old, Object.is(_old, _new)) ? _base2 : _withKey(_base2, "constructor", _new);
export const clean = [object.polluted, array.polluted, {}.polluted];
