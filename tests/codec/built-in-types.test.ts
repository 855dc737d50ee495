import { codec, equals, schema } from "record.macro";
import { refusalOf } from "../support/refusal";

describe("a brand on a built-in", () => {
  type Stock = Map<string, number> & { "~brand~Stock": "Stock" };
  const stock = (count: number) => new Map([["pen", count]]) as Stock;

  test("leaves it that built-in", () => {
    expect([equals<Stock>(stock(1), stock(1)), equals<Stock>(stock(1), stock(2))]).toEqual([true, false]);
    expect(codec<Stock>().encode(stock(1))).toEqual([["pen", 1]]);
    expect(schema<Stock>().validate(stock(1))).toEqual({ value: stock(1) });
  });

  test("may have the names that libraries give it", () => {
    type All = [
      Set<1> & { "~brand~Ids": "Ids" },
      1[] & { " $fragmentType": "List" },
      [1] & { _flavor?: "One" },
      Date & { "~brand~Day": "Day" },
      URL & { $brand: "Link" },
    ];
    const json = [[1], [1], [1], "1970-01-01T00:00:00.000Z", "https://example.com/"];
    const { encode, decode } = codec<All>();
    expect(encode(decode(json))).toEqual(json);
  });

  test("may have any key, for `equals`", () => {
    const [same, other] = [[1], [2]];
    const comparers = [
      [equals<Set<number> & { readonly "@@kind": "Ids" }>(), (items) => new Set(items)],
      [
        equals<Set<number> & { kind?: "Ids"; of: { Id: true } } & { tag: never }>(),
        (items) => new Set(items),
      ],
      [equals<Map<number, number> & { readonly type: unique symbol }>(), (items) => new Map([[0, items[0]]])],
      [equals<(number[] & { sorted: true }) | null>(), (items) => [...items]],
      [equals<Uint8Array & { is: "key" }>(), (items) => Uint8Array.from(items)],
      [equals<Date & { zone: "utc" }>(), (items) => new Date(items[0])],
      [equals<URL & { kind: "link" }>(), (items) => new URL(`https://example.com/${items[0]}`)],
    ];
    for (const [compare, make] of comparers)
      expect([compare(make(same), make(same)), compare(make(same), make(other))]).toEqual([true, false]);
    const flagged = (sorted) => Object.assign([1], { sorted });
    expect(equals<number[] & { sorted: boolean }>(flagged(true), flagged(false))).toBe(false);
  });

  test.each(["brandName", "flavor", "@odata.count"])("is not a field called %s", (name) => {
    expect(refusalOf(`codec<1[] & { "${name}": string }>();`)).toBe(
      `This type is an array with the field \`${name}\`, which would be lost. Put the array and the field in an object.`,
    );
  });
});

test("an optional field at any depth is no rival of `unknown`", () => {
  type Body = { user: { nick?: string }; rows?: { note?: string }[] } | Record<string, unknown>;
  const { validate } = schema<Body>({ from: "json" });
  for (const input of [
    { user: { nick: "a" } },
    { user: { nick: 1 } },
    { user: { nick: "a", more: null } },
    { other: null },
  ])
    expect(validate(input)).toEqual({ value: input });
});

test.each([
  ["codec<T>()", "`T` has no JSON form.", "JSON cannot carry"],
  ['schema<T>({ from: "json" })', "`T` has no JSON form.", "JSON cannot carry"],
  ['schema<T>({ from: "form" })', "`T` cannot be read from a form.", "a form cannot carry"],
])("%s refuses a built-in class", (call, verdict, reason) => {
  expect(refusalOf(`type T = { match: RegExp }; ${call};`)).toBe(
    `${verdict}\n  \`match\` is an instance of \`RegExp\`, which ${reason}. Leave it out with \`Omit\`, give it a plain type, or list a \`custom\` for it in \`types\`.`,
  );
});
