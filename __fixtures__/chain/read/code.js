import { chain } from "record.macro";

const user = { name: " Ada ", tags: ["x"], age: null, count: 0 };
const index = 0;

export const results = [
  chain(user, (u) => u.address.city.trim(), "unknown"),
  chain(user, (u) => u.name.trim().match(/A(d)/)[1]),
  chain(user, (u) => u.tags[index]),
  chain(user, (u) => u.age),
  chain(user, (u) => u.count, 1),
  chain(null, (u) => u, "base"),
  chain(user, (u) => u.tags.map((u) => u + u)),
];
