import { chain, codec, schema } from "record.macro";
import * as v from "valibot";
import { z } from "zod";
import { codeOf, refusalOf } from "../support/refusal";

/** The issues of a result, each as `path: message`. */
const told = ({ issues }) => issues?.map(({ path, message }) => `${path.join(".")}: ${message}`);

describe("from a value", () => {
  interface Upload {
    /** @as created_at */
    at: Date;
    size: bigint;
    tags: Set<string>;
    owners: Map<number, URL>;
    file: File;
    extra: unknown;
    note?: string;
  }
  const { validate } = schema<Upload>();

  test("takes real values under their field names, and drops other keys", () => {
    const upload = {
      at: new Date(0),
      size: 1n,
      tags: new Set(["a"]),
      owners: new Map([[1, new URL("a:b")]]),
      file: new File(["x"], "x.txt"),
      extra: new Date(1),
    };
    expect(validate({ ...upload, other: 1 })).toStrictEqual({ value: { ...upload, note: undefined } });
  });

  test("reports every fault, in field order", () => {
    const input = {
      note: null,
      file: "x",
      owners: new Map([[1, "a:b"]]),
      tags: ["a"],
      size: 1,
      at: new Date(NaN),
    };
    expect(validate(input)).toStrictEqual({
      issues: [
        { path: ["at"], message: "expected Date, got an invalid date" },
        { path: ["size"], message: "expected bigint, got number" },
        { path: ["tags"], message: "expected Set, got array" },
        { path: ["owners", 0, 1], message: "expected URL, got string" },
        { path: ["file"], message: "expected File, got string" },
        { path: ["note"], message: "expected string, got null" },
      ],
    });
  });

  test("tells apart what JSON could not", () => {
    const at = new Date(0);
    expect(schema<(string | Date)[]>().validate(["a", at])).toStrictEqual({ value: ["a", at] });
  });
});

test("a sparse record reports in field order, and keeps the order given", () => {
  type Style = { a?: 1; /** @as w */ b?: 1; id: 1; c?: 1; [k: `x${string}`]: 1 };
  const { validate } = schema<Style>({ from: "json", layout: "sparse" });
  expect(told(validate({ x: 2, c: 2, w: 2, id: 2, a: 2 })).map((text) => text.split(":")[0])).toEqual([
    "a",
    "w",
    "id",
    "c",
    "x",
  ]);
  const json = { b: 5, c: 1, x: 1, a: null, w: 1, id: 1 };
  expect(Object.entries(validate(json).value)).toEqual(
    Object.entries(codec<Style>({ layout: "sparse" }).decode(json)),
  );
});

test("a union reports the faults of the member that was meant", () => {
  const tagged = schema<({ k: "a"; x: 1; y: 1 } | { k: "b" })[]>();
  expect(told(tagged.validate([{ k: "a" }, { k: "c" }]))).toEqual([
    "0.x: expected 1, got undefined",
    "0.y: expected 1, got undefined",
    '1.k: expected "a" or "b", got "c"',
  ]);
  const untagged = schema<{ u: { id: 1 } | { id: 1; a: 1; b: { c: 1 } | { d: 1 } } }>();
  expect(told(untagged.validate({ u: { id: 1, a: 2, b: { c: 2 } } }))).toEqual([
    "u.a: expected 1, got 2",
    "u.b.c: expected 1, got 2",
  ]);
});

