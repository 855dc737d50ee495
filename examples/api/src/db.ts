import { drizzle } from "drizzle-orm/libsql";
import { env } from "./env";

export const db = drizzle(env.DATABASE_URL);

// A larger app would have drizzle-kit write its migrations from tables.ts.
await db.run(`create table if not exists books (
  id integer primary key,
  title text not null,
  shelf text not null default 'wanted',
  price real,
  site text,
  finishedOn text,
  lent integer not null default 0
)`);
