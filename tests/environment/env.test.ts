import { custom, schema } from "record.macro";
import type { Int, Max, Min, Trim, Url } from "record.macro/rules";
import * as v from "valibot";
import { refusalOf } from "../support/refusal";
import { outcome } from "../support/schema-results";

test("reads `process.env`, whose names are flat", () => {
  interface Env {
    "APP.PORT": number & Int;
    "APP[NAME]": string;
    APP_DEBUG: boolean;
  }
  Object.assign(process.env, { "APP.PORT": " 80", "APP[NAME]": " a ", APP_DEBUG: "No" });
  expect(outcome(schema<Env>({ from: "env" }), process.env)).toStrictEqual({
    "APP.PORT": 80,
    "APP[NAME]": " a ",
    APP_DEBUG: false,
  });
});

test.each([[undefined], [""]])("a variable that is %j is missing", (text) => {
  interface Env {
    NAME: string;
    DEBUG: boolean;
    HOSTS: string[];
    PORT: number;
  }
  const input = { NAME: text, DEBUG: text, HOSTS: text, PORT: text };
  expect(outcome(schema<Env>({ from: "env" }), input)).toEqual(
    Object.keys(input).map((name) => `${name}: is required`),
  );
  expect(outcome(schema<Partial<Env>>({ from: "env", absent: "omit" }), input)).toStrictEqual({});
  const Defaulted = schema<Env & { NONE: string | null }>({
    from: "env",
    fields: {
      NAME: { default: "a" },
      DEBUG: { default: true },
      HOSTS: { default: ["b"] },
      PORT: { default: 1 },
    },
  });
  expect(outcome(Defaulted, input)).toEqual({ NAME: "a", DEBUG: true, HOSTS: ["b"], PORT: 1, NONE: null });
});

test("spaces alone are a value only of a string", () => {
  const Env = schema<{ A: string; B?: boolean; C?: string & Trim; D: boolean }>({ from: "env" });
  expect(outcome(Env, { A: " ", B: " ", C: " ", D: "1" })).toEqual({ A: " ", D: true });
  expect(outcome(Env, { A: " ", D: " " })).toEqual(["D: is required"]);
});

test("a list is split at commas, and a string is not", () => {
  interface Env {
    HOSTS: string[];
    PORTS: Set<number>;
    FLAGS: boolean[];
    PAIR: [string, number?, string?];
    TEXT: string;
    NONE: 1[];
  }
  const input = { HOSTS: "a, b c,", PORTS: "80,443", FLAGS: "on,0", PAIR: "a,,b", TEXT: "a,b", NONE: "," };
  expect(outcome(schema<Env>({ from: "env" }), input)).toEqual({
    HOSTS: ["a", "b c"],
    PORTS: new Set([80, 443]),
    FLAGS: [true, false],
    PAIR: ["a", undefined, "b"],
    TEXT: "a,b",
    NONE: [],
  });
});

test("in a union, a text with no comma is a list of one item, unless another member takes it", () => {
  const Env = schema<{ A: "*" | URL[]; B: false | number[]; C: string | string[] }>({ from: "env" });
  expect(outcome(Env, { A: "*", B: "off", C: " a " })).toEqual({ A: "*", B: false, C: " a " });
  expect(outcome(Env, { A: "https://a.com", B: "80", C: "a, b" })).toEqual({
    A: [new URL("https://a.com")],
    B: [80],
    C: ["a", "b"],
  });
  expect(outcome(Env, { A: "hunter2", B: "80,x", C: "a," })).toEqual([
    "A.0: expected absolute URL",
    "B.1: expected a number",
  ]);
});

test("a tag chooses the variables that are needed", () => {
  type Env =
    | { STORE: "s3"; BUCKET: string }
    | { STORE: "disk"; CACHE: true; SIZE: number }
    | { STORE: "disk"; CACHE: false };
  const Env = schema<Env>({ from: "env", fields: { STORE: { message: "must be s3 or disk" } } });
  expect(outcome(Env, { STORE: "disk", CACHE: "yes", SIZE: "2" })).toEqual({
    STORE: "disk",
    CACHE: true,
    SIZE: 2,
  });
  expect(outcome(Env, { STORE: "s3" })).toEqual(["BUCKET: is required"]);
  expect(outcome(Env, { STORE: "disk" })).toEqual(["CACHE: is required"]);
  expect(outcome(Env, { STORE: "disk", CACHE: "secret" })).toEqual(["CACHE: expected true or false"]);
  expect(outcome(Env, null)).toEqual(["STORE: must be s3 or disk"]);
});

test("an open type keeps the variables that are set", () => {
  const Env = schema<{ A: number; [name: `X_${string}`]: number }>({ from: "env" });
  expect(outcome(Env, { A: "1", X_B: "2", X_C: "", D: "d" })).toStrictEqual({ A: 1, X_B: 2 });
});