describe("patterns", () => {
  type Patterns = {
    px?: `${number}px`;
    id?: `${string}-${bigint}.${Uppercase<string>}`;
    at?: `#${string}` | 0;
  };
  const { validate } = schema<Patterns>({ from: "json" });

  test.each([{ px: "-1.5e3px" }, { id: "a-12.B" }, { id: "-0." }, { at: "#" }, { at: 0 }])(
    "%j fits",
    (input) => expect(validate(input).value).toEqual(input),
  );
  test.each([{ px: "px" }, { px: "1em" }, { id: "a-b-1.B" }, { id: "a-1.b" }, { at: "a" }])(
    "%j does not",
    (input) => {
      expect(validate(input).issues.map(({ path }) => path)).toEqual([Object.keys(input)]);
      expect(codec<Patterns>().decode(input)).toEqual(input);
    },
  );
  test("are named in the message, for a dictionary's keys too", () => {
    expect(told(validate({ px: "1em" }))).toEqual(['px: expected `${number}px`, got "1em"']);
    expect(told(schema<Record<`a${string}`, 1>>().validate({ a: 1, b: 1 }))).toEqual([
      "b: expected a key like `a${string}`",
    ]);
  });
});

describe("defaults", () => {
  interface Plan {
    name: "free" | "pro";
    seats?: number;
    limits: { max: bigint; soft?: boolean; list: [number, ...string[]] };
  }

  test("fill in what is missing, afresh and in the record's layout", () => {
    const fromSchema = schema<Plan>({
      fields: {
        name: { default: "free" },
        seats: { default: -1 },
        limits: { default: { list: [1, "a"], max: 5n } },
      },
    });
    const [first, second] = [{}, { name: undefined }].map((input) => fromSchema.validate(input).value);
    expect(JSON.stringify(Object.keys(first.limits))).toBe('["max","soft","list"]');
    expect(first).toStrictEqual({
      name: "free",
      seats: -1,
      limits: { max: 5n, soft: undefined, list: [1, "a"] },
    });
    expect([second, first.limits.list === second.limits.list]).toStrictEqual([first, false]);
    expect(told(fromSchema.validate({ name: null }))).toEqual(['name: expected "free" or "pro", got null']);
  });

  test("work in a codec, for omittable fields and for tags", () => {
    const { encode, decode } = codec<{ a?: number; b?: number }>({
      layout: "sparse",
      fields: { a: { default: 1 } },
    });
    expect([decode({ a: null }), decode({ a: 0 }), encode({})]).toStrictEqual([{ a: 1 }, { a: 0 }, {}]);
    const tagged = codec<{ k: "a"; x?: 1 } | { k: "b" }>({ fields: { k: { default: "b" } } });
    expect([tagged.decode({}), tagged.decode({ k: "a" })]).toStrictEqual([
      { k: "b" },
      { k: "a", x: undefined },
    ]);
  });

  test("that are literals have to be of the field's type", () => {
    expect(refusalOf('schema<{ a: number }>({ fields: { a: { default: "1" } } });')).toBe(
      "This default is not of the type of `a` in `{ a: number }`. Give a value that the field allows.",
    );
  });
});

