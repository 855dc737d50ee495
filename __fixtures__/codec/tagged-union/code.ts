import { codec } from "record.macro";

type Shape = { kind: "circle"; radius: number } | { kind: "group"; parts: Shape[] };
const { decode } = codec<Shape>();
const failure = (json: unknown) => { try { return decode(json); } catch (error) { return String(error); } };

export const results = [
  decode({ kind: "group", parts: [{ kind: "circle", radius: 1, parts: [] }] }),
  failure({ kind: "group", parts: [{ kind: "oval" }] }),
];
