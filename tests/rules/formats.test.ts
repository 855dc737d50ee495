import fc from "fast-check";
import { schema } from "record.macro";
import type { IsoDate, IsoDateTime, MultipleOf, Url } from "record.macro/rules";
import { refusalOf } from "../support/refusal";

const takenBy = ({ validate }, inputs) => inputs.filter((input) => !validate(input).issues);

describe("Url", () => {
  const Url = schema<string & Url>();

  test("takes nothing that `new URL` refuses", () => {
    const good = [
      "http://[::1]:80",
      "https://é.fr/ü",
      "http://xn--9ca.fr",
      "http://a.b/0x[",
      "http://1.2.3.4",
      "http://1a",
    ];
    const bad = [
      "http://[:::]",
      "http://[2001:db8:1]/",
      "https://example.com…",
      "http://a.0x1",
      "http://xn--a.fr",
      "http://1.2.3",
    ];
    expect(takenBy(Url, [...good, ...bad])).toEqual(good);
    const pieces = [
      ..."a10.:@[]/#?-_\\%é…\u00ad＠。א\0".split(""),
      "0x",
      "xn--",
      "::",
      "255",
      "f",
      "\ud800",
      "\u200d",
    ];
    const hosts = fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 7 }), {
      seed: 1,
      numRuns: 50_000,
    });
    const taken = takenBy(
      Url,
      hosts.map((host) => `http://${host.join("")}`),
    );
    expect(taken.length).toBeGreaterThan(2000);
    for (const text of taken) new URL(text);
  });

  test("needs a port after a colon", () => {
    expect(
      takenBy(Url, ["https://https://example.com", "http://a.b:", "http://a.b:0", "http://u:@a.b"]),
    ).toEqual(["http://a.b:0", "http://u:@a.b"]);
  });

  test("does not give the parser an endless name", () => {
    const [short, long] = [`http://é.fr/${"é".repeat(5000)}`, `http://${"é".repeat(5000)}.fr`];
    expect(takenBy(Url, [short, long])).toEqual([short]);
  });
});

test("IsoDate takes just the days that exist", () => {
  const pad = (number, length = 2) => String(number).padStart(length, "0");
  const texts = [0, 1900, 2000, 2023, 2024].flatMap((year) =>
    Array.from(
      { length: 14 * 33 },
      (_, index) => `${pad(year, 4)}-${pad(Math.floor(index / 33))}-${pad(index % 33)}`,
    ),
  );
  const real = texts.filter((text) => new Date(text).toJSON()?.startsWith(text));
  expect(real).toHaveLength(5 * 365 + 3);
  expect(
    takenBy(schema<string & IsoDate>(), [...texts, "2031-5-1", "2031-05-01T00:00Z", "2031-05-01\n"]),
  ).toEqual(real);
});

test("IsoDateTime needs a real day and time, and a zone", () => {
  const good = ["2031-05-01T09:30:00Z", "2024-02-29T23:59:59.123456-01:30", "2031-05-01T09:30+02:00"];
  const bad = [
    "2031-05-01",
    "2031-05-01T09:30:00",
    "2031-02-29T09:30:00Z",
    "2031-05-01T24:00:00Z",
    "2031-05-01 09:30Z",
    "2031-05-01T09:30+24:00",
  ];
  const Instant = schema<string & IsoDateTime>();
  expect(takenBy(Instant, [...good, ...bad])).toEqual(good);
  expect(Instant.validateOrThrow(good[1])).toBe(good[1]);
});

test("MultipleOf goes by decimal digits", () => {
  const Price = schema<number & MultipleOf<0.01>>();
  const prices = [
    ...Array.from({ length: 20_000 }, (_, cents) => (cents - 500) / 100),
    1e21,
    123_456_789_012.34,
  ];
  expect(takenBy(Price, [...prices, 0.001, 19.991, 0.1 + 0.2, 1e-7, 5e-324])).toEqual(prices);
  expect(takenBy(schema<number & MultipleOf<0.25>>(), [0.75, 0.8, 3, 0.125])).toEqual([0.75, 3]);
  expect(takenBy(schema<number & MultipleOf<10>>(), [0, -20, 25, 10.5, 1e23, 2 ** 53])).toEqual([
    0, -20, 1e23,
  ]);
  expect(takenBy(schema<number & MultipleOf<1e-8>>(), [3e-8, 1.5e-8])).toEqual([3e-8]);
});

test.each([
  ["number & MultipleOf<0>", "has `MultipleOf<0>`, but a step is more than 0. Give such a step."],
  [
    "string & MultipleOf<2>",
    "has `MultipleOf<2>`, which is for a number, but it can be a string. Move the rule to such a type, or use a `check`.",
  ],
  [
    "Date & IsoDate",
    "has `IsoDate`, which is for a string, but it can be a Date. Move the rule to such a type, or use a `check`.",
  ],
  ["string & IsoDate & Max<8>", "has `IsoDate` and `Max<8>`, which no value can meet. Change one."],
])("%s stops the build", (type, problem) => {
  const source = `import type { IsoDate, Max, MultipleOf } from "record.macro/rules"; type T = { a: ${type} }; schema<T>();`;
  expect(refusalOf(source)).toBe(`\`T\` cannot be checked.\n  \`a\` ${problem}`);
});
