import { chain, Nullable, setIn, updateIn } from "record.macro";
import { exact } from "../support/exact";

interface Address {
  city?: string;
  zip: string;
}
interface User {
  name: string | null;
  address?: Address;
  friends?: User[];
  born?: Date;
  admin?: boolean;
  role?: "viewer" | "editor";
  scores: Record<string, number>;
  pair?: [number, string?];
  greet?(other: User): Address | undefined;
}
declare const user: User;
declare const nobody: User | undefined;
declare const key: string;

exact<string | undefined>()(chain(nobody, (u) => u.address.city));
exact<Address | undefined>()(chain(user, (u) => u.address));
exact<string>()(chain(user, (u) => u.address.city.trim(), "unknown"));
exact<string | null>()(chain(user, (u) => u.name, null));
exact<string | undefined>()(chain(user, (u) => u.name.trim().match(/a/)[1]));
exact<string | undefined>()(chain(user, (u) => u.name.replace("a", "b").split(" ").at(0).toUpperCase()));
exact<string | undefined>()(chain(user, (u) => u.friends[0].friends.find((f) => f.admin).address.zip));
exact<string | undefined>()(chain(user, (u) => u.friends.filter((f) => f.admin)[0].address.zip));
exact<(string | null)[] | undefined>()(chain(user, (u) => u.friends.map((f) => f.name)));
exact<string | undefined>()(chain(user, (u) => u.greet(user).city));
exact<string | undefined>()(chain(user, (u) => u?.address!.city));
exact<number | undefined>()(chain(user, (u) => u.born.getTime()));
exact<Date | undefined>()(chain(user, (u) => u.born));
exact<boolean>()(chain(user, (u) => u.admin, false));
exact<"viewer" | "editor">()(chain(user, (u) => u.role, "viewer"));
exact<User[]>()(chain(user, (u) => u.friends, []));
exact<number | undefined>()(chain(user, (u) => u.scores[key]));
exact<number | undefined>()(chain(user, (u) => u.pair[1].length));
// @ts-expect-error not a field
chain(user, (u) => u.address.country);

exact<User>()(setIn(user, (u) => u.address.city, undefined));
exact<User | undefined>()(setIn(nobody, (u) => u.friends[0].name, null));
setIn(user, (u) => u.address, { zip: "N1" });
setIn(user, (u) => u.role, "editor");
// @ts-expect-error a required field
setIn(user, (u) => u.address.zip, undefined);
// @ts-expect-error still required, with `?.`
setIn(user, (u) => u.address?.zip, undefined);
// @ts-expect-error the wrong type
setIn(user, (u) => u.address.city, 1);
// @ts-expect-error not one of the choices
setIn(user, (u) => u.role, "owner");
updateIn(
  user,
  (u) => u.address.city,
  (city) => (exact<string | undefined>()(city), city?.trim()),
);
updateIn(
  user,
  (u) => u.scores[key],
  (score) => score + 1,
);
updateIn(
  user,
  (u) => u.address.zip,
  // @ts-expect-error the wrong type
  (zip) => zip.length,
);

declare const text: Nullable<string>;
exact<number | null>()(Nullable.map(user.name, (name) => name.length));
exact<string | undefined>()(Nullable.flatMap(user.address, (address) => address.city));
exact<number>()(Nullable.mapOr(text, 0, (value) => value.length));
exact<string>()(Nullable.getOr(text, "none"));
exact<string>()(Nullable.getOrThrow(text));
exact<string | null>()(Nullable.toNull(text));
exact<string | undefined>()(Nullable.toOption(text));
if (!Nullable.isNullable(text)) exact<string>()(text);
// @ts-expect-error the callback gets a string
Nullable.map(text, (value: number) => value);
exact<User[]>()(Nullable.getOr(user.friends, []));
exact<string | 0>()(Nullable.getOr(text, 0 as const));
exact<number | null | undefined>()(Nullable.map(null as unknown, () => key.length));

export class Store {
  state?: { count: number };
  count(): number {
    return chain(this, (store) => store.state.count, 0);
  }
}
export const zipOf = <T extends User>(someone: T): string | undefined => chain(someone, (u) => u.address.zip);
export function boxed<T>(box: { inner?: { value: T } }, value: T): T | undefined {
  return chain(
    setIn(box, (b) => b.inner.value, value),
    (b) => b.inner.value,
  );
}

declare const untyped: ReturnType<typeof JSON.parse>;
export const fromUntyped: string = chain(untyped, (u) => u.a.b().c, "");
setIn(untyped, (u) => u.a.b, 1);
updateIn(
  untyped,
  (u) => u.a.b,
  (n) => n + 1,
);

// Under noUncheckedIndexedAccess a path ends in `undefined` just as it does after `?.`.
updateIn(
  user,
  (u) => (key ? u.scores[key] : undefined),
  (score) => (exact<number | undefined>()(score), 1),
);
