import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { codec, type FormInput, type Json, type Schema, schema } from "record.macro";
import { exact } from "../support/exact";

interface Address {
  city: string;
  zip?: string;
}
interface Trip {
  at: Date;
  home?: Address | null;
  stops: readonly Address[][];
  set: Set<Address>;
  map: ReadonlyMap<number, Address>;
  byName: Record<string, Address>;
  either: Address | { po: number } | string;
  next?: Trip;
  data: Json;
}

// Options at any depth know the types there.
const isCity = (city: string) => city !== "";
schema<Trip>({
  fields: {
    at: { default: new Date(), message: "Pick a day" },
    home: { fields: { zip: { check: (zip) => (exact<string>()(zip), true), layout: "sparse" } } },
    stops: { fields: { city: { check: isCity, as: "town" } } },
    set: { fields: { city: { default: "Oslo" } } },
    map: { fields: { city: { check: isCity } } },
    byName: { fields: { city: { check: (city) => (exact<string>()(city), true) } } },
    either: { fields: { city: { default: "" }, po: { default: 1 } } },
    next: { fields: { next: { fields: { home: { fields: { city: { message: "Where?" } } } } } } },
    data: { default: null },
  },
  blanks: "absent",
  absent: "omit",
  messages: ({ code, limit, path }) => (code === "min" ? `${path.join()} < ${limit}` : undefined),
});
codec<Trip>({ fields: { stops: { fields: { city: { as: "town", default: "" } } } } });
// @ts-expect-error not a field there
schema<Trip>({ fields: { stops: { fields: { at: {} } } } });
// @ts-expect-error not of that field's type
codec<Trip>({ fields: { home: { fields: { city: { default: 1 } } } } });
// @ts-expect-error a date has no fields
schema<Trip>({ fields: { at: { fields: { getTime: {} } } } });
// @ts-expect-error a codec has no checks at any depth
codec<Trip>({ fields: { home: { fields: { city: { check: isCity } } } } });
// @ts-expect-error not a code
schema<Trip>({ messages: ({ code }) => (code === "short" ? "" : undefined) });

// The input type
declare function inputOf<S extends StandardSchemaV1>(of: S): StandardSchemaV1.InferInput<S>;
exact<Partial<Address>>()(inputOf(schema<Address, Partial<Address>>({ fields: { city: { default: "" } } })));
exact<{ town: string }>()(inputOf(schema<Address, { town: string }>({ from: "json" })));
exact<FormData>()(inputOf(schema<Address, FormData>({ from: "form" })));
exact<unknown>()(inputOf(schema<Address>({ from: "json", jsonSchema: true })));
exact<Address>()(schema<Address, unknown>().validateOrThrow(1));

// JSON Schema is there on request.
const Described = schema<Address>({ jsonSchema: true });
export const standards: [StandardJSONSchemaV1<Address, Address>, StandardSchemaV1<Address>, Schema<Address>] =
  [Described, Described, Described];
exact<Record<string, unknown>>()(Described.jsonSchema);
// @ts-expect-error it was not asked for
export const { jsonSchema } = schema<Address>({ from: "json" });

// Forms, as frameworks hand them over.
declare const entries: Iterable<[string, FormDataEntryValue]>;
interface ParsedQs {
  [key: string]: undefined | string | ParsedQs | (string | ParsedQs)[];
}
declare const query: ParsedQs;
export const forms: FormInput[] = [
  Object.fromEntries(entries),
  { name: "a", files: [new File([], "a")] },
  query,
  { f: { min: "3" } },
];
// @ts-expect-error nor does it hold a number further in
export const notAForm: FormInput = { f: { min: 3 } };
