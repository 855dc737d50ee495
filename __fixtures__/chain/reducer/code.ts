import { removeIn, setIn, updateIn } from "record.macro";

interface State { todos: { id: number; done: boolean }[]; users: Map<number, { name: string }>; form: { error?: string } }

const toggle = (state: State, id: number) => updateIn(state, (s) => s.todos.find((todo) => todo.id === id).done, (done) => !done);
const rename = (state: State, id: number, name: string) => setIn(state, (s) => s.users.get(id).name, name);
const signOut = (state: State, id: number) => removeIn(state, (s) => s.users.get(id));
const undo = (state: State) => removeIn(state, (s) => s.todos.at(-1));
function dismiss(state: State) {
  // Stays above the statements.
  return removeIn(state, (s) => s.form.error);
}

const state: State = { todos: [{ id: 1, done: false }], users: new Map([[1, { name: "Ada" }]]), form: { error: "Offline" } };
export const changed = [toggle(state, 1).todos, rename(state, 1, "Bo").users, signOut(state, 1).users, undo(state).todos, dismiss(state).form];
export const unchanged = [toggle(state, 2), rename(state, 2, "Bo"), signOut(state, 2)].map((next) => next === state);
export const input = state;
