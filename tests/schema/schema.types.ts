import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type Check,
  codec,
  custom,
  type FormInput,
  type Issue,
  type Schema,
  schema,
  type Sealed,
} from "record.macro";
import * as v from "valibot";
import { z } from "zod";
import { exact } from "../support/exact";

interface Signup {
  email: string;
  age: number;
  plan: "free" | "pro";
  nick?: string;
  born: Date | null;
  tags: readonly string[];
  address: { city: string; zip: string };
}
declare const formData: FormData;

const Signup = schema<Signup>({
  from: "form",
  fields: {
    email: { check: z.email() },
    age: { check: (n) => n >= 18 || "must be 18 or over" },
    plan: { default: "free" },
  },
});

// Either half of the result narrows the other.
const result = Signup.validate(formData);
if (result.issues) exact<readonly Issue[]>()(result.issues);
else exact<Signup>()(result.value);
const { value, issues } = Signup.validate(formData);
if (!issues) exact<Signup>()(value);
if (!value) exact<readonly Issue[]>()(issues);
// @ts-expect-error there may be no value
export const { age } = result.value;

// It is a Standard Schema, whose input follows `from`.
declare function inferred<S extends StandardSchemaV1>(
  of: S,
): [StandardSchemaV1.InferInput<S>, StandardSchemaV1.InferOutput<S>];
exact<[Signup, Signup]>()(inferred(schema<Signup>()));
exact<[Signup, Signup]>()(inferred(schema<Signup>({ from: "value" })));
exact<[Signup, Signup]>()(inferred(schema<Signup>({ fields: { age: { check: (n) => n > 0 } } })));
exact<[unknown, Signup]>()(inferred(schema<Signup>({ from: "json" })));
exact<[FormInput, Signup]>()(inferred(Signup));
exact<[string | null, string | null]>()(inferred(schema<string | null>()));
exact<[unknown, unknown]>()(inferred(schema<unknown>()));
export const standard: StandardSchemaV1<Signup, Signup> = schema<Signup>();
// @ts-expect-error its output is no other type
export const other: StandardSchemaV1<Signup, { age: string }> = schema<Signup>();

declare const searchParams: { [key: string]: string | string[] | undefined };
export const forms: FormInput[] = [formData, new URLSearchParams(), searchParams];
// @ts-expect-error a form holds no numbers
export const notAForm: FormInput = { age: 1 };

// Generic code takes a schema whatever it reads.
declare function orThrow<T>(of: Schema<T, unknown>, input: unknown): T;
exact<Signup[]>()([orThrow(Signup, 1), orThrow(schema<Signup>(), 1)]);

// A check gets the field's type. It does not run on a missing value, but does on `null`.
schema<Signup>({
  fields: {
    nick: { check: (nick) => (exact<string>()(nick), true) },
    born: { check: (born) => (exact<Date | null>()(born), true), default: null },
    tags: { default: ["new"], as: "labels" },
    address: { default: { city: "Oslo", zip: "0150" } },
  },
  check: (whole) => (exact<Signup>()(whole), whole.age > 20 || { path: ["age"], message: "is too low" }),
});
schema<Signup>({ check: ({ tags }) => tags.map((_, at) => ({ path: ["tags", at], message: "is taken" })) });
const isFilled: Check<string> = (text) => text !== "" || "is required";
schema<Signup>({ fields: { email: { check: isFilled }, plan: { check: isFilled } } });

// Another library's schema may be narrower or wider than the field, but is for the same kind of value.
schema<Signup>({
  fields: {
    email: { check: v.pipe(v.string(), v.email()) },
    age: { check: z.coerce.number().min(18) },
    plan: { check: z.string().transform((text) => text.length) },
    nick: { check: z.enum(["a", "b"]).nullish() },
    born: { check: z.date().nullable() },
    tags: { check: z.array(z.string()).min(1) },
    address: { check: schema<{ zip: `${number}` }>() },
  },
  check: z.object({ age: z.number() }),
});
schema<{ extra: unknown }>({ fields: { extra: { check: z.unknown() } } });

// @ts-expect-error not a choice
schema<Signup>({ fields: { plan: { default: "gold" } } });
// @ts-expect-error not a number
schema<Signup>({ from: "form", fields: { age: { default: "18" } } });
// @ts-expect-error half an address
codec<Signup>({ fields: { address: { default: { city: "Oslo" } } } });
// @ts-expect-error a check of text, on a number
schema<Signup>({ fields: { age: { check: isFilled } } });
// @ts-expect-error the same from zod
schema<Signup>({ fields: { age: { check: z.email() } } });
// @ts-expect-error and the reverse from valibot
schema<Signup>({ fields: { email: { check: v.number() } } });
// @ts-expect-error a check of the list's items, on the list
schema<Signup>({ fields: { tags: { check: z.string() } } });
// @ts-expect-error the check forgets `null`
schema<Signup>({ fields: { born: { check: (born: Date) => born.getTime() > 0 } } });
// @ts-expect-error a check gives a verdict
schema<Signup>({ fields: { age: { check: () => {} } } });
// @ts-expect-error and does not wait
schema<Signup>({ check: async () => true });
// @ts-expect-error only the whole value's check names places
schema<Signup>({ fields: { age: { check: () => ({ path: [], message: "" }) } } });
// @ts-expect-error not a field
schema<Signup>({ fields: { emial: { check: () => true } } });
// @ts-expect-error not a source
schema<Signup>({ from: "xml" });
// @ts-expect-error a codec has no checks
codec<Signup>({ fields: { age: { check: () => true } } });

// The options of a union name the fields of any member.
type Payment = { by: "card"; last4: string; ref: string } | { by: "cash"; change?: number; ref: number };
const Payment = schema<Payment | null>({
  fields: {
    by: { default: "cash" },
    last4: { check: (digits) => (exact<string>()(digits), true) },
    change: { default: 0 },
    ref: { check: (ref) => (exact<string | number>()(ref), true) },
  },
});
exact<[Payment | null, Payment | null]>()(inferred(Payment));
codec<Payment>({ fields: { by: { default: "card" }, change: { default: 0 } } });
// @ts-expect-error no member has this tag
schema<Payment>({ fields: { by: { default: "cheque" } } });
// @ts-expect-error nor in a codec
codec<Payment>({ fields: { by: { default: "cheque" } } });

// A schema gives the seal, so its input needs none.
type Account = Sealed<{ id: number; note?: string }>;
const Account = schema<Account>({ fields: { id: { check: (id) => id > 0 }, note: { default: "" } } });
exact<[{ id: number; note?: string }, Account]>()(inferred(Account));
export const annotated: Schema<Account> = Account;

declare class Decimal {
  constructor(text: string);
  toString(): string;
  isNegative(): boolean;
}
type Email = string & { readonly brand: "Email" };
interface Invoice {
  total: Decimal;
  to: Email;
}
codec<Invoice>({
  types: [custom<Decimal>({ encode: (d) => d.toString(), decode: (json) => new Decimal(String(json)) })],
});
schema<Invoice>({
  fields: { to: { check: z.email() }, total: { check: z.instanceof(Decimal) } },
  types: [custom<Email>({ check: z.email() }), custom<Decimal>({ check: (d) => !d.isNegative() })],
});
// @ts-expect-error `decode` gives the type
custom<Decimal>({ decode: String });
// @ts-expect-error its input is not known to be text
custom<Decimal>({ decode: (json) => new Decimal(json) });
// @ts-expect-error `encode` takes the type
custom<Decimal>({ encode: (text: string) => text });
// @ts-expect-error so does `check`
custom<Email>({ check: z.number() });
