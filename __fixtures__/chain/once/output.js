function _own(object, key) {
  return typeof key === "number" || {}.hasOwnProperty.call(object, key) ? object[key] : void 0;
}
function _isPlain(object) {
  return Object.getPrototypeOf(object) === Object.prototype;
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
function _copyWith(object, key, value) {
  const copy = _copyOf(object);
  if (key !== "__proto__" && ({}.__lookupGetter__.call(copy, key) || {}.__lookupSetter__.call(copy, key))) {
    throw new TypeError(`Cannot write to the accessor ${String(key)} in a copy. Write to the field behind it.`);
  }
  const field = {}.hasOwnProperty.call(copy, key) ? { value } : { value, writable: true, enumerable: true, configurable: true };
  return Object.defineProperty(copy, key, field);
}
function _isPlainArray(array) {
  // A named property, which slice would drop, adds a value. A hole could hide it.
  return Object.getPrototypeOf(array) === Array.prototype && Object.values(array).length === array.length && !array.includes(void 0) && Object.getOwnPropertySymbols(array).length === 0;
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
export const log = [];
const note = (name, value) => (log.push(name), value);
const data = {
  get list() {
    return note("read list", [{
      n: 1
    }]);
  }
};
export const read = note("base", data)?.list?.[note("key", 0)]?.n ?? note("lazy", 0);
const _base = note("base", {
  inner: data
});
const _key = note("key", 0);
const _n = note("value", 1);
let _inner, _list, _item;
export const written = (_base == null || (_inner = _base.inner) == null || (_list = _inner.list) == null || (_item = _own(_list, _key)) == null || Object.is(_item.n, _n) ? _base : _isPlain(_base) && _isPlain(_inner) && _isPlain(_item) ? {
  ..._base,
  inner: {
    ..._inner,
    list: _withKey(_list, _key, {
      ..._item,
      n: _n
    })
  }
} : _copyWith(_base, "inner", _copyWith(_inner, "list", _withKey(_list, _key, _copyWith(_item, "n", _n))))).inner === data;
const _value = note("value", 2);
export const mapped = _value == null ? note("lazy", 0) : _value * _value;
