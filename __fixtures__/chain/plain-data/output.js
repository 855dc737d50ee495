const rename = (state, name) => {
  if (state == null) return state;
  const _user = state.user;
  if (_user == null || Object.is(_user.name, name)) return state;
  return {
    ...state,
    user: {
      ..._user,
      name
    }
  };
};
const finish = (state, index) => {
  if (state == null) return state;
  const _todos = state.todos;
  if (_todos == null) return state;
  const _item = typeof index === "number" || {}.hasOwnProperty.call(_todos, index) ? _todos[index] : void 0;
  if (_item == null || Object.is(_item.done, true)) return state;
  const _next = {
    ..._item,
    done: true
  };
  let _copy;
  return {
    ...state,
    todos: Array.isArray(_todos) ? (_copy = _todos.slice(), _copy[index] = _next, _copy) : {
      ..._todos,
      [index]: _next
    }
  };
};
const toggle = (state, id) => {
  if (state == null) return state;
  const _todos2 = state.todos;
  if (_todos2 == null) return state;
  const _index = _todos2.findIndex(todo => todo.id === id);
  if (_index < 0) return state;
  const _item2 = _todos2[_index];
  if (_item2 == null) return state;
  const _old = _item2.done;
  const _new = !_old;
  if (Object.is(_old, _new)) return state;
  const _copy2 = _todos2.slice();
  _copy2[_index] = {
    ..._item2,
    done: _new
  };
  return {
    ...state,
    todos: _copy2
  };
};
const count = (state, page) => {
  if (state == null) return state;
  const _views = state.views;
  if (_views == null || Array.isArray(_views) && page !== page >>> 0 && page !== `${page >>> 0}`) return state;
  const _old2 = typeof page === "number" || {}.hasOwnProperty.call(_views, page) ? _views[page] : void 0;
  const _start = _old2 ?? 0;
  const _new2 = _start + 1;
  if (Object.is(_old2, _new2)) return state;
  let _copy3;
  return {
    ...state,
    views: Array.isArray(_views) ? (_copy3 = _views.slice(), _copy3[page] = _new2, _copy3) : {
      ..._views,
      [page]: _new2
    }
  };
};
const label = (state, id) => {
  if (state == null) return state;
  const _byId = state.byId;
  if (_byId == null || Object.is(_byId.get(id), "new")) return state;
  return {
    ...state,
    byId: new Map(_byId).set(id, "new")
  };
};
const dropFirst = state => {
  if (state == null) return state;
  const _todos3 = state.todos;
  if (_todos3 == null || (Array.isArray(_todos3) ? 0 >= _todos3.length : !{}.hasOwnProperty.call(_todos3, 0))) return state;
  let _copy4, _copy5;
  return {
    ...state,
    todos: Array.isArray(_todos3) ? (_copy4 = _todos3.slice(), _copy4.splice(0, 1), _copy4) : (_copy5 = {
      ..._todos3
    }, delete _copy5[0], _copy5)
  };
};
const dropNote = state => {
  if (state == null) return state;
  const _user2 = state.user;
  if (_user2 == null || !{}.hasOwnProperty.call(_user2, "note")) return state;
  const _copy6 = {
    ..._user2
  };
  delete _copy6["note"];
  return {
    ...state,
    user: _copy6
  };
};
const state = {
  user: {
    name: "Ada",
    note: "Hi"
  },
  todos: [{
    id: 1,
    done: false
  }],
  views: {},
  byId: new Map()
};
export const users = [rename(state, "Grace").user, dropNote(state).user];
export const todos = [finish(state, 0).todos, toggle(state, 1).todos, dropFirst(state).todos];
export const missing = [finish(state, -1), toggle(state, 2)].map(next => next === state);
export const views = count(count(state, "__proto__"), "__proto__").views;
export const byId = label(state, 7).byId;
