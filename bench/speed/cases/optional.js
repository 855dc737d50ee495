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
};

for (const one of Object.values(cases)) one.widths = [undefined];

module.exports = cases;
