import { chain, orElse, setIn, updateIn } from "record.macro";

const blank = { city: "", zip: "" };
const move = (user, city) => setIn(user, (u) => orElse(u.address, blank).city, city);
const count = (counts, word) => updateIn(counts, (c) => orElse(c[word], 0), (n) => n + 1);
const buy = (lines, sku) => updateIn(lines, (l) => orElse(l.find((line) => line.sku === sku), { sku, n: 0 }).n, (n) => n + 1);

export const moved = [move({}, "Paris"), move({}, ""), move({ address: { city: "Rome", zip: "1" } }, "Paris"), blank];
export const counted = ["a", "constructor", "a"].reduce(count, {});
export const bought = ["a", "b", "a"].reduce(buy, []);
export const read = [chain({}, (u) => orElse(u.address, blank).zip), chain(null, (u) => orElse(u.tags, []))];
