import { record } from "record.macro";

record<{ id: number }>({ treshold: 3 });
