/**
 * A rendered react-hook-form, so that the schema gets what real inputs hold.
 *
 * @jest-environment jsdom
 */
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { act, fireEvent, render, screen } from "@testing-library/react";
import { createElement as h, Fragment } from "react";
import { get, useFieldArray, useForm } from "react-hook-form";
import { schema } from "record.macro";
import type { Email, Int, Max, Min, Pattern, Trim, Url } from "record.macro/rules";

interface Booking {
  mail: string & Trim & Email;
  site?: string & Trim & Url;
  nights: number & Int & Min<1>;
  budget?: number & Min<50>;
  arrival: Date;
  departure?: Date;
  room: "single" | "double";
  view?: "sea" | "yard";
  payment: "card" | "cash";
  diet?: "vegan" | "any";
  terms: true;
  news: boolean;
  extras?: ("bike" | "sauna")[];
  meals: ("lunch" | "dinner")[] & Min<1, "Pick a meal">;
  guests: { name: string & Trim; age?: number & Int }[] & Max<2>;
  address: { city: string; zip?: string & Pattern<"^\\d{5}$", "Enter five digits"> };
  invoice?: { company: string; number: number; urgent?: boolean };
}

const Booking = schema<Booking>({
  blanks: "absent",
  fields: { arrival: { message: "Enter a date" }, terms: { message: "Accept the terms" } },
});

function BookingForm({ onValid }) {
  const { control, formState, handleSubmit, register } = useForm({
    resolver: standardSchemaResolver(Booking),
    defaultValues: { guests: [{}] },
  });
  const guests = useFieldArray({ control, name: "guests" });

  function messageOf(name) {
    const error = get(formState.errors, name);
    const message = (error?.root ?? error)?.message;
    return message && h("p", { role: "alert" }, `${name}: ${message}`);
  }
  const row = (name, ...inputs) => h(Fragment, { key: name }, ...inputs, messageOf(name));
  const input = (name, type = "text", options = {}) =>
    row(name, h("input", { "aria-label": name, type, ...register(name, options) }));
  const number = (name) => input(name, "number", { valueAsNumber: true });
  const date = (name) => input(name, "date", { valueAsDate: true });
  const select = (name, ...values) =>
    row(
      name,
      h(
        "select",
        { "aria-label": name, ...register(name) },
        ["", ...values].map((value) => h("option", { key: value }, value)),
      ),
    );
  const group = (name, type, ...values) =>
    row(name, ...values.map((value) => h("input", { "aria-label": value, type, value, ...register(name) })));

  return h(
    "form",
    { noValidate: true, onSubmit: handleSubmit((booking) => onValid(booking)) },
    [input("mail"), input("site"), number("nights"), number("budget"), date("arrival"), date("departure")],
    [select("room", "single", "double"), select("view", "sea", "yard")],
    [group("payment", "radio", "card", "cash"), group("diet", "radio", "vegan", "any")],
    [input("terms", "checkbox"), input("news", "checkbox")],
    [group("extras", "checkbox", "bike", "sauna"), group("meals", "checkbox", "lunch", "dinner")],
    row(
      "guests",
      guests.fields.map(({ id }, at) =>
        h("div", { key: id }, input(`guests.${at}.name`), number(`guests.${at}.age`)),
      ),
    ),
    h("button", { type: "button", onClick: () => guests.append({}) }, "Add a guest"),
    [input("address.city"), input("address.zip")],
    [input("invoice.company"), number("invoice.number"), input("invoice.urgent", "checkbox")],
    h("button", null, "Book"),
  );
}

let onValid;
beforeEach(() => {
  onValid = jest.fn();
  render(h(BookingForm, { onValid }));
});

const settled = (action) => act(async () => void action());
const press = (text) => settled(() => fireEvent.click(screen.getByText(text)));
const messages = () => screen.queryAllByRole("alert").map(({ textContent }) => textContent);

