import { record } from "record.macro";

record<string & { brand: 1 }>();
