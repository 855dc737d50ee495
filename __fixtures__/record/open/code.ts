import { record } from "record.macro";

const Headers = record<{ host: string; accept?: string; [name: string]: string | undefined }>();
const trace = undefined as string | undefined;

export const made = Headers.make({ via: "proxy", host: "a", trace });
export const parsed = Headers.make(JSON.parse('{ "z": "1", "__proto__": "data", "host": "b" }'));
export const updated = Headers.update(made, { via: undefined, age: "3" });
export const listed = [Headers.keys, Headers.entries(parsed)];
