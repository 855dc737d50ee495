import { Nullable } from "record.macro";

const all = (v, w) => [
  Nullable.isNullable(v),
  Nullable.getOr(v, "or"),
  Nullable.map(v, (n) => n + 1),
  Nullable.flatMap(v, String),
  Nullable.mapOr(v, "or", (n) => n + 2),
  Nullable.forEach(v, (n) => { seen.push(n); }),
  Nullable.toOption(v),
  Nullable.toNull(v),
  [Nullable.make(v), Nullable.fromOption(v), Nullable.getUnsafe(v)],
  Nullable.equal(v, w, (a, b) => a === b),
  Nullable.compare(v, w, (a, b) => a - b),
];
export const seen = [];
export const results = [all(0, 5), all(null, undefined), all(undefined, 1), all(1, null)];
