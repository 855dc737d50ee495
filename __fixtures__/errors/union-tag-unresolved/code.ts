import { record } from "record.macro";

record<{ kind: Kind.A } | { kind: "b" }>();
