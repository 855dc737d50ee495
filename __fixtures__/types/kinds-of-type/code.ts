import { record } from "record.macro";
import type { Unknown } from "./nowhere";

interface Box<T = string> { value: T; label?: string }
interface Tree { children: Tree[]; parent?: Tree }
interface Members { get size(): number; set size(value: number); clear(): void; other?: Unknown }
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
type Choose<T> = T extends string ? { text: T } : { data: T };
class Data { id = 0; constructor(public name?: string) {} static count = 0; }
const unrelated: number = "a type error";

function box<T>(value: T) {
  return record<Box<T>>().make({ value });
}
function local() {
  type Box = { inner: number };
  return record<Box>().keys;
}

export const results = [
  record<Box>().keys,
  box(1),
  local(),
  record<Tree>().keys,
  record<Members>().keys,
  record<Extract<Shape, { kind: "square" }>>().keys,
  record<Choose<"a">>().keys,
  record<Data>().keys,
  record<{ a: string | undefined }>({ layout: "sparse" }).make({ a: undefined }),
];
