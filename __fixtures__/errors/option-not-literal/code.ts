import { record } from "record.macro";

const limit = 3;
record<{ id: number }>({ threshold: limit });
