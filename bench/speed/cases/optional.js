const { faster, notBehind, within } = require("../goals");

const sometimes = ({ random }, value) => (random() < 0.85 ? value : random() < 0.5 ? null : undefined);

function user(data) {
  const id = data.integer(100);
  const address = sometimes(data, {
    street: "High Street",
    city: sometimes(data, `City ${id}`),
    zip: "N1",
    floor: id,
  });
  const account = sometimes(data, { plan: "free", address, seats: 1, isActive: true });
  const orders = Array.from({ length: 5 }, (_, index) => ({
    sku: `A${index}`,
    count: 1,
    price: id,
    isSent: false,
  }));
  return data.shaped({ id, name: "Ada", age: sometimes(data, id), account, orders });
}

const RESCRIPT_USER = `type address = { city: Nullable.t<string> }
  type account = { address: Nullable.t<address> }
  type user = { age: Nullable.t<int>, account: Nullable.t<account> }`;

function drafts(change) {
  const drafted = (name, from) => ({
    js: `import { ${name} } from "${from}"; export const run = (user, value) => ${name}(user, (draft) => { ${change} });`,
    goal: faster(15),
  });
  return { immer: drafted("produce", "immer"), mutative: drafted("create", "mutative") };
}

const TODOS = 100;
const ACTIONS = ["add", "toggle", "edit", "remove"];

function todoInput(data) {
  const todo = (id) => ({
    id,
    title: `Task ${id}`,
    done: id % 3 === 0,
    details: { note: "", priority: id % 5 },
  });
  const state = { filter: "all", todos: Array.from({ length: TODOS }, (_, id) => todo(id)) };
  const action = { type: ACTIONS[data.integer(ACTIONS.length)], id: data.integer(TODOS), note: "Soon" };
  return [data.shaped(state), { ...action, todo: data.shaped(todo(TODOS)) }];
}

/** A reducer, from the body of each of its cases. */
const reducer = (bodies) => `(state, action) => {
  switch (action.type) { ${ACTIONS.map((type) => `case "${type}": { ${bodies[type]} }`).join("\n")} }
}`;

// Freezing is off, as it is for the other contenders.
const draftReducer = (setUp, call, goal) => ({
  js: `${setUp}
    const change = ${reducer({
      add: "state.todos.push(action.todo); return;",
      toggle:
        "const todo = state.todos.find((todo) => todo.id === action.id); if (todo) todo.done = !todo.done; return;",
      edit: "const todo = state.todos.find((todo) => todo.id === action.id); if (todo) todo.details.note = action.note; return;",
      remove:
        "const index = state.todos.findIndex((todo) => todo.id === action.id); if (index >= 0) state.todos.splice(index, 1); return;",
    })};
    export const run = (state, action) => ${call}(state, (draft) => change(draft, action));`,
  goal,
});

const withCopiedTodos = (change) => `const index = state.todos.findIndex((todo) => todo.id === action.id);
  if (index < 0) return state;
  const todos = state.todos.slice(), todo = todos[index];
  ${change};
  return { ...state, todos };`;

const ADD_BY_HAND = "return { ...state, todos: [...state.todos, action.todo] };";

