// Code that is generic in a record's type or in its keys, and types with a symbol brand.
import { type Descriptor, type Entry, type Init, type Patch, record } from "record.macro";
import { z } from "zod";
import { exact } from "../support/exact";

interface F {
  name: string;
  age: number;
  address: { city: string };
  note?: string;
}
const Form = record<F>();
declare const form: F;

export function withKey<K extends keyof F>(
  key: K,
  value: F[K],
  maybe: F[K] | undefined,
  some: Pick<F, K>,
): F[] {
  // @ts-expect-error no field takes a boolean
  Form.update(form, { [key]: true });
  return [
    Form.update(form, { [key]: value }),
    Form.update(form, { [key]: value, age: 1 }),
    Form.update(form, some),
    Form.merge(form, { [key]: maybe }),
    Form.merge(form, some),
    Form.make({ ...form, [key]: value }),
  ];
}

export function withType<T, K extends keyof T>(of: Descriptor<T>, old: T, key: K, value: T[K]): T[] {
  const partial: Partial<T> = {};
  const some: Pick<T, K> = old;
  const patch: Patch<T, K> = old;
  // @ts-expect-error a `Partial` may hold `undefined` for a required field
  of.update(old, partial);
  // @ts-expect-error the value is not known to fit
  of.update(old, { [key]: 1 });
  // @ts-expect-error nor here
  of.merge(old, { [key]: 1 });
  return [
    of.make(old),
    of.make({ ...old, ...partial }),
    of.update(old, { [key]: value }),
    of.update(old, some),
    of.update(old, patch),
    of.update(old, old),
    of.merge(old, { [key]: value }),
    of.merge(old, some),
    of.merge(old, partial),
    of.keys.reduce((next, name) => of.update(next, { [name]: old[name] }), old),
  ];
}

export function withId<T extends { id: number }>(of: Descriptor<T>, old: T, id: T["id"]): T[] {
  return [of.update(old, { id }), of.merge(old, { id }), of.make({ ...old, id })];
}

export function inspected<T, K extends keyof T>(of: Descriptor<T>, value: T, init: Init<T>, key: K) {
  const entries: Entry<T>[] = of.entries(value);
  const values: T[keyof T][] = of.values(value);
  const draft: Partial<Init<T>> = { ...init };
  const wrapped: Descriptor<T> = { ...of, merge: (old, patch) => of.merge(old, patch) };
  return [new Map(entries), values, draft, init[key], wrapped];
}

exact<F>()(([] as Partial<F>[]).reduce(Form.merge, form));
// @ts-expect-error not a field
Form.merge(form, { age: 1, agee: 1 });
// @ts-expect-error not a patch
Form.merge(form, 5);

declare const tag: unique symbol;
type Money = { cents: number; note?: string } & { readonly [tag]: { Money: true } };
const Money = record<Money>();
const money = Money.make({ cents: 1 });
exact<Money[]>()([money, Money.make(money), Money.update(money, { cents: 2 }), Money.merge(money, {})]);
exact<readonly ("cents" | "note")[]>()(Money.keys);
exact<(number | string)[]>()(Money.values(money));
exact<(["cents", number] | ["note", string])[]>()(Money.entries(money));
record<{ note?: string; [tag]: true }>().make();
// @ts-expect-error a field is still required
Money.make({ note: "" });
// @ts-expect-error only `make` gives the brand
Money.update({ cents: 1 }, {});

const cat = z.object({ kind: z.literal("cat"), lives: z.number() }).brand<"Cat">();
type Cat = z.infer<typeof cat>;
exact<Cat>()(record<Cat>().make({ kind: "cat", lives: 9 }));
exact<Cat>()(record<Cat | { kind: "dog" }>().make({ kind: "cat", lives: 9 }));
