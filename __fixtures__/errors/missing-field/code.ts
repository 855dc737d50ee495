import { record } from "record.macro";

record<{ id: number; name: string; email?: string }>().make({ email: "a" });
