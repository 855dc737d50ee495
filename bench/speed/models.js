// The types that are validated, as each contender declares them. `schema` serves zod and valibot, imported as `s`.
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
  sury: `s.schema({
    id: s.number,
    state: s.union(["open", "paid", "sent"]),
    customer: { name: s.string, email: s.optional(s.string), age: s.number, isMember: s.boolean },
    items: s.array(s.schema({ sku: s.string, price: s.number, count: s.number, note: s.optional(s.string) })),
    tags: s.array(s.string),
  })`,
};

// The same order with ten rules. Each library tests an email address in its own way.
const RULED_ORDER = {
  type: `import type { Above, Email, Int, Max, Min, Pattern } from "record.macro/rules";
  interface Row {
    id: number & Int;
    state: "open" | "paid" | "sent";
    customer: { name: string & Min<1> & Max<100>; email?: string & Email; age: number; isMember: boolean };
    items: {
      sku: string & Pattern<"^[A-Z][0-9]+$">;
      price: number & Above<0>;
      count: number & Int & Min<1>;
      note?: string & Max<200>;
    }[] & Min<1>;
    tags: string[];
  }`,
  typia: `import type { tags } from "typia";
  interface Row {
    id: number & tags.Type<"int64">;
    state: "open" | "paid" | "sent";
    customer: {
      name: string & tags.MinLength<1> & tags.MaxLength<100>;
      email?: string & tags.Format<"email">;
      age: number;
      isMember: boolean;
    };
    items: {
      sku: string & tags.Pattern<"^[A-Z][0-9]+$">;
      price: number & tags.ExclusiveMinimum<0>;
      count: number & tags.Type<"int64"> & tags.Minimum<1>;
      note?: string & tags.MaxLength<200>;
    }[] & tags.MinItems<1>;
    tags: string[];
  }`,
  zod: `s.object({
    id: s.int(),
    state: oneOf(["open", "paid", "sent"]),
    customer: s.object({ name: s.string().min(1).max(100), email: s.email().optional(), age: s.number(), isMember: s.boolean() }),
    items: s.array(s.object({
      sku: s.string().regex(/^[A-Z][0-9]+$/),
      price: s.number().gt(0),
      count: s.int().min(1),
      note: s.string().max(200).optional(),
    })).min(1),
    tags: s.array(s.string()),
  })`,
  valibot: `s.object({
    id: s.pipe(s.number(), s.safeInteger()),
    state: oneOf(["open", "paid", "sent"]),
    customer: s.object({
      name: s.pipe(s.string(), s.minLength(1), s.maxLength(100)),
      email: s.optional(s.pipe(s.string(), s.email())),
      age: s.number(),
      isMember: s.boolean(),
    }),
    items: s.pipe(s.array(s.object({
      sku: s.pipe(s.string(), s.regex(/^[A-Z][0-9]+$/)),
      price: s.pipe(s.number(), s.gtValue(0)),
      count: s.pipe(s.number(), s.safeInteger(), s.minValue(1)),
      note: s.optional(s.pipe(s.string(), s.maxLength(200))),
    })), s.minLength(1)),
    tags: s.array(s.string()),
  })`,
  sury: `s.schema({
    id: s.integer,
    state: s.union(["open", "paid", "sent"]),
    customer: { name: s.string.with(s.minLength, 1).with(s.maxLength, 100), email: s.optional(s.email), age: s.number, isMember: s.boolean },
    items: s.array(s.schema({
      sku: s.string.with(s.pattern, /^[A-Z][0-9]+$/),
      price: s.number.with(s.gt, 0),
      count: s.integer.with(s.gte, 1),
      note: s.optional(s.string.with(s.maxLength, 200)),
    })).with(s.minLength, 1),
    tags: s.array(s.string),
  })`,
};

const FLAT = {
  type: "interface Row { id: number; name: string; email?: string; age: number; isMember: boolean; city: string }",
  schema: `s.object({
    id: s.number(), name: s.string(), email: s.optional(s.string()), age: s.number(), isMember: s.boolean(), city: s.string(),
  })`,
  sury: "s.schema({ id: s.number, name: s.string, email: s.optional(s.string), age: s.number, isMember: s.boolean, city: s.string })",
};

const sampleFlat = ({ integer }) => ({
  id: integer(1000),
  name: "Ada",
  email: "ada@example.com",
  age: integer(100),
  isMember: true,
  city: "Oslo",
});

const eventsIn = (union) => `s.array(s.${union}("kind", [
  s.object({ kind: s.literal("click"), x: s.number(), y: s.number() }),
  s.object({ kind: s.literal("key"), code: s.string(), isHeld: s.boolean() }),
  s.object({ kind: s.literal("view"), page: s.string(), from: s.nullable(s.string()) }),
]))`;

const EVENTS = {
  type: `type Row = (
    | { kind: "click"; x: number; y: number }
    | { kind: "key"; code: string; isHeld: boolean }
    | { kind: "view"; page: string; from: string | null }
  )[];`,
  zod: eventsIn("discriminatedUnion"),
  valibot: eventsIn("variant"),
  sury: `s.array(s.union([
    { kind: "click", x: s.number, y: s.number },
    { kind: "key", code: s.string, isHeld: s.boolean },
    { kind: "view", page: s.string, from: s.union([s.string, null]) },
  ]))`,
};

const sampleEvents = ({ integer }) =>
  Array.from(
    { length: 8 },
    () =>
      [
        { kind: "click", x: integer(100), y: integer(100) },
        { kind: "key", code: "Enter", isHeld: false },
        { kind: "view", page: "/plans", from: integer(2) ? "/" : null },
      ][integer(3)],
  );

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

module.exports = { EVENTS, FLAT, ORDER, RULED_ORDER, sampleEvents, sampleFlat, sampleOrder };
