function _isPlain(object) {
  return globalThis.Object.getPrototypeOf(object) === globalThis.Object.prototype;
}
function _copyWith(object, key, value) {
  const copy = _copyOf(object);
  if (key !== "__proto__" && ({}.__lookupGetter__.call(copy, key) || {}.__lookupSetter__.call(copy, key))) {
    throw new TypeError(`Cannot write to the accessor ${String(key)} in a copy. Write to the field behind it.`);
  }
  const field = {}.hasOwnProperty.call(copy, key) ? { value } : { value, writable: true, enumerable: true, configurable: true };
  return globalThis.Object.defineProperty(copy, key, field);
}
function _copyOf(object, copy) {
  const { getPrototypeOf, setPrototypeOf, getOwnPropertyDescriptor, defineProperty } = globalThis.Object;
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
  const hasOnlyItems = isTyped && globalThis.Object.values(object).length === object.length;
  for (const key of hasOnlyItems ? globalThis.Object.getOwnPropertySymbols(object) : Reflect.ownKeys(object)) {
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
class Base {}
class Row {
  id = 0;
  constructor(record, Object = null) {
    this.record = record;
    this.Object = Object;
    this.id = (record == null || globalThis.Object.is(record.id, 2) ? record : _isPlain(record) ? {
      ...record,
      id: 2
    } : _copyWith(record, "id", 2)).id;
  }
}
function local() {
  let Status = /*#__PURE__*/function (Status) {
    Status[Status["keys"] = 3] = "keys";
    return Status;
  }({});
  return Status.keys;
}
const handlers = new Map();
export const results = [new Row({
  id: 1
}).id, local(), ["a"], handlers.size];
