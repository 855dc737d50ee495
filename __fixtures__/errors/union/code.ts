import { record } from "record.macro";

record<{ kind: "a"; x: 1 } | { kind: "a" | "b"; y?: 1 } | { kind: "c" }>();
