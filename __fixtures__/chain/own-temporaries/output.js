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
const bump = node => {
  const _next = node.next;
  const _next2 = _next == null ? _next : bump(_next);
  const _base = node == null || Object.is(node.next, _next2) ? node : _isPlain(node) ? {
    ...node,
    next: _next2
  } : _copyWith(node, "next", _next2);
  if (_base == null) return _base;
  const _box = _base.box;
  if (_box == null) return _base;
  const _old = _box.n;
  const _new = _old + 1;
  if (Object.is(_old, _new)) return _base;
  return _isPlain(_base) && _isPlain(_box) ? {
    ..._base,
    box: {
      ..._box,
      n: _new
    }
  } : _copyWith(_base, "box", _copyWith(_box, "n", _new));
};
export const recursive = bump({
  box: {
    n: 1
  },
  next: {
    box: {
      n: 10
    }
  }
});
const readers = [];
let _n;
for (const box of [{
  n: 1
}, {
  n: 2
}]) readers.push((_n = box.n, _n == null ? _n : (n => () => n)(_n)));
export const perTurn = readers.map(read => read());
let made = 0;
class Nested {
  depth = (() => {
    const _value = ++made;
    return (_value < 3 ? new Nested().depth : 0) * 10 + _value;
  })();
}
export const perInstance = new Nested().depth;
