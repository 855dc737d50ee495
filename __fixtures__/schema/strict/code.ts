import { schema } from "record.macro";
import type { Min } from "record.macro/rules";

const { validate } = schema<{ title: string & Min<1>; note?: string }>({ from: "json", strict: true, codes: true });

export const good = validate({ title: "Hello" });
export const faulty = validate({ title: "", note: null, id: 1 });
