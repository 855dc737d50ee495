// An order with five items, as each contender declares it. `schema` serves zod and valibot, imported as `s`.
const ORDER = {
  type: `interface Row {
    id: number;
    state: "open" | "paid" | "sent";
    customer: { name: string; email?: string; age: number; isMember: boolean };
    items: { sku: string; price: number; count: number; note?: string }[];
    tags: string[];
  }`,
  schema: `s.object({
    id: s.number(),
    state: oneOf(["open", "paid", "sent"]),
    customer: s.object({ name: s.string(), email: s.optional(s.string()), age: s.number(), isMember: s.boolean() }),
    items: s.array(s.object({ sku: s.string(), price: s.number(), count: s.number(), note: s.optional(s.string()) })),
    tags: s.array(s.string()),
  })`,
};

const sampleOrder = ({ integer }) => ({
  id: integer(1000),
  state: ["open", "paid", "sent"][integer(3)],
  customer: { name: "Ada", email: "ada@example.com", age: integer(100), isMember: true },
  items: Array.from({ length: 5 }, (_, index) => ({
    sku: `A${index}`,
    price: integer(100) + 0.5,
    count: 1,
    note: "gift",
  })),
  tags: ["new", "web", "eu"],
});

module.exports = { ORDER, sampleOrder };
