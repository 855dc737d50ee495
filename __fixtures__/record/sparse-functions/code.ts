import { record } from "record.macro";

/** @sparse */
interface Query { table: string; limit?: number; after?: string | null; desc?: boolean }
const Query = record<Query>();
const wider = { desc: false, extra: 1, limit: undefined, after: null, table: "users" };

export const narrowed = Query.make(wider);
export const updated = Query.update(narrowed, { desc: undefined, limit: 0 });
export const merged = Query.merge(narrowed, { desc: undefined, limit: 0 });
export const inherited = Query.make(Object.create({ table: "by name", limit: 5 }));