/** Types each text into the input with that label. `true` clicks it. */
async function fill(entries) {
  for (const [label, value] of Object.entries(entries)) {
    const input = screen.getByLabelText(label);
    await settled(() =>
      value === true ? fireEvent.click(input) : fireEvent.change(input, { target: { value } }),
    );
  }
}

const REQUIRED = {
  mail: " ada@example.com ",
  nights: "2",
  arrival: "2027-03-18",
  room: "double",
  cash: true,
  terms: true,
  lunch: true,
  "guests.0.name": "Ada",
  "address.city": "Bonn",
};
const BOOKING = {
  mail: "ada@example.com",
  nights: 2,
  arrival: new Date("2027-03-18"),
  room: "double",
  payment: "cash",
  terms: true,
  news: false,
  meals: ["lunch"],
  guests: [{ name: "Ada" }],
  address: { city: "Bonn" },
};

test("an untouched form shows a message for each required input, and none for an optional one", async () => {
  await press("Book");
  expect(messages()).toEqual([
    "mail: is required",
    "nights: is required",
    "arrival: Enter a date",
    "room: is required",
    "payment: is required",
    "terms: Accept the terms",
    "meals: Pick a meal",
    "guests.0.name: is required",
    "address.city: is required",
  ]);
  expect(onValid).not.toHaveBeenCalled();
});

test("untouched optional inputs pass, and are absent from the value", async () => {
  await fill(REQUIRED);
  await press("Book");
  expect([messages(), onValid.mock.calls]).toEqual([[], [[BOOKING]]]);
});

test("so do optional inputs that were filled and emptied again", async () => {
  await fill({
    ...REQUIRED,
    site: "x",
    budget: "1",
    departure: "2027-03-20",
    view: "sea",
    "invoice.number": "1",
  });
  await fill({ site: " ", budget: "", departure: "", view: "", "invoice.number": "" });
  await press("Book");
  expect([messages(), onValid.mock.calls]).toEqual([[], [[BOOKING]]]);
});

test("checkboxes that were ticked and unticked again are an empty list", async () => {
  await fill(REQUIRED);
  await fill({ lunch: true });
  await press("Book");
  expect(messages()).toEqual(["meals: Pick a meal"]);
});

test("an optional group that has been started asks for the rest", async () => {
  await fill({ ...REQUIRED, "invoice.company": "Engines Ltd" });
  await press("Book");
  expect(messages()).toEqual(["invoice.number: is required"]);
});

test("each broken rule shows beside its input, until it is mended", async () => {
  await press("Add a guest");
  await fill({
    ...REQUIRED,
    mail: "ada",
    site: "example.com",
    nights: "0",
    budget: "49",
    "guests.1.name": "Bob",
    "guests.1.age": "1.5",
    "address.zip": "531",
  });
  await press("Book");
  expect(messages()).toEqual([
    "mail: must be an email address",
    "site: must be a web address that starts with http:// or https://",
    "nights: must be 1 or more",
    "budget: must be 50 or more",
    "guests.1.age: must be a whole number",
    "address.zip: Enter five digits",
  ]);

  await fill({
    mail: BOOKING.mail,
    site: "https://example.com",
    nights: "2",
    budget: "50",
    "guests.1.age": "0",
    "address.zip": "53111",
  });
  expect(messages()).toEqual([]);
  await fill({ departure: "2027-03-20", view: "sea", vegan: true, news: true, sauna: true });
  await press("Book");
  expect(onValid.mock.calls).toEqual([
    [
      {
        ...BOOKING,
        site: "https://example.com",
        budget: 50,
        departure: new Date("2027-03-20"),
        view: "sea",
        diet: "vegan",
        news: true,
        extras: ["sauna"],
        guests: [{ name: "Ada" }, { name: "Bob", age: 0 }],
        address: { city: "Bonn", zip: "53111" },
      },
    ],
  ]);
});

test("a rule on a field array shows on the array", async () => {
  await press("Add a guest");
  await press("Add a guest");
  await fill({ ...REQUIRED, "guests.1.name": "Bob", "guests.2.name": "Cy" });
  await press("Book");
  expect(messages()).toEqual(["guests: must have at most 2 items"]);
});
