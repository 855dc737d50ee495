import { schema } from "record.macro";
import type { Above, Email, Max, Min, MultipleOf } from "record.macro/rules";
import { codeOf, refusalOf } from "../support/refusal";

interface Bounded {
  count: number & Above<0>;
  total: bigint & Max<5n>;
  name: string & Min<2>;
  tags: string[] & Min<1>;
  ids: Set<number> & Max<0>;
  photo: Blob & Min<1>;
  price: number & MultipleOf<0.5>;
  mail: string & Email;
  missing: 1;
}
const INPUT = {
  count: 0,
  total: 6n,
  name: "a",
  tags: [],
  ids: new Set([1]),
  photo: new Blob([]),
  price: 0.1,
  mail: "",
};
const CODED = [
  { code: "above", path: ["count"], message: "must be more than 0", limit: 0, subject: "value" },
  { code: "max", path: ["total"], message: "must be 5 or less", limit: 5n, subject: "value" },
  { code: "min", path: ["name"], message: "must have at least 2 characters", limit: 2, subject: "length" },
  { code: "min", path: ["tags"], message: "must have at least 1 item", limit: 1, subject: "items" },
  { code: "max", path: ["ids"], message: "must have at most 0 items", limit: 0, subject: "items" },
  { code: "min", path: ["photo"], message: "must not be empty", limit: 1, subject: "bytes" },
  { code: "multipleof", path: ["price"], message: "must be a multiple of 0.5", limit: 0.5 },
  { code: "email", path: ["mail"], message: "must be an email address" },
  { code: "required", path: ["missing"], message: "expected 1, got undefined" },
];

test("every member gives coded issues", () => {
  const Bounded = schema<Bounded>({ codes: true });
  expect(Bounded.validate(INPUT).issues).toStrictEqual(CODED);
  expect(Bounded["~standard"].validate(INPUT).issues).toStrictEqual(CODED);
  expect(() => Bounded.validateOrThrow(INPUT)).toThrow(expect.objectContaining({ issues: CODED }));
});

test("`messages` gets the subject in any case, and its words keep the code", () => {
  const messages = ({ subject }) => subject;
  expect(schema<Bounded>({ messages }).validate(INPUT).issues[2]).toStrictEqual({
    path: ["name"],
    message: "length",
  });
  expect(schema<Bounded>({ messages, codes: true }).validate(INPUT).issues).toStrictEqual(
    CODED.map((issue) => ({ ...issue, message: issue.subject ?? issue.message })),
  );
});

test("an issue from inside a union, a form or a check has no more than its code", () => {
  type Nested = { next: Nested } | { name: string & Min<2> };
  expect(schema<Nested>().validate({ next: { name: "" } }).issues).toHaveLength(1);
  expect(schema<Nested>({ codes: true }).validate({ next: { name: "" } }).issues).toStrictEqual([
    { ...CODED[2], path: ["next", "name"] },
  ]);
  const Form = schema<{ name: string & Min<2>; n: 1[] }>({
    from: "form",
    codes: true,
    fields: { n: { check: () => false } },
  });
  expect(Form.validate({ name: "a" }).issues).toStrictEqual([
    CODED[2],
    { code: "check", path: ["n"], message: "is not valid" },
  ]);
});

test("a schema that shows no codes carries no details", () => {
  const code = (options) =>
    codeOf(
      `import type { Min } from "record.macro/rules"; export const a = schema<string & Min<2>>(${options});`,
    );
  expect(code("{ codes: true }")).toContain("subject");
  expect(code("")).not.toContain("subject");
  expect(refusalOf("schema<1>({ codes: 1 });")).toBe("The option `codes` must be true or false, not 1.");
});
