// Libraries that take a Standard Schema get its types, with no adapter and no cast.
/// <reference lib="esnext.disposable" />
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { createTRPCClient } from "@trpc/client";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { useForm } from "react-hook-form";
import { type FormInput, schema, type Sealed } from "record.macro";
import type { Int, Max, Min } from "record.macro/rules";
import { exact } from "../support/exact";

interface Signup {
  email: string;
  age: number;
  born?: Date;
  pets: { name: string }[];
}
const Signup = schema<Signup>({ fields: { age: { check: (n) => n >= 18 || "must be 18 or over" } } });
type Account = Sealed<{ id: number }>;
const blank: Signup = { email: "", age: 0, pets: [] };

export async function trpc() {
  const { procedure, router } = initTRPC.create();
  const api = router({
    value: procedure.input(Signup).mutation(({ input }) => exact<Signup>()(input)),
    json: procedure.input(schema<Signup>({ from: "json" })).mutation(({ input }) => exact<Signup>()(input)),
    form: procedure.input(schema<Signup>({ from: "form" })).mutation(({ input }) => exact<Signup>()(input)),
    sealed: procedure.input(schema<Account>()).query(({ input }) => exact<Account>()(input)),
    output: procedure.output(Signup).query(() => blank),
  });
  const inputs = ({ value, json, form }: inferRouterInputs<typeof api>) => [
    exact<Signup>()(value),
    exact<unknown>()(json),
    exact<FormInput>()(form),
  ];

  const caller = api.createCaller({});
  await caller.value(blank);
  await caller.json({ ...blank, born: "1990-12-10" });
  await caller.form(new FormData());
  await caller.sealed({ id: 1 });
  exact<Signup>()(await caller.output());
  // @ts-expect-error the age is a number
  await caller.value({ ...blank, age: "18" });
  // @ts-expect-error a value is not a form
  await caller.form(blank);
  return inputs;
}

export async function trpcWithInputTypes() {
  interface Search {
    text: string & Min<1>;
    limit: number & Int & Max<100>;
    since?: Date;
  }
  const { procedure, router } = initTRPC.create();
  const fields = { limit: { default: 20 } };
  const api = router({
    value: procedure
      .input(schema<Search, Pick<Search, "text"> & Partial<Search>>({ fields }))
      .query(({ input }) => (exact<Search>()(input), input.limit)),
    json: procedure
      .input(schema<Search, { text: string; since?: string }>({ from: "json", fields }))
      .query(({ input }) => exact<Search>()(input)),
  });

  const client = createTRPCClient<typeof api>({ links: [] });
  const limit: number = await client.value.query({ text: "tea" });
  await client.value.query({ text: "tea", limit });
  await client.json.query({ text: "tea", since: "2027-03-18" });
  // @ts-expect-error the text has no default
  await client.value.query({ limit });
  // @ts-expect-error JSON holds a date as text
  await client.json.query({ text: "tea", since: new Date() });
}

export function useReactHookForm() {
  const form = useForm({ resolver: standardSchemaResolver(Signup), defaultValues: { email: "" } });
  form.register("pets.0.name");
  form.handleSubmit((signup) => exact<Signup>()(signup));
  exact<number>()(form.watch("age"));
  exact<string | undefined>()(form.formState.errors.email?.message);
  // @ts-expect-error not a field
  form.register("emial");

  useForm<Signup>({ resolver: standardSchemaResolver(Signup) });
  // @ts-expect-error the schema is for another form
  useForm<{ title: string }>({ resolver: standardSchemaResolver(Signup) });

  const sealed = useForm({ resolver: standardSchemaResolver(schema<Account>()), values: { id: 1 } });
  sealed.handleSubmit((account) => exact<Account>()(account));
}

export function useTanStack() {
  const form = useTanStackForm({
    defaultValues: blank,
    validators: { onChange: Signup, onSubmitAsync: Signup },
    onSubmit: ({ value }) => exact<Signup>()(value),
  });
  exact<string | undefined>()(form.state.errorMap.onChange?.["age"]?.[0]?.message);
  void form.Field({ name: "email", validators: { onBlur: schema<string>() }, children: () => null });
  // @ts-expect-error the schema is for another field
  void form.Field({ name: "age", validators: { onBlur: schema<string>() }, children: () => null });

  useTanStackForm({ defaultValues: { id: 1 }, validators: { onChange: schema<Account>() } });
  // @ts-expect-error the schema is for another form
  useTanStackForm({ defaultValues: { title: "" }, validators: { onChange: Signup } });
}
