import { asList as _asList, canSpread as _canSpread, copyWithItem as _copyWithItem, copyWith as _copyWith, asMap as _asMap, copyMap as _copyMap, copyWithoutEntry as _copyWithoutEntry, copyWithout as _copyWithout } from "record.macro/runtime";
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
  return _canSpread(state) && _canSpread(_item) ? {
    ...state,
    todos: _copyWithItem(_todos, _index, {
      ..._item,
      done: _new
    })
  } : _copyWith(state, "todos", _copyWithItem(_todos, _index, _copyWith(_item, "done", _new)));
};
const rename = (state, id, name) => {
  if (state == null) return state;
  const _users = _asMap(state.users);
  if (_users == null) return state;
  const _item2 = _users.get(id);
  if (_item2 == null || Object.is(_item2.name, name)) return state;
  return _canSpread(state) && _canSpread(_item2) ? {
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
  return _canSpread(state) ? {
    ...state,
    users: _copyWithoutEntry(_users2, id)
  } : _copyWith(state, "users", _copyWithoutEntry(_users2, id));
};
const undo = state => {
  if (state == null) return state;
  const _todos2 = _asList(state.todos);
  if (_todos2 == null) return state;
  const _index2 = _todos2.length - 1;
  if (_index2 < 0) return state;
  return _canSpread(state) ? {
    ...state,
    todos: _copyWithout(_todos2, _index2)
  } : _copyWith(state, "todos", _copyWithout(_todos2, _index2));
};
function dismiss(state) {
  // Stays above the statements.
  if (state == null) return state;
  const _form = state.form;
  if (_form == null || !{}.hasOwnProperty.call(_form, "error")) return state;
  return _canSpread(state) ? {
    ...state,
    form: _copyWithout(_form, "error")
  } : _copyWith(state, "form", _copyWithout(_form, "error"));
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
