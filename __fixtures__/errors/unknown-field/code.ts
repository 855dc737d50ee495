import { record } from "record.macro";

record<{ name: string; email?: string }>().make({ name: "Ada", emial: "a" });
