function _canSpread(object) {
  return Object.getPrototypeOf(object) === Object.prototype;
}
function _copyWith(object, key, value) {
  const copy = _copyOf(object);
  const lookUp = {};
  if (key !== "__proto__" && (lookUp.__lookupGetter__.call(copy, key) || lookUp.__lookupSetter__.call(copy, key))) throw new TypeError(`Cannot write to the accessor ${String(key)} in a copy. Write to the field behind it.`);
  const field = _hasOwn(copy, key) ? { value } : { value, writable: true, enumerable: true, configurable: true };
  return Object.defineProperty(copy, key, field);
}
function _copyOf(object, entries) {
  const prototype = Object.getPrototypeOf(object);
  const tag = _tagOf(object);
  const isTyped = ArrayBuffer.isView(object) && tag !== "DataView";
  if (!entries && !isTyped && !Array.isArray(object)) {
    if (!prototype || !Object.getPrototypeOf(prototype)) return Object.setPrototypeOf({
      ...object
    }, prototype);
    if (tag !== "Object") _refuseCopy(object, "its content is not in its fields");
  }
  const classes = _classesOf(object);
  const BuiltIn = classes.filter(({ name }) => name === tag).pop();
  let copy = entries ?? {};
  if (isTyped && BuiltIn) copy = new BuiltIn(object);
  if (Array.isArray(object)) copy = [].concat(object);
  // A typed array has a key for each item, and those are slow to list.
  const hasOnlyItems = isTyped && Object.values(object).length === object.length;
  const isInstance = tag === "Object" || prototype !== BuiltIn?.prototype;
  for (const key of hasOnlyItems ? Object.getOwnPropertySymbols(object) : Reflect.ownKeys(object)) {
    if (_hasOwn(copy, key)) continue;
    const field = Object.getOwnPropertyDescriptor(object, key);
    // A proxy, such as a draft of immer's, describes the value behind it. A read gives the one that it guards.
    if ("value" in field) Object.assign(field, { value: object[key], writable: true });
    // Libraries mark a plain array or Map with hidden properties, as MobX and Vue do.
    if (!isInstance && !field.enumerable || entries && _isFreezeGuard(object, key)) continue;
    const tie = _tieOf(object, key, field, classes);
    if (tie) _refuseCopy(object, `its ${String(key)} is ${tie}`);
    Object.defineProperty(copy, key, {
      ...field,
      configurable: true
    });
  }
  Object.setPrototypeOf(copy, prototype);
  if (isInstance && _hasPrivateFields(object, copy, classes)) _refuseCopy(object, "it has private fields");
  return copy;
}
function _hasOwn(object, key) {
  return {}.hasOwnProperty.call(object, key);
}
function _tagOf(value) {
  return {}.toString.call(value).slice(8, -1);
}
function _refuseCopy(object, cause) {
  const name = object.constructor?.name || _tagOf(object);
  throw new TypeError(`Cannot copy this ${name}: ${cause}. Set a new one in its place.`);
}
function _classesOf(object) {
  const prototype = Object.getPrototypeOf(object);
  if (!prototype) return [];
  const rest = _classesOf(prototype);
  return typeof prototype.constructor === "function" ? [prototype.constructor, ...rest] : rest;
}
function _isFreezeGuard(map, key) {
  return Object.isFrozen(map) && ["set", "add", "clear", "delete"].includes(key) && typeof map[key] === "function";
}
function _tieOf(object, key, field, classes) {
  const value = field.value;
  if (!field.enumerable && typeof value === "object" && value) return "hidden state, which the copy would share";
  const isBound = "value" in field ? _isBoundMethod(object, key, value, classes) : _isClosedOver(field);
  return isBound ? "bound to the original" : void 0;
}
function _hasPrivateFields(object, copy, classes) {
  return classes.some(type => {
    const source = _sourceOf(type);
    // Compilers turn `#name` into a call such as `__privateAdd(this, …)`.
    if (_declaresPrivateName(source) || /(class_?|__)private[^(]*\(this,/i.test(source)) return true;
    return _storesAside(source) && _needsSideStore(object, copy, type);
  });
}
function _isBoundMethod(object, key, value, classes) {
  if (typeof value !== "function" || value.prototype) return false;
  const method = Object.getPrototypeOf(object)?.[key];
  if (value.name === `bound ${method?.name}`) return true;
  // Only its source shows that an arrow holds on to `this`, and only that of the class shows whose `this` it is.
  const source = _sourceOf(value);
  return /^(async\s*)?(\(|[\w$]+\s*=>)[^]*\bthis\b/.test(source) && classes.some(type => _sourceOf(type).includes(source));
}
function _isClosedOver(field) {
  if (!field.set) return false;
  let readsReceiver = false;
  _attempt(() => field.get?.call(new Proxy({}, {
    get: () => void (readsReceiver = true)
  })));
  return !readsReceiver;
}
function _sourceOf(code) {
  return typeof code === "function" ? Function.prototype.toString.call(code) : "";
}
function _declaresPrivateName(source) {
  if (!source.includes(".#")) return false;
  const names = source.matchAll(/(\.|\bstatic\s*(?:async|get|set)?[\s*]*)?(#[\w$\u0080-\uffff]+)/g);
  return [...names].some(([, before, name]) => !before && source.includes(`.${name}`));
}
function _storesAside(source) {
  return source.replace(/Reflect\./g, "").includes(".set(this,");
}
function _needsSideStore(object, copy, type) {
  const members = [type, type.prototype ?? {}].flatMap(owner => Object.entries(Object.getOwnPropertyDescriptors(owner))).filter(([name]) => name !== "constructor");
  const methods = members.flatMap(([, member]) => Object.values(member).map(_sourceOf));
  if (_storesAside(methods.reduce((rest, method) => rest.replace(method, ""), _sourceOf(type)))) return true;
  const lacks = (owner, name) => _attempt(() => owner[name]) === void 0;
  // An heir of the copy takes whatever a getter caches.
  const heir = Object.create(copy);
  return members.some(([name, member]) => member.get !== void 0 && lacks(heir, name) && !lacks(object, name));
}
function _attempt(read) {
  try {
    return read();
  } catch {
    return void 0;
  }
}
function _copyWithItem(object, key, value) {
  if (typeof key !== "number" || !_canSlice(object)) return _copyWith(object, key, value);
  const copy = object.slice();
  copy[key] = value;
  return copy;
}
function _canSlice(list) {
  // A named property, which `slice` would drop, adds a value. A hole could hide it.
  return Object.getPrototypeOf(list) === Array.prototype && Object.values(list).length === list.length && !list.includes(void 0) && Object.getOwnPropertySymbols(list).length === 0;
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
export const moved = user == null || (_address = user.address) == null || Object.is(_address.city, city) ? user : _canSpread(user) && _canSpread(_address) ? {
  ...user,
  address: {
    ..._address,
    city
  }
} : _copyWith(user, "address", _copyWith(_address, "city", city));
export const shares = moved.tags === user.tags;
let _address2;
export const unchanged = [(user == null || Object.is(user.name, "Ada") ? user : _canSpread(user) ? {
  ...user,
  name: "Ada"
} : _copyWith(user, "name", "Ada")) === user, (homeless == null || (_address2 = homeless.address) == null || Object.is(_address2.city, city) ? homeless : _canSpread(homeless) && _canSpread(_address2) ? {
  ...homeless,
  address: {
    ..._address2,
    city
  }
} : _copyWith(homeless, "address", _copyWith(_address2, "city", city))) === homeless];
let _tags, _old, _new;
export const tagged = user == null || (_tags = user.tags) == null || ArrayBuffer.isView(_tags) && _tags.length <= 1 || (_old = _tags[1], _new = _old.toUpperCase(), Object.is(_old, _new)) ? user : _canSpread(user) ? {
  ...user,
  tags: _copyWithItem(_tags, 1, _new)
} : _copyWith(user, "tags", _copyWithItem(_tags, 1, _new));
let _address3, _old2, _new2;
export const notCalled = homeless == null || (_address3 = homeless.address) == null || (_old2 = _address3.zip, _new2 = (() => {
  throw new Error("called");
})(_old2), Object.is(_old2, _new2)) ? homeless : _canSpread(homeless) && _canSpread(_address3) ? {
  ...homeless,
  address: {
    ..._address3,
    zip: _new2
  }
} : _copyWith(homeless, "address", _copyWith(_address3, "zip", _new2));
