import { integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";

export const books = sqliteTable("books", {
  id: integer().primaryKey(),
  title: text().notNull(),
  shelf: text({ enum: ["wanted", "reading", "read"] })
    .notNull()
    .default("wanted"),
  price: real(),
  site: text(),
  finishedOn: text(),
  lent: integer({ mode: "boolean" }).notNull().default(false),
});
