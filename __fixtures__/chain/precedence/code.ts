import { chain, Nullable } from "record.macro";

const box = { zero: 0, none: null as number | null, later: Promise.resolve(5) };

export const results = [
  chain(box, (b) => b.zero) || "or",
  chain(box, (b) => b.none, box.zero || 7),
  -chain(box, (b) => b.none, 2),
  !chain(box, (b) => b.none),
  typeof chain(box, (b) => b.none),
  chain(box.none || box, (b) => b.zero),
  chain(box, (b) => b.none, 1.5).toFixed(),
  Nullable.isNullable(box.zero || null) === true,
];
export const awaited = (async () => [await chain(box, (b) => b.later), chain(await box, (b) => b.zero)])();
