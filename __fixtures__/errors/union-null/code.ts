import { record } from "record.macro";

record<{ kind: "a" } | null>();