test("no message quotes a value", () => {
  type Json = { json: unknown };
  interface Env {
    A: number;
    B: number;
    C: boolean;
    D: "a" | "b";
    E: Date;
    F: Date;
    G: URL;
    H: bigint[];
    I: `sk-${string}`;
    J: Json;
    K: string;
    L: string;
    M: (string & Url) | (string & Min<20>);
    N: number | "auto";
  }
  const Env = schema<Env>({
    from: "env",
    types: [custom<Json>({ decode: (text) => ({ json: JSON.parse(text) }) })],
    fields: { K: { check: (text) => JSON.parse(text) }, L: { check: v.pipe(v.string(), v.email()) } },
  });
  const secrets = Object.fromEntries("ABCDEFGHIJKLMN".split("").map((name) => [name, "hunter2"]));
  expect(outcome(Env, { ...secrets, B: "1,5", F: "2031-02-30", H: "1,hunter2" })).toEqual([
    "A: expected a number",
    "B: expected a number",
    "C: expected true or false",
    'D: expected "a" or "b"',
    "E: expected ISO date string",
    "F: expected ISO date string",
    "G: expected absolute URL",
    "H.1: expected a whole number",
    "I: expected `sk-${string}`",
    "J: expected Json",
    "K: is not valid",
    "L: is not valid",
    "M: must have at least 20 characters",
    'N: expected a number or "auto"',
  ]);
});

test("the user's own words are kept", () => {
  const Env = schema<{ A: number; B: string }>({
    from: "env",
    fields: { A: { message: "must be a port" } },
    check: () => ({ path: ["B"], message: "must differ from A" }),
  });
  expect(outcome(Env, { A: "x", B: "1" })).toEqual(["A: must be a port"]);
  expect(outcome(Env, { A: "1", B: "1" })).toEqual(["B: must differ from A"]);
});

test("a field that is renamed reads that variable, and its issues name it", () => {
  type Config = { /** @as PORT */ port: number } & ({ store: "disk" } | { store: "s3"; bucket: string });
  const Env = schema<Config>({ from: "env", fields: { store: { as: "STORE" }, bucket: { as: "BUCKET" } } });
  expect(outcome(Env, { PORT: "80", STORE: "s3", BUCKET: "b" })).toEqual({
    port: 80,
    store: "s3",
    bucket: "b",
  });
  expect(outcome(Env, { port: "80", STORE: "disk" })).toEqual(["PORT: is required"]);
});

test("a wrong tag is not taken for a missing one, here or in a form", () => {
  type Store = { STORE: "disk" } | { STORE: "s3"; BUCKET: string };
  const Env = schema<Store>({ from: "env", fields: { STORE: { default: "s3" } } });
  const Form = schema<Store>({ from: "form", fields: { STORE: { default: "s3" } } });
  expect(outcome(Env, { STORE: "S3" })).toEqual(['STORE: expected "disk" or "s3"']);
  expect(outcome(Form, { STORE: "S3" })).toEqual(['STORE: expected "disk" or "s3", got "S3"']);
  expect(outcome(Env, { BUCKET: "b" })).toEqual({ STORE: "s3", BUCKET: "b" });
});

const UNFIT =
  "is neither a text nor a list of texts. Give each part a variable of its own, or list a `custom` with a `decode`.";

test.each([
  ["{ DB?: { HOST: string } }", `\`DB\` ${UNFIT}`],
  ["{ GRID: number[][] }", `\`GRID\` ${UNFIT}`],
  ["{ KEY: File }", `\`KEY\` ${UNFIT}`],
  ["{ A: string | number }", "`A` can be a string or a number, and a variable holds them alike. Keep one."],
  [
    "{ A: () => void }",
    "`A` is a function, which a variable cannot carry. Leave it out with `Omit`, or give it a plain type.",
  ],
  ["{ /** @as A */ a: 1; A: 1 }", '`a` and `A` are both written as "A". Rename one with @as.'],
  ["string[]", "The type is no object. Give it a field for each variable."],
])("%s stops the build", (type, problem) => {
  expect(refusalOf(`type T = ${type}; schema<T>({ from: "env" });`)).toBe(
    `\`T\` cannot be read from the environment.\n  ${problem}`,
  );
});

test("a `boolean` in a tuple is required too", () => {
  const Env = schema<{ PAIR: [number, boolean] }>({ from: "env" });
  expect(["1", "1,", "1,no"].map((PAIR) => outcome(Env, { PAIR }))).toEqual([
    ["PAIR.1: is required"],
    ["PAIR.1: is required"],
    { PAIR: [1, false] },
  ]);
});

test("a length counts both characters of a line break, since no browser has added one", () => {
  const Env = schema<{ KEY: string & Max<3> }>({ from: "env" });
  expect(outcome(Env, { KEY: "a\nb" })).toEqual({ KEY: "a\nb" });
  expect(outcome(Env, { KEY: "a\r\nb" })).toEqual(["KEY: must have at most 3 characters"]);
});
