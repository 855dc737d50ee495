import { schema } from "record.macro";
import type { Int, IsoDate, Max, Min, MultipleOf, Trim, Url } from "record.macro/rules";
import type { books } from "./tables";

// `T` with `Rules` on its fields. A `null` stays outside the rule, where TypeScript keeps it.
type WithRules<T, Rules extends Record<Exclude<keyof Rules, keyof T>, never>> = {
  [K in keyof T]: K extends keyof Rules ? (T[K] & Rules[K]) | Extract<T[K], null | undefined> : T[K];
};

interface BookRules {
  id: Int & Min<1>;
  title: Trim & Min<1> & Max<200>;
  price: Min<0> & MultipleOf<0.01>;
  site: Url;
  finishedOn: IsoDate;
}

/** A book that is on a shelf, or wanted for one. */
export type Book = WithRules<typeof books.$inferSelect, BookRules>;
type NewBook = Omit<WithRules<typeof books.$inferInsert, BookRules>, "id">;

interface BookQuery extends Partial<Pick<Book, "lent">> {
  /** Only books on these shelves. */
  shelf?: Book["shelf"][];
  limit: number & Int & Min<1> & Max<100>;
}

export const BookId = schema<Pick<Book, "id">>({ from: "form", codes: true, jsonSchema: true });

export const BookQuery = schema<BookQuery>({
  from: "form",
  codes: true,
  jsonSchema: true,
  fields: { limit: { default: 20 } },
});

export const NewBook = schema<NewBook>({
  from: "json",
  strict: true,
  codes: true,
  jsonSchema: { formats: true },
});

// A key that is left out keeps its column, and a `null` clears it.
export const BookPatch = schema<Partial<NewBook>>({
  from: "json",
  absent: "omit",
  strict: true,
  codes: true,
  jsonSchema: { formats: true },
  check: (patch) => Object.keys(patch).length > 0 || "must change a field",
});

export const Book = schema<Book>({ jsonSchema: { formats: true } });
export const Books = schema<Book[]>({ jsonSchema: { formats: true } });
