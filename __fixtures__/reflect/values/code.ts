import { record } from "record.macro";

const Row = record<{ id: number; note?: string; owner: string | undefined; size?: number }>();
const row = Row.make({ size: 0, owner: undefined, id: 1 });

export const values = Row.values(row);
export const entries = Row.entries(row);
