import { equals } from "record.macro";

interface Doc { id: number; at?: Date; tags: string[]; meta: Record<string, number | undefined>; seen?: Map<string, number> }
const doc: Doc = { id: NaN, at: new Date(1), tags: ["a"], meta: { x: undefined } };
const same = equals<Doc>();

export const results = [
  equals<Doc>(doc, { id: NaN, at: new Date(1), tags: ["a"], meta: {}, seen: undefined }),
  same(doc, { ...doc, at: undefined }),
  same(doc, { ...doc, tags: ["a", "b"] }),
  same({ ...doc, seen: new Map() }, { ...doc, seen: new Map() }),
];
