import { record } from "record.macro";
import type { ComponentProps } from "react";
import { z } from "zod";
import type { Account } from "./account";

const Schema = z.object({ name: z.string(), age: z.number().optional(), id: z.string() });

export const button = record<ComponentProps<"button">>().make({ type: "submit", "aria-label": "Save" });
export const inferred = record<z.infer<typeof Schema>>().make({ id: "1", name: "Ada" });
const Extended = Schema.extend({ nick: z.string().optional(), city: z.string() });
export const extended = record<z.infer<typeof Extended>>().keys;
export const imported = record<Account>().make({ owner: "Ada", id: 1 });
