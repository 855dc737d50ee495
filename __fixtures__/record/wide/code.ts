import { record } from "record.macro";

type Letter = "q" | "w" | "e" | "r" | "t" | "y";
type Wide = { id: number } & Partial<Record<`${Letter}${1 | 2 | 3}`, number>>;

export const { make, update, entries } = record<Wide>();
export const made = make({ ...{ y3: 1, e1: undefined, other: 2 }, id: 0, e2: 3 });
export const listed = entries(update(made, { q1: 4 }));
