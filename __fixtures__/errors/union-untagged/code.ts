import { record } from "record.macro";

record<{ a: string } | { b: string } | { kind?: "c" }>();
