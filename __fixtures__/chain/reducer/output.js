function _asList(value) {
  if (value == null || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  throw new TypeError(`A path can write through find and at only in an array, not in this ${{}.toString.call(value).slice(8, -1)}.`);
}
function _isPlain(object) {
  return Object.getPrototypeOf(object) === Object.prototype;
}
function _isPlainArray(array) {
  // A named property, which slice would drop, adds a value. A hole could hide it.
  return Object.getPrototypeOf(array) === Array.prototype && Object.values(array).length === array.length && !array.includes(void 0) && Object.getOwnPropertySymbols(array).length === 0;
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
function _asMap(value) {
  if (value == null || value[Symbol.toStringTag] === "Map") return value;
  throw new TypeError(`A path can write through get only in a Map, not in this ${{}.toString.call(value).slice(8, -1)}.`);
}
function _copyMap(map) {
  const copy = new Map(map);
  if (Object.getPrototypeOf(map) === Map.prototype && Reflect.ownKeys(map).length === 0) return copy;
  _copyOf(map, copy);
  if ([copy.set, copy.delete].every(method => /\[native code]/.test(method))) return copy;
  throw new TypeError("Cannot copy a Map that has a set or delete method of its own. Set a new one in its place.");
}
function _withoutEntry(map, key) {
  const copy = _copyMap(map);
  copy.delete(key);
  return copy;
}
function _without(object, key) {
  if (_isPlain(object)) {
    const {
      [key]: removed,
      ...rest
    } = object;
    return rest;
  }
  const index = Array.isArray(object) && _isIndex(key) ? Number(key) : -1;
  if (index >= 0 && _isPlainArray(object)) {
    const items = object.slice();
    items.splice(index, 1);
    return items;
  }
  const copy = _copyOf(object);
  if (index >= 0) {
    [].copyWithin.call(copy, index, index + 1).length--;
  } else if (!Reflect.deleteProperty(copy, key)) {
    throw new TypeError(`Cannot remove ${key} from this ${{}.toString.call(object).slice(8, -1)}. Set a new one in its place.`);
  }
  return copy;
}
function _isIndex(key) {
  return typeof key === "number" ? key >>> 0 === key : /^(0|[1-9]\d*)$/.test(String(key));
}
const toggle = (state, id) => {
  if (state == null) return state;
  const _todos = _asList(state.todos);
  if (_todos == null) return state;
  const _index = _todos.findIndex(todo => todo.id === id);
  if (_index < 0) return state;
  const _item = _todos[_index];
  if (_item == null) return state;
  const _old = _item.done;
  const _new = !_old;
  if (Object.is(_old, _new)) return state;
  if (_isPlain(state) && _isPlainArray(_todos) && _isPlain(_item)) {
    const _copy = _todos.slice();
    _copy[_index] = {
      ..._item,
      done: _new
    };
    return {
      ...state,
      todos: _copy
    };
  }
  return _copyWith(state, "todos", _copyWith(_todos, _index, _copyWith(_item, "done", _new)));
};
const rename = (state, id, name) => {
  if (state == null) return state;
  const _users = _asMap(state.users);
  if (_users == null) return state;
  const _item2 = _users.get(id);
  if (_item2 == null || Object.is(_item2.name, name)) return state;
  return _isPlain(state) && _isPlain(_item2) ? {
    ...state,
    users: _copyMap(_users).set(id, {
      ..._item2,
      name
    })
  } : _copyWith(state, "users", _copyMap(_users).set(id, _copyWith(_item2, "name", name)));
};
const signOut = (state, id) => {
  if (state == null) return state;
  const _users2 = _asMap(state.users);
  if (_users2 == null || !_users2.has(id)) return state;
  return _isPlain(state) ? {
    ...state,
    users: _withoutEntry(_users2, id)
  } : _copyWith(state, "users", _withoutEntry(_users2, id));
};
const undo = state => {
  if (state == null) return state;
  const _todos2 = _asList(state.todos);
  if (_todos2 == null) return state;
  const _index2 = _todos2.length - 1;
  if (_index2 < 0) return state;
  if (_isPlain(state) && _isPlainArray(_todos2)) {
    const _copy2 = _todos2.slice();
    _copy2.splice(_index2, 1);
    return {
      ...state,
      todos: _copy2
    };
  }
  return _copyWith(state, "todos", _without(_todos2, _index2));
};
function dismiss(state) {
  // Stays above the statements.
  if (state == null) return state;
  const _form = state.form;
  if (_form == null || !{}.hasOwnProperty.call(_form, "error")) return state;
  return _isPlain(state) ? {
    ...state,
    form: _without(_form, "error")
  } : _copyWith(state, "form", _without(_form, "error"));
}
const state = {
  todos: [{
    id: 1,
    done: false
  }],
  users: new Map([[1, {
    name: "Ada"
  }]]),
  form: {
    error: "Offline"
  }
};
export const changed = [toggle(state, 1).todos, rename(state, 1, "Bo").users, signOut(state, 1).users, undo(state).todos, dismiss(state).form];
export const unchanged = [toggle(state, 2), rename(state, 2, "Bo"), signOut(state, 2)].map(next => next === state);
export const input = state;
