import { record } from "record.macro";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import type { check, translate } from "./nowhere";

enum Size { Small, Medium, Large }
type Tone = "warm" | "cold";
interface Holder<T> { value: T }
const middle = { b: 1 };
const spread = { c: 1, ...middle, a: 1 };
const shared = { id: z.string() };
const Spread = z.object({ q: z.string(), ...shared, a: z.string() });
const Old = z3.object({ z: z3.string(), a: z3.string().optional() }).extend({ m: z3.string() });
const guarded = () => z.object({ name: z.string().min(1, translate("required")).refine((name) => check(name)) });

export const ofSpread = record<typeof spread>().keys;
export const ofSchemas = [record<z.infer<typeof Spread>>().keys, record<z3.infer<typeof Old>>().keys];
export const ofEnumNames = record<Record<keyof typeof Size, 1>>().keys;
export const choices = [record<Holder<Tone>>().fields[0].choices, record<Record<"a", Tone>>().fields[0].choices];
export const despiteMissingValidator = record<z.infer<ReturnType<typeof guarded>>>().keys;
