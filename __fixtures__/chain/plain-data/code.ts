import { orElse, removeIn, setIn, updateIn } from "record.macro";

interface State {
  user: { name: string; note?: string };
  todos: { id: number; done: boolean }[];
  views: Record<string, number>;
  byId: Map<number, string>;
}

const rename = (state: State, name: string) => setIn(state, (s) => s.user.name, name);
const finish = (state: State, index: number) => setIn(state, (s) => s.todos[index].done, true);
const toggle = (state: State, id: number) =>
  updateIn(state, (s) => s.todos.find((todo) => todo.id === id).done, (done) => !done);
const count = (state: State, page: string) => updateIn(state, (s) => orElse(s.views[page], 0), (n) => n + 1);
const label = (state: State, id: number) => setIn(state, (s) => s.byId.get(id), "new");
const dropFirst = (state: State) => removeIn(state, (s) => s.todos[0]);
const dropNote = (state: State) => removeIn(state, (s) => s.user.note);

const state: State = { user: { name: "Ada", note: "Hi" }, todos: [{ id: 1, done: false }], views: {}, byId: new Map() };

export const users = [rename(state, "Grace").user, dropNote(state).user];
export const todos = [finish(state, 0).todos, toggle(state, 1).todos, dropFirst(state).todos];
export const missing = [finish(state, -1), toggle(state, 2)].map((next) => next === state);
export const views = count(count(state, "__proto__"), "__proto__").views;
export const byId = label(state, 7).byId;
