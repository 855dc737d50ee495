import { schema } from "record.macro";
import type { Email, Int, Max, Min, Trim } from "record.macro/rules";

type Title = string & Trim & Min<1, "Enter a title"> & Max<255>;
interface Order { mail: string & Email; lines: { title: Title; count: number & Int }[] & Min<1> }
const { validate } = schema<Order>({ fields: { mail: { message: "Enter an address" } } });

export const valid = validate({ mail: "ada@example.com", lines: [{ title: " Tea ", count: 2 }] });
export const faulty = validate({ lines: [{ title: " ", count: 0.5 }] });
