import { record } from "record.macro";

interface Odd { constructor?: string; toString?: string; "aria-label"?: string; 0?: string; "</script>"?: string }
const Odd = record<Odd>();
const empty = {} as Odd;

export const made = Odd.make(empty);
export const copied = Odd.update(empty, { 0: "zero" } as never);
export const patched = [Odd.update(made, empty), Odd.merge(empty, empty)];
export const listed = Odd.entries(empty);
