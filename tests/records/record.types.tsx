import type { CSSProperties } from "react";
import { codec, type Descriptor, equals, type Json, record, type Sealed, setIn } from "record.macro";
import { exact } from "../support/exact";

interface User {
  readonly id: number;
  name: string;
  email?: string;
  owner: string | undefined;
}
const User = record<User>({ fields: { email: { layout: "sparse" } } });
declare const maybe: string | undefined;
declare const partial: Partial<User>;

const ada = User.make({ id: 1, name: "Ada", owner: undefined, email: maybe });
exact<User>()(ada);
exact<User[]>()([ada].map(User.make));
exact<CSSProperties>()(record<CSSProperties>().make());
// @ts-expect-error a required field is missing
User.make({ id: 1, owner: undefined });
// @ts-expect-error init is needed when a field is required
User.make();
// @ts-expect-error not a field
User.make({ id: 1, name: "Ada", owner: undefined, age: 3 });
// @ts-expect-error not a field
record<User>({ fields: { age: { layout: "sparse" } } });
// @ts-expect-error not an object type
record<string>();

exact<User>()(User.update(ada, { name: "Grace", email: undefined, owner: maybe }));
User.update(ada, {});
// @ts-expect-error a required field cannot become undefined
User.update(ada, { name: maybe });
// @ts-expect-error nor by way of a Partial
User.update(ada, partial);
// @ts-expect-error not a field
User.update(ada, { name: "Grace", age: 3 });
// @ts-expect-error the wrong type
User.update(ada, { id: "1" });
declare const key: keyof User;
User.update(ada, { [key]: "text" });
// @ts-expect-error no field takes a boolean
User.update(ada, { [key]: true });
User.merge(ada, { name: maybe });
User.merge(ada, partial);
// @ts-expect-error the wrong type
User.merge(ada, { id: "1" });

exact<readonly ("id" | "name" | "email" | "owner")[]>()(User.keys);
export const valuesOf = <T,>(of: Descriptor<T>, value: T) => of.keys.map((key) => value[key]);
for (const entry of User.entries(ada)) {
  if (entry[0] === "id") exact<number>()(entry[1]);
  if (entry[0] === "email") exact<string>()(entry[1]);
}

export function box<T>(value: T): { value: T; label?: string } {
  const Box = record<{ value: T; label?: string }>();
  return Box.update(Box.make({ value }), { value });
}

export function Form<T>(props: { of: Descriptor<T>; value: T; onChange: (value: T) => void }) {
  const { value, onChange } = props;
  return props.of.fields.map((field) => {
    switch (field.kind) {
      case "string":
        // @ts-expect-error not a string
        field.set(value, 1);
        // @ts-expect-error the field may be required
        field.set(value, undefined);
        if (field.optional) field.set(value, undefined);
        if (field.nullable) field.set(value, null);
        exact<readonly string[] | undefined>()(field.choices);
        return (
          <input
            key={field.name}
            name={field.name}
            value={field.get(value) ?? ""}
            onChange={(event) => onChange(field.set(value, event.target.value))}
          />
        );
      case "number":
        return (
          <input
            key={field.name}
            value={field.get(value) ?? 0}
            onChange={(event) => onChange(field.set(value, event.target.valueAsNumber))}
          />
        );
      case "boolean":
        return (
          <input
            key={field.name}
            checked={field.get(value) ?? false}
            onChange={(event) => onChange(field.set(value, event.target.checked))}
          />
        );
      case "date":
        return <time key={field.name}>{field.get(value)?.toISOString()}</time>;
      default:
        return null;
    }
  });
}
export const form = <Form of={User} value={ada} onChange={(user) => exact<User>()(user)} />;

type Account = Sealed<{ id: number; note?: string }>;
const Account = record<Account>();
const account = Account.make({ id: 1 });
exact<Account[]>()([
  account,
  Account.update(account, { id: 2 }),
  Account.merge(account, {}),
  codec<Account>().decode({}),
]);
exact<readonly ("id" | "note")[]>()(Account.keys);
exact<number>()(account.id);
// @ts-expect-error only its owner may change it
setIn({ account }, (x) => x.account.id, 2);
setIn({ account }, (x) => x.account, Account.make({ id: 2 }));
// @ts-expect-error a literal is not sealed
export const forged: Account = { id: 1 };
// @ts-expect-error nor is a copy
export const copied: Account = { ...account, id: 2 }; // oxlint-disable-line typescript/no-misused-spread

exact<{ [key: string]: Json }>()(codec<User>({ absent: "null", fields: { id: { as: "key" } } }).encode(ada));
exact<User>()(codec<User>().decode(null));
exact<boolean>()(equals<User>(ada, ada));
exact<(a: User, b: User) => boolean>()(equals<User>());
// @ts-expect-error not a User
equals<User>(ada, {});