const cases = {
  chain: {
    title: "`chain` of three steps",
    input: (data) => [user(data)],
    contenders: () => ({
      inlined: {
        record: `import { chain } from "record.macro";
          export const run = (user) => chain(user, (u) => u.account.address.city, "unknown");`,
      },
      "hand-written": {
        js: 'export const run = (user) => user?.account?.address?.city ?? "unknown";',
        goal: within(5),
      },
      ReScript: {
        rescript: `${RESCRIPT_USER}
          let run = (user: Nullable.t<user>) => switch user {
          | Value({account: Value({address: Value({city: Value(city)})})}) => city
          | _ => "unknown"
          }`,
        goal: notBehind,
      },
      "lodash `get`": {
        js: 'import get from "lodash/get.js"; export const run = (user) => get(user, "account.address.city") ?? "unknown";',
      },
    }),
  },

  nullable: {
    title: "`Nullable.map`, then `getOr`",
    input: (data) => [user(data)],
    contenders: () => ({
      inlined: {
        record: `import { Nullable } from "record.macro";
          export const run = (user) => Nullable.getOr(Nullable.map(user.age, (age) => age + 1), 0);`,
      },
      "hand-written": {
        js: "export const run = (user) => { const age = user.age; return age == null ? 0 : age + 1; };",
        goal: within(5),
      },
      ReScript: {
        rescript: `${RESCRIPT_USER}\nlet run = user => user.age->Nullable.map(age => age + 1)->Nullable.getOr(0)`,
        goal: notBehind,
      },
    }),
  },

  "set-in": {
    title: "`setIn` through three objects",
    input: (data) => [user(data), `City ${data.integer(100)}`],
    contenders: () => ({
      inlined: {
        record: `import { setIn } from "record.macro";
          export const run = (user, city) => setIn(user, (u) => u.account.address.city, city);`,
      },
      "hand-written": {
        js: `export function run(user, city) {
          const account = user?.account, address = account?.address;
          if (address == null || address.city === city) return user;
          return { ...user, account: { ...account, address: { ...address, city } } };
        }`,
        goal: within(10),
      },
      ...drafts("const address = draft.account?.address; if (address) address.city = value;"),
    }),
  },

  "set-in-array": {
    title: "`setIn` through an array",
    input: (data) => [user(data), data.integer(6)],
    contenders: () => ({
      inlined: {
        record: `import { setIn } from "record.macro";
          export const run = (user, index) => setIn(user, (u) => u.orders[index].count, 2);`,
      },
      "hand-written": {
        js: `export function run(user, index) {
          const orders = user?.orders, order = orders?.[index];
          if (order == null || order.count === 2) return user;
          const copy = orders.slice();
          copy[index] = { ...order, count: 2 };
          return { ...user, orders: copy };
        }`,
        goal: within(10),
      },
      ...drafts("const order = draft.orders[value]; if (order) order.count = 2;"),
    }),
  },

  todos: {
    title: "A to-do reducer of 100 items: add, toggle by id, edit a nested field, remove",
    input: todoInput,
    contenders: () => ({
      inlined: {
        record: `import { removeIn, setIn, updateIn } from "record.macro";
          export const run = ${reducer({
            add: "return updateIn(state, (s) => s.todos, (todos) => [...todos, action.todo]);",
            toggle:
              "return updateIn(state, (s) => s.todos.find((todo) => todo.id === action.id).done, (done) => !done);",
            edit: "return setIn(state, (s) => s.todos.find((todo) => todo.id === action.id).details.note, action.note);",
            remove: "return removeIn(state, (s) => s.todos.find((todo) => todo.id === action.id));",
          })};`,
      },
      "hand-written": {
        js: `export const run = ${reducer({
          add: ADD_BY_HAND,
          toggle:
            "return { ...state, todos: state.todos.map((todo) => todo.id === action.id ? { ...todo, done: !todo.done } : todo) };",
          edit: `return { ...state, todos: state.todos.map((todo) =>
            todo.id === action.id ? { ...todo, details: { ...todo.details, note: action.note } } : todo) };`,
          remove: "return { ...state, todos: state.todos.filter((todo) => todo.id !== action.id) };",
        })};`,
        goal: within(10),
      },
      "hand-written, with `findIndex` and `slice`": {
        js: `export const run = ${reducer({
          add: ADD_BY_HAND,
          toggle: withCopiedTodos("todos[index] = { ...todo, done: !todo.done }"),
          edit: withCopiedTodos(
            "todos[index] = { ...todo, details: { ...todo.details, note: action.note } }",
          ),
          remove: withCopiedTodos("todos.splice(index, 1)"),
        })};`,
        goal: within(10),
      },
      immer: draftReducer(
        'import { produce, setAutoFreeze } from "immer"; setAutoFreeze(false);',
        "produce",
        faster(10),
      ),
      mutative: draftReducer('import { create } from "mutative";', "create", faster(5)),
    }),
  },
};

for (const one of Object.values(cases)) one.widths = [undefined];

module.exports = cases;
