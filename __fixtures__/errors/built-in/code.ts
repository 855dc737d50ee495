import { record } from "record.macro";

record<Map<string, number>>();
