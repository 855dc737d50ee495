import { equals } from "record.macro";

const same = equals<{ tags: Set<string>; byId: Map<number, { name: string }> }>();
const make = (name: string) => ({ tags: new Set(["a"]), byId: new Map([[1, { name }]]) });

export const results = [same(make("a"), make("a")), same(make("a"), make("b"))];
