import { chain, Nullable } from "record.macro";

const counter = { n: 1, read() { return this?.n; }, inner: { n: 2, read() { return this.n; } } };

export const kept = [chain(counter, (c) => c.inner.read()), chain(counter, (c) => (c.read as () => number)())];
export const plainCall = chain(counter.read, (read) => read(), "no receiver");
export const notGained = Nullable.getUnsafe(counter.read)();
export const casts = chain(counter, (c) => (c!.inner as { n: number })?.n!);
