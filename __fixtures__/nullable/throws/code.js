import { Nullable } from "record.macro";

const users = new Map([[1, "Ada"]]);
const failure = (run) => { try { return run(); } catch (error) { return `${error.name}: ${error.message}`; } };

export const results = [
  Nullable.getOrThrow(users.get(1)),
  failure(() => Nullable.getExn(users.get(2))),
  failure((id = 3) => Nullable.getOrThrow(users.get(id), `No user ${id}`)),
  failure(() => [null].map((value) => value).forEach((value) => (0, Nullable.getOrThrow)(value))),
];
