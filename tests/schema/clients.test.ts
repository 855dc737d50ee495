// Libraries that take a Standard Schema run ours, with no adapter. Their types are tested in clients.types.ts.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FieldApi, FormApi } from "@tanstack/react-form";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createFormControl } from "react-hook-form";
import { schema } from "record.macro";

interface Signup {
  email: string;
  age: number;
  plan: "free" | "pro";
  born?: Date;
  pets: { name: string }[];
}
const isAdult = (age) => age >= 18 || "must be 18 or over";
const Signup = schema<Signup>({ fields: { age: { check: isAdult }, plan: { default: "free" } } });

const ada = { email: "ada@example.com", age: 36, plan: "free", born: new Date(0), pets: [{ name: "Puff" }] };
const faulty = { email: "ada@example.com", age: 12, plan: "pro", pets: [{ name: 7 }] };

describe("tRPC", () => {
  const { procedure, router } = initTRPC.create({
    errorFormatter: ({ shape, error }) => ({ ...shape, issues: error.cause?.issues }),
  });
  let received;
  const taking = (parser) => procedure.input(parser).mutation(({ input }) => void (received = input));
  const api = router({
    value: taking(Signup),
    json: taking(schema<Signup>({ from: "json", fields: { age: { check: isAdult } } })),
    form: taking(schema<Signup>({ from: "form", fields: { age: { check: isAdult } } })),
  });
  beforeEach(() => (received = undefined));

  async function post(name, body) {
    const sent =
      body instanceof FormData
        ? { body }
        : { body: JSON.stringify(body), headers: { "content-type": "application/json" } };
    const req = new Request(`http://localhost/${name}`, { method: "POST", ...sent });
    const response = await fetchRequestHandler({ endpoint: "/", req, router: api });
    return [response.status, (await response.json()).error?.issues];
  }

  function formOf(query) {
    const form = new FormData();
    for (const [name, text] of new URLSearchParams(query)) form.append(name, text);
    return form;
  }

  const ISSUES = [
    { path: ["age"], message: "must be 18 or over" },
    { path: ["pets", 0, "name"], message: "expected string, got number" },
  ];

  test("takes a value from a caller", async () => {
    const caller = api.createCaller({});
    await expect(caller.value(faulty)).rejects.toMatchObject({
      code: "BAD_REQUEST",
      cause: { issues: ISSUES },
    });
    expect(received).toBeUndefined();
    await caller.value({ ...ada, plan: undefined, isAdmin: true });
    expect(received).toStrictEqual(ada);
  });

  test("takes JSON from a request", async () => {
    expect([await post("json", faulty), received]).toEqual([[400, ISSUES], undefined]);
    expect([await post("json", ada), received]).toStrictEqual([[200, undefined], ada]);
  });

  test("takes a form from a request", async () => {
    expect(await post("form", formOf("email=a&age=12"))).toEqual([
      400,
      [ISSUES[0], { path: ["plan"], message: "is required" }],
    ]);
    const form = formOf("email=ada@example.com&age=36&plan=free&born=1970-01-01&pets[0].name=Puff");
    expect([await post("form", form), received]).toStrictEqual([[200, undefined], ada]);
  });
});

test("react-hook-form puts each message on its field, and submits the built value", async () => {
  const form = createFormControl({ resolver: standardSchemaResolver(Signup), defaultValues: faulty });
  const [onValid, onInvalid] = [jest.fn(), jest.fn()];
  const submit = form.handleSubmit(onValid, onInvalid);

  await submit();
  expect(onValid).not.toHaveBeenCalled();
  expect(onInvalid.mock.calls[0][0]).toMatchObject({
    age: { message: "must be 18 or over" },
    pets: [{ name: { message: "expected string, got number" } }],
  });

  form.reset({ ...ada, plan: undefined, isAdmin: true });
  await submit();
  expect([onValid.mock.calls[0][0], onInvalid.mock.calls.length]).toEqual([ada, 1]);
});

describe("TanStack Form", () => {
  const messagesOf = (field) => field.state.meta.errors.map(({ message }) => message);
  const mounted = (part) => (part.mount(), part);

  // A form sets a timer to look for its developer tools, which would outlive the test.
  beforeAll(() => jest.useFakeTimers({ advanceTimers: true }));
  afterAll(() => jest.useRealTimers());

  test("puts each message on its field, and submits once they are mended", async () => {
    const onSubmit = jest.fn();
    const form = mounted(new FormApi({ defaultValues: faulty, validators: { onChange: Signup }, onSubmit }));
    const fields = ["email", "age", "pets[0].name"].map((name) => mounted(new FieldApi({ form, name })));

    await form.handleSubmit();
    expect(fields.map(messagesOf)).toEqual([[], ["must be 18 or over"], ["expected string, got number"]]);
    expect(onSubmit).not.toHaveBeenCalled();

    fields[1].handleChange(36);
    fields[2].handleChange("Puff");
    await form.handleSubmit();
    expect(fields.flatMap(messagesOf)).toEqual([]);
    expect(onSubmit.mock.calls[0][0].value).toEqual({ ...faulty, age: 36, pets: ada.pets });
  });

  test("takes a schema for one field", () => {
    const form = mounted(new FormApi({ defaultValues: ada }));
    const validators = { onChange: schema<number>({ check: isAdult }) };
    const age = mounted(new FieldApi({ form, name: "age", validators }));
    age.handleChange(12);
    expect(messagesOf(age)).toEqual(["must be 18 or over"]);
  });
});
