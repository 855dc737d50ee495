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
function _asList(value) {
  if (value == null || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  throw new TypeError(`A path can write through find and at only in an array, not in this ${{}.toString.call(value).slice(8, -1)}.`);
}
const blank = {
  city: "",
  zip: ""
};
const move = (user, city) => {
  if (user == null) return user;
  const _address = user.address;
  const _address2 = _address ?? blank;
  if (_address2 == null || Object.is(_address2.city, city) && _address != null) return user;
  return _isPlain(user) && _isPlain(_address2) ? {
    ...user,
    address: {
      ..._address2,
      city
    }
  } : _copyWith(user, "address", _copyWith(_address2, "city", city));
};
const count = (counts, word) => {
  if (counts == null || !_hasPlace(counts, word)) return counts;
  const _old = _own(counts, word);
  const _start = _old ?? 0;
  const _new = _start + 1;
  if (Object.is(_old, _new)) return counts;
  return _withKey(counts, word, _new);
};
const buy = (lines, sku) => {
  const _base = _asList(lines);
  if (_base == null) return lines;
  const _found = _base.findIndex(line => line.sku === sku);
  const _index = _found < 0 ? _base.length : _found;
  if (ArrayBuffer.isView(_base) && _base.length <= _index) return lines;
  const _item = _base[_index];
  const _item2 = _item ?? {
    sku,
    n: 0
  };
  const _old2 = _item2.n;
  const _new2 = _old2 + 1;
  if (Object.is(_old2, _new2) && _item != null) return lines;
  if (_isPlainArray(_base) && _isPlain(_item2)) {
    const _copy = _base.slice();
    _copy[_index] = {
      ..._item2,
      n: _new2
    };
    return _copy;
  }
  return _copyWith(_base, _index, _copyWith(_item2, "n", _new2));
};
export const moved = [move({}, "Paris"), move({}, ""), move({
  address: {
    city: "Rome",
    zip: "1"
  }
}, "Paris"), blank];
export const counted = ["a", "constructor", "a"].reduce(count, {});
export const bought = ["a", "b", "a"].reduce(buy, []);
export const read = [({}?.address ?? blank)?.zip ?? void 0, null?.tags ?? []];
