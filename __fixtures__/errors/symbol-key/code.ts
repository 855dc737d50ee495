import { record } from "record.macro";

const secret = Symbol();
record<{ id: 1; [secret]: string }>();
