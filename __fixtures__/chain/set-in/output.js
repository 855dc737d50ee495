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
function _isPlainArray(array) {
  // A named property, which slice would drop, adds a value. A hole could hide it.
  return Object.getPrototypeOf(array) === Array.prototype && Object.values(array).length === array.length && !array.includes(void 0) && Object.getOwnPropertySymbols(array).length === 0;
}
const user = {
  name: "Ada",
  address: {
    city: "London",
    zip: "N1"
  },
  tags: ["a", "b"]
};
const homeless = {
  name: "Bo",
  tags: []
};
const city = "Paris";
let _address;
export const moved = user == null || (_address = user.address) == null || Object.is(_address.city, city) ? user : _isPlain(user) && _isPlain(_address) ? {
  ...user,
  address: {
    ..._address,
    city
  }
} : _copyWith(user, "address", _copyWith(_address, "city", city));
export const shares = moved.tags === user.tags;
let _address2;
export const unchanged = [(user == null || Object.is(user.name, "Ada") ? user : _isPlain(user) ? {
  ...user,
  name: "Ada"
} : _copyWith(user, "name", "Ada")) === user, (homeless == null || (_address2 = homeless.address) == null || Object.is(_address2.city, city) ? homeless : _isPlain(homeless) && _isPlain(_address2) ? {
  ...homeless,
  address: {
    ..._address2,
    city
  }
} : _copyWith(homeless, "address", _copyWith(_address2, "city", city))) === homeless];
let _tags, _old, _new, _copy;
export const tagged = user == null || (_tags = user.tags) == null || ArrayBuffer.isView(_tags) && _tags.length <= 1 || (_old = _tags[1], _new = _old.toUpperCase(), Object.is(_old, _new)) ? user : _isPlain(user) && _isPlainArray(_tags) ? (_copy = _tags.slice(), _copy[1] = _new, {
  ...user,
  tags: _copy
}) : _copyWith(user, "tags", _copyWith(_tags, 1, _new));
let _address3, _old2, _new2;
export const notCalled = homeless == null || (_address3 = homeless.address) == null || (_old2 = _address3.zip, _new2 = (() => {
  throw new Error("called");
})(_old2), Object.is(_old2, _new2)) ? homeless : _isPlain(homeless) && _isPlain(_address3) ? {
  ...homeless,
  address: {
    ..._address3,
    zip: _new2
  }
} : _copyWith(homeless, "address", _copyWith(_address3, "zip", _new2));
