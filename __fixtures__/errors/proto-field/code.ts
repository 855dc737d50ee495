import { record } from "record.macro";

record<{ __proto__: string }>();
