import { schema } from "record.macro";

interface Cart { id: `cart-${number}`; items: { sku: string; count: number }[]; placed?: Date }
const { validate } = schema<Cart>();

export const valid = validate({ items: [{ count: 1, sku: "a", other: 1 }], id: "cart-1" });
export const faulty = validate({ id: "1", items: [{ sku: "a" }, null], placed: "today" });
