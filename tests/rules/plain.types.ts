// `Plain<T>`, which is what form libraries see of a schema of values.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { components } from "@octokit/openapi-types";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type FieldError, useFieldArray, useForm } from "react-hook-form";
import { schema, type Sealed } from "record.macro";
import type { Email, Int, LowerCase, Max, Min, Plain, Trim } from "record.macro/rules";
import { same } from "../support/exact";

type Title = string & Trim & Min<1, "Enter a title"> & Max<255>;
declare const brand: unique symbol;
type Brand = { readonly [brand]: "Id" };
declare class Money {
  protected readonly cents: number;
  currency: string;
}

same<Plain<Title>, string>();
same<Plain<(number & Int) | null | undefined>, number | null | undefined>();
same<Plain<("s" | "l") & LowerCase>, "s" | "l">();
same<Plain<`${number}px` & Max<6>>, `${number}px`>();
same<Plain<string & Brand & Min<1>>, string & Brand>();
// oxlint-disable-next-line typescript/no-explicit-any
same<Plain<[boolean, unknown, any, never]>, [boolean, unknown, any, never]>();
same<Plain<Title[] & Min<1>>, string[]>();
same<Plain<readonly Title[] & Min<1>>, readonly string[]>();
same<Plain<[Title, Title?, ...Title[]] & Max<3>>, [string, string?, ...string[]]>();
same<Plain<[...Title[], number & Int]>, [...string[], number]>();
same<Plain<Set<Title> & Max<3>>, Set<string>>();
same<Plain<ReadonlyMap<Title, { n: number & Int }>>, ReadonlyMap<string, { n: number }>>();
same<Plain<Record<string, Title>>, Record<string, string>>();
same<Plain<{ readonly a?: Title; b: { c: Title }[] }>, { readonly a?: string; b: { c: string }[] }>();
same<
  Plain<[Date, URL, File & Max<9>, Uint8Array, Money, () => void]>,
  [Date, URL, File, Uint8Array, Money, () => void]
>();

declare const ids: Plain<Title[] & Brand & Min<1>>;
export const branded: string[] & Brand = ids;
same<(typeof ids)[number], string>();
declare const nested: Plain<{ account: Sealed<{ name: Title }> }>;
export const sealed: Sealed<{ name: string }> = nested.account;
same<typeof nested.account.name, string>();

// Types that hold themselves, and a large published one.
interface Comment {
  text: Title;
  replies: Comment[];
}
type Json = Title | number | null | Json[] | { [key: string]: Json };
type Pair = [Pair, Pair] | Title;
type Nest = Set<Nest> | Title;
same<Plain<Comment>["replies"][number]["replies"][number]["text"], string>();
export const json: Plain<Json> = { a: [1, { b: "c" }] };
export const pair: Plain<Pair> = [["a", "b"], "c"];
export const nest: Plain<Nest> = new Set([new Set(["a"])]);
declare const published: components["schemas"];
export const plain: Plain<components["schemas"]> = published;
export const back: components["schemas"]["pull-request"] = plain["pull-request"];
export const Pull = schema<components["schemas"]["pull-request"]>();
export const recursive = [schema<Comment>(), schema<Json>(), schema<Pair>(), schema<Nest>()];

interface Team {
  name: Title;
  size: number & Int;
  owner: { mail: string & Email };
  members: { name: Title }[] & Min<1>;
}
const Team = schema<Team>();
same<StandardSchemaV1.InferInput<typeof Team>, Plain<Team>>();
same<StandardSchemaV1.InferOutput<typeof Team>, Team>();

export function useTeam(save: (team: Team) => void) {
  const { formState, control, handleSubmit } = useForm({ resolver: standardSchemaResolver(Team) });
  const { errors, dirtyFields, touchedFields } = formState;
  same<typeof errors.name, FieldError | undefined>();
  same<typeof errors.size, FieldError | undefined>();
  same<typeof dirtyFields.name, boolean | undefined>();
  same<typeof touchedFields.size, boolean | undefined>();
  const inner: (FieldError | undefined)[] = [errors.owner?.mail, errors.members?.[0]?.name];
  useFieldArray({ control, name: "members" }).append({ name: "" });
  return [inner, handleSubmit(save)];
}