describe("checks", () => {
  test("run on values of the right type, and may use what is in scope", () => {
    const seen = [];
    const schemaFor = (least) =>
      schema<{ age: number; nick?: string; tags: string[] }>({
        fields: {
          age: { check: (n) => (seen.push(n), n >= least || `must be ${least} or over`) },
          nick: {
            check(nick) {
              return chain(nick, (n) => n.length) > 1;
            },
          },
          tags: { check: (tags) => (seen.push(tags), tags.length > 1 || "needs two") },
        },
      });
    const [adult, teen] = [schemaFor(18), schemaFor(13)];
    expect(told(adult.validate({ age: 15, nick: "a", tags: [] }))).toEqual([
      "age: must be 18 or over",
      "nick: is not valid",
      "tags: needs two",
    ]);
    expect(teen.validate({ age: 15, tags: ["a", "b"] }).issues).toBeUndefined();
    seen.length = 0;
    expect(told(adult.validate({ age: "15", tags: [1] }))).toEqual([
      "age: expected number, got string",
      "tags.0: expected string, got number",
    ]);
    const open = schema<{ data: unknown }>({
      from: "json",
      fields: { data: { check: (data) => seen.push(data) > 0 } },
    });
    expect(told(open.validate({ data: [NaN] }))).toEqual(["data.0: expected number, got NaN"]);
    expect(seen).toEqual([]);
  });

  test("are evaluated once each, in the order written, where the call stands", () => {
    const log = [];
    const noted = (name) => (log.push(name), () => true);
    const { validate } = schema<{ a: 1; b: 1 }>({
      check: noted("whole"),
      fields: { b: { check: noted("b") }, a: { check: noted("a") } },
    });
    expect(log).toEqual(["whole", "b", "a"]);
    expect([validate({ a: 1, b: 1 }), log.length]).toEqual([{ value: { a: 1, b: 1 } }, 3]);
  });

  test("may be Standard Schemas, whose issues count once a value and whose output does not", () => {
    const { validate } = schema<{ email: string; at: { zip: string } }>({
      fields: {
        email: { check: z.string().trim().min(5, "too short").includes("@", "no @") },
        at: { check: v.object({ zip: v.pipe(v.string(), v.length(4, "not a zip code")) }) },
      },
    });
    expect(told(validate({ email: "a", at: { zip: "1" } }))).toEqual([
      "email: too short",
      "at.zip: not a zip code",
    ]);
    expect(validate({ email: " a@b.c ", at: { zip: "1234" } }).value.email).toBe(" a@b.c ");
  });

  test("of the whole value run last, and may name places", () => {
    const { validate } = schema<{ a: number; b: number }>({
      fields: { a: { check: (a) => a >= 0 } },
      check: ({ a, b }) =>
        [
          true,
          "wrong",
          { path: ["b"], message: "b" },
          [
            { path: ["a"], message: "a" },
            { path: ["b"], message: "b" },
          ],
          [],
        ][a + b],
    });
    expect([0, 1, 2, 3, 4].map((b) => told(validate({ a: 0, b })))).toEqual([
      undefined,
      [": wrong"],
      ["b: b"],
      ["a: a", "b: b"],
      undefined,
    ]);
    expect(told(validate({ a: -1, b: 2 }))).toEqual(["a: is not valid"]);
  });

  test("that throw, wait or give nothing fail the value", () => {
    const later = async () => true;
    const { validate } = schema<{ a: string; b: string; c: string; d: string }>({
      fields: {
        a: { check: (text) => Boolean(new URL(text)) },
        b: { check: later },
        c: { check: z.string().refine(later) },
        d: { check: () => {} },
      },
    });
    expect(told(validate({ a: "", b: "", c: "", d: "" }))).toEqual([
      "a: Invalid URL",
      "b: its check must be synchronous",
      "c: its check must be synchronous",
      "d: is not valid",
    ]);
    expect(refusalOf("schema<{ a: 1 }>({ check: async () => true });")).toBe(
      "`check` must be synchronous. Do what has to wait after the call that uses it.",
    );
    expect(refusalOf("codec<{ a: 1 }>({ fields: { a: { check: () => true } } });")).toBe(
      "`check` is not an option. Use `as`, `layout`, `default` or `fields`.",
    );
  });
});

