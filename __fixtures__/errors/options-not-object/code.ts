import { record } from "record.macro";

const options = { threshold: 1 };
record<{ id: number }>(options);
