import { record } from "record.macro";

record<{ a: 1 }[]>();