describe("input that is not to be trusted", () => {
  interface Tree {
    children: Tree[];
  }
  type Guess = { next?: Guess; a: 1 } | { next?: Guess; b: 1 };
  const nest = (levels, wrap, leaf) => Array.from({ length: levels }).reduce(wrap, leaf);
  const TOO_DEEP = [": the data is cyclic, or nested more than 1024 levels deep"];

  test("gives 100 issues at most", () => {
    const { issues } = schema<number[]>().validate(Array(100_000).fill("x"));
    expect([issues.length, issues[99].path]).toEqual([100, [99]]);
  });

  test("may be as deep as for decode, and no deeper", () => {
    const cycle = { children: [] };
    cycle.children.push(cycle, cycle);
    const tree = (levels) => nest(levels, (child) => ({ children: [child] }), { children: [] });
    expect(told(schema<Tree>().validate(tree(511)))).toBeUndefined();
    expect(told(schema<Guess>().validate(nest(1023, (next) => ({ next, b: 1 }), { a: 1 })))).toBeUndefined();
    for (const input of [cycle, tree(100_000)]) {
      expect(told(schema<Tree>().validate(input))).toEqual(TOO_DEEP);
      expect(told(schema<unknown>({ from: "json" }).validate(input))).toEqual(TOO_DEEP);
    }
  });

  test("that holds one object in many places is not unfolded", () => {
    const shared = (leaf) => nest(60, (child) => ({ children: [child, child] }), leaf);
    expect(schema<Tree>().validate(shared({ children: [] })).issues).toBeUndefined();
    expect(schema<unknown>({ from: "json" }).validate(shared({})).issues).toBeUndefined();
    expect(schema<Tree>().validate(shared({})).issues).toHaveLength(100);
    expect(schema<Tree | { other: 1 }>().validate(shared({})).issues).toHaveLength(1);
  });

  test("nor are lists inside lists", () => {
    let reads = 0;
    const row = new Proxy(Array(1000).fill(1), { get: (target, key) => (reads++, target[key]) });
    const { value } = schema<{ rows: number[][] }[]>().validate(
      Array(1000).fill({ rows: Array(1000).fill(row) }),
    );
    expect([value[999].rows[999][999], reads < 100_000]).toEqual([1, true]);
  });

  test("gives only values of the type", () => {
    expect(schema<Date>().validate({ getTime: () => 1 })).toStrictEqual({ value: new Date(1) });
    expect(told(schema<Record<number, 1>>().validate({ 1: 1, x: 1 }))).toEqual([
      "x: expected a key like number",
    ]);
  });

  test("reaches no prototype", () => {
    const input = JSON.parse('{ "__proto__": { "admin": 1 }, "constructor": { "prototype": 1 } }');
    for (const { value } of [
      schema<Record<string, Record<string, 1>>>().validate(input),
      schema<{ a?: {}; [key: string]: unknown }>({ layout: "sparse", from: "json" }).validate(input),
    ])
      expect([Object.keys(value), value.admin, {}.admin]).toEqual([
        ["__proto__", "constructor"],
        undefined,
        undefined,
      ]);
  });

  test("never makes validate throw", () => {
    const trap = {
      get a() {
        throw new Error("trap");
      },
    };
    expect(told(schema<{ a: 1 }>().validate(trap))).toEqual([": trap"]);
    for (const thrown of [Symbol(), Object.create(null), null]) {
      const input = new Proxy(
        {},
        {
          get() {
            throw thrown;
          },
        },
      );
      expect(told(schema<{ a: 1 }>().validate(input))).toEqual([": is not valid"]);
    }
    for (const input of [undefined, null, Symbol(), 1n, () => {}, [], new Map()])
      expect(schema<{ a: 1 }>().validate(input).issues).toHaveLength(1);
  });
});

test("only what is used is emitted", () => {
  expect(codeOf("export const { validate } = schema<{ a: 1 }>();")).not.toContain("vendor");
  expect(codeOf("export const { validate } = schema<{ a: 1 }>({ check: () => true });")).not.toContain(
    "vendor",
  );
  expect(codeOf("export const c = codec<{ a: Date; b: unknown; u: { a: 1 } | { b: 1 } }>();")).not.toMatch(
    /issue|standard|visits|withHooks/,
  );
});

test("what cannot be checked stops the build", () => {
  expect(refusalOf("schema<{ run(): void }>();")).toBe(
    "`{ run(): void }` cannot be checked.\n  `run` is a function, which cannot be checked. Leave it out with `Omit`, or give it a plain type.",
  );
  expect(refusalOf('schema<{ f: File }>({ from: "json" });')).toContain(
    "`f` is an instance of `File`, which JSON cannot carry.",
  );
  expect(refusalOf('schema<1>({ from: "xml" });')).toBe(
    'The option `from` must be "value", "json", "form" or "env", not "xml".',
  );
  expect(refusalOf("schema<1>().parse(1);")).toBe(
    "`parse` is not a member of a schema. Use `validate`, `~standard` or `validateOrThrow`.",
  );
});
