import { chain, Nullable, setIn } from "record.macro";

export const log: string[] = [];
const note = <T>(name: string, value: T) => (log.push(name), value);
const data = { get list() { return note("read list", [{ n: 1 }]); } };

export const read = chain(note("base", data), (d) => d.list[note("key", 0)].n, note("lazy", 0));
export const written = setIn(note("base", { inner: data }), (d) => d.inner.list[note("key", 0)].n, note("value", 1)).inner === data;
export const mapped = Nullable.mapOr(note("value", 2), note("lazy", 0), (n) => n * n);
