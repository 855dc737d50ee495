import { and, eq, inArray } from "drizzle-orm";
import { Hono } from "hono";
import { describeRoute } from "hono-openapi";
import { db } from "./db";
import { check, invalid, json } from "./openapi";
import { Book, BookId, BookPatch, BookQuery, Books, NewBook } from "./schemas";
import { books } from "./tables";

const oneBook = { 200: json("The book", Book), 404: { description: "There is no such book" }, 422: invalid };

export const bookRoutes = new Hono()
  .get(
    "/",
    describeRoute({ summary: "List books", responses: { 200: json("The books", Books), 422: invalid } }),
    check("query", BookQuery),
    async (c) => {
      const { shelf, lent, limit } = c.req.valid("query");
      const filter = and(
        shelf && inArray(books.shelf, shelf),
        lent === undefined ? undefined : eq(books.lent, lent),
      );
      return c.json(await db.select().from(books).where(filter).limit(limit));
    },
  )
  .post(
    "/",
    describeRoute({ summary: "Add a book", responses: { 201: json("The new book", Book), 422: invalid } }),
    check("json", NewBook),
    async (c) => {
      const [book] = await db.insert(books).values(c.req.valid("json")).returning();
      return c.json(book, 201);
    },
  )
  .get(
    "/:id",
    describeRoute({ summary: "Get a book", responses: oneBook }),
    check("param", BookId),
    async (c) => {
      const [book] = await db
        .select()
        .from(books)
        .where(eq(books.id, c.req.valid("param").id));
      return book ? c.json(book) : c.notFound();
    },
  )
  .patch(
    "/:id",
    describeRoute({ summary: "Change a book", responses: oneBook }),
    check("param", BookId),
    check("json", BookPatch),
    async (c) => {
      const { id } = c.req.valid("param");
      const [book] = await db.update(books).set(c.req.valid("json")).where(eq(books.id, id)).returning();
      return book ? c.json(book) : c.notFound();
    },
  );
