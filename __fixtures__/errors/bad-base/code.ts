import { record } from "record.macro";

type Either = { a: 1 } | { b: 1 };
interface A extends Either { x: 1 }
record<A>();
