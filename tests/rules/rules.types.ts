// Rules never get in the way: a type with them is used as the type without them is.
/// <reference lib="esnext.disposable" />
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { initTRPC } from "@trpc/server";
import { useFieldArray, useForm } from "react-hook-form";
import { chain, codec, equals, record, removeIn, schema, setIn, updateIn } from "record.macro";
import type {
  Above,
  Below,
  Email,
  Int,
  LowerCase,
  Max,
  Min,
  Pattern,
  Trim,
  Url,
  Uuid,
} from "record.macro/rules";
import { z } from "zod";
import { exact } from "../support/exact";

type Title = string & Trim & Min<1, "Enter a title"> & Max<255>;
interface Order {
  mail: string & Trim & LowerCase & Email;
  site?: (string & Url) | null;
  price: number & Above<0> & Below<1000>;
  total: bigint & Min<0n>;
  lines: { title: Title; count: number & Int & Min<1> }[] & Min<1>;
  tags: readonly (string & Pattern<"^#">)[] & Max<5>;
  pair: [string, ...number[]] & Max<3>;
  ids: Set<string & Uuid> & Max<9>;
  size: ("s" | "l") & LowerCase;
}
interface Plain {
  mail: string;
  site?: string | null;
  price: number;
  total: bigint;
  lines: { title: string; count: number }[];
  tags: readonly string[];
  pair: [string, ...number[]];
  ids: Set<string>;
  size: "s" | "l";
}
declare const plain: Plain;

// Assignment goes both ways, and between different rules.
const order: Order = {
  mail: "",
  price: 0,
  total: 0n,
  lines: [],
  tags: ["a"],
  pair: ["a", 1],
  ids: new Set(),
  size: "s",
};
export const both: [Order, Plain] = [plain, order];
export const other: string & Min<9, "other"> & Uuid = order.lines[0].title;
order.price += 1;
order.lines = [...order.lines.filter(({ count }) => count > 1), { title: order.mail.trim(), count: 2 }];
exact<keyof string[]>()(null as unknown as keyof (string[] & Min<1>));
export const byId: Record<string & Uuid, number> = { any: 1 };
export const looked: number = byId[plain.mail];
// @ts-expect-error the type under the rules still counts
export const wrong: Title = 1;
// @ts-expect-error a limit is a number
export type Bad = Min<"1">;

// Paths
exact<Order>()(setIn(order, (o) => o.lines[0].title, "new"));
exact<Order>()(setIn(order, (o) => o.lines, []));
exact<Order>()(
  updateIn(
    order,
    (o) => o.lines.find((line) => line.count > 1).count,
    (count) => count + 1,
  ),
);
exact<Order>()(
  updateIn(
    order,
    (o) => o.tags,
    (tags) => [...tags, "#new"],
  ),
);
exact<Order>()(removeIn(order, (o) => o.lines[0]));
export const length: number | undefined = chain(order, (o) => o.site.trim().length);
// @ts-expect-error not a number
setIn(order, (o) => o.price, "1");

// The other macros
const Order = record<Order>();
exact<Order>()(Order.merge(Order.update(Order.make(plain), { mail: "a", lines: [] }), { price: 2 }));
exact<boolean>()(equals<Order>(order, plain));
export const text: string = codec<Title>().encode("a");
const Checked = schema<Order>({
  fields: {
    mail: { default: "", check: z.string() },
    lines: {
      default: [],
      check: (lines) => lines.length < 9,
      fields: { count: { default: 1, check: (n) => n < 9 } },
    },
  },
});

export async function trpc() {
  const { procedure, router } = initTRPC.create();
  const api = router({ add: procedure.input(Checked).mutation(({ input }): Plain => input) });
  await api.createCaller({}).add(plain);
}

export function useReactHookForm() {
  const form = useForm({
    resolver: standardSchemaResolver(Checked),
    defaultValues: { mail: "", price: 1, lines: [{ title: "" }], size: "s" },
  });
  form.register("lines.0.title");
  form.setValue("lines.0.count", 2);
  form.setValue("lines", []);
  form.reset(plain);
  useFieldArray({ control: form.control, name: "lines" }).append({ title: "", count: 1 });
  const { errors, dirtyFields, touchedFields } = form.formState;
  const messages: (string | undefined)[] = [
    errors.mail?.message,
    errors.lines?.[0]?.title?.message,
    errors.lines?.root?.message,
  ];
  // The library takes any intersection for an object, as it does a brand. So these can be tested, but are no `boolean`.
  const flags: boolean[] = [!!dirtyFields.mail, !!touchedFields.price, !!dirtyFields.lines?.[0]?.count];
  const typed = useForm({ resolver: standardSchemaResolver(schema<Order, Plain>()) });
  exact<boolean | undefined>()(typed.formState.dirtyFields.mail);
  const watched: [string, number] = [form.watch("mail"), form.watch("lines.0.count")];
  useForm<Plain>({ resolver: standardSchemaResolver(Checked) });
  // @ts-expect-error a string has no fields
  form.register("mail.length");
  return [messages, flags, watched];
}

export function useTanStack() {
  const form = useTanStackForm({ defaultValues: order, validators: { onChange: Checked } });
  form.setFieldValue("lines[0].title", "new");
  form.pushFieldValue("lines", { title: "", count: 1 });
  void form.Field({ name: "mail", children: (field) => (field.handleChange("a"), null) });
  useTanStackForm({ defaultValues: plain, validators: { onChange: Checked } });
}
