// A large type's far parts have no code of their own, only descriptions and tables. They have to do just what the code of a small type does.
const { evaluate } = require("../support/compile");
const { codeOf, IMPORT, refusalOf } = require("../support/refusal");

const list = (count, item) => Array.from({ length: count }, (_, n) => item(n)).join("\n");
const DIGITS = "type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;";

describe("tables", () => {
  const TYPES = `
    interface Far {
      id: number; state: "a" | "b" | null; note?: string; both?: string | null; at: Date; list: { n: 1 }[]; self?: Far;
      loose: { /** @sparse */ x?: number; /** @sparse */ y?: number | null; z?: "z" };
    }
    type Small = { far: Far };
    type Large = { far: Far; ${list(401, (n) => `/** @sparse */ pad${n}?: 1;`)} };`;
  const moduleOf = (
    type,
  ) => `${TYPES} export const { encode, decode } = codec<${type}>(), same = equals<${type}>(),
    json = schema<${type}>({ from: "json" }).validate, value = schema<${type}>().validate;`;
  const [small, large] = ["Small", "Large"].map((type) => evaluate(IMPORT + moduleOf(type)));

  const far = {
    at: "1970-01-01",
    list: [{ n: 1, other: 1 }],
    id: -0,
    state: null,
    loose: { y: null, z: "z", x: 1 },
  };
  const CHANGES = [
    {},
    { note: null, both: null, loose: { x: null } },
    { self: { ...far, state: "c" }, id: "1" },
    { list: [{ n: 1 }, { n: 2 }], loose: { z: 1 } },
    { list: {}, state: undefined },
    { loose: new Map() },
    { loose: [] },
  ];
  const outcomeOf = (run) => {
    try {
      return require("node:util").inspect(run(), { depth: 9 });
    } catch (error) {
      return [error.message, error.path];
    }
  };

  test("are what a large type gets", () => {
    const helpersOf = (type) => codeOf(moduleOf(type)).match(/(?<=function )_(equalTable|fastFar)\b/g);
    expect([helpersOf("Large"), helpersOf("Small")]).toEqual([["_equalTable"], ["_fastFar"]]);
  });

  test.each(CHANGES)("agree with code on %j", (change) => {
    const [json, value] = [{ far: { ...far, ...change } }, { far: { ...far, at: new Date(0), ...change } }];
    const runsOf = (of) =>
      [
        () => of.decode(json),
        () => of.json(json),
        () => of.encode(value),
        () => of.value(value),
        () => of.same(small.decode({ far }), value),
      ].map(outcomeOf);
    expect(runsOf(large)).toEqual(runsOf(small));
  });
});

test("each of 10,000 literals is written once", () => {
  const body = `${DIGITS} export const { encode, decode } = codec<\`icon\${D}\${D}\${D}\${D}\` | null>();`;
  const names = codeOf(body).match(/icon\d{4}/g);
  expect([names.length, new Set(names).size]).toEqual([10_000, 10_000]);
  const { decode } = evaluate(IMPORT + body);
  expect([decode("icon9999"), decode(null)]).toEqual(["icon9999", null]);
  expect(() => decode("icon")).toThrow(
    /^expected one of ("icon000\d", ){9}"icon0009" and 9991 more, got "icon"$/,
  );
});

test("a style type that recurs through a union is converted, or refused for its function", () => {
  const types = `${DIGITS} type V = \`c\${D}\${D}\`; type Sx = Css | { [k: string]: Sx | V };
    interface Css { ${list(100, (n) => `p${n}?: V | "k${n}" | Sx;`)} }`;
  const { decode } = evaluate(`${IMPORT}${types} export const { decode } = codec<{ sx: Sx }>();`);
  const json = { sx: { p1: "c00", hover: { p2: "k2" } } };
  expect(decode(json)).toEqual(json);
  expect(refusalOf(`${types} codec<{ sx: Sx; onClick(): void }>();`)).toBe(
    "`{ sx: Sx; onClick(): void }` has no JSON form.\n  `onClick` is a function, which JSON cannot carry. Leave it out with `Omit`, or give it a plain type.",
  );
});

test("like shapes share their code", () => {
  const body = `interface A { city: string; kind: "a" } interface B { city: string; kind: "a" } interface C { city: string; kind: "c" }
    type T = { a: A[]; b: B[]; c: C[] }; export const { decode } = codec<T>(), same = equals<T>();`;
  expect(
    codeOf(body)
      .match(/(?<=function )_(fast|equal)[ABC]\b/g)
      .toSorted(),
  ).toEqual(["_equalA", "_fastA", "_fastC"]);
});
