import type { components } from "@octokit/openapi-types";
import { codec, equals } from "record.macro";
import { expand } from "record.macro/api";

describe("dates", () => {
  const { decode, encode } = codec<{ at: Date }>();

  test.each([
    ["2024-02-29T12:30:15.250Z", "2024-02-29T12:30:15.250Z"],
    ["2024-02-29T12:30:15Z", "2024-02-29T12:30:15.000Z"],
    ["2024-02-29T12:30Z", "2024-02-29T12:30:00.000Z"],
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    ["2024-03-01T01:00:00+02:00", "2024-02-29T23:00:00.000Z"],
    ["2024-03-01T01:00:00.5-0330", "2024-03-01T04:30:00.500Z"],
    ["2024-03-01 01:00:00.123999+00", "2024-03-01T01:00:00.123Z"],
    ["0001-01-01T00:00:00z", "0001-01-01T00:00:00.000Z"],
    ["-271821-04-20T00:00:00.000Z", "-271821-04-20T00:00:00.000Z"],
  ])("reads %s", (text, iso) => expect(encode(decode({ at: text }))).toEqual({ at: iso }));

  test.each([
    ["2024-02-29T12:30:00", 'ambiguous date "2024-02-29T12:30:00": it has a time but no Z or offset'],
    ["2023-02-29", 'impossible date "2023-02-29"'],
    ["1900-02-29", 'impossible date "1900-02-29"'],
    ["2024-13-01", 'impossible date "2024-13-01"'],
    ["2024-04-31T00:00:00.000Z", 'impossible date "2024-04-31T00:00:00.000Z"'],
    ["2024-01-01T24:00:00Z", 'impossible date "2024-01-01T24:00:00Z"'],
    ["2024-01-01T10:00:00+25:00", 'impossible date "2024-01-01T10:00:00+25:00"'],
    ["+999999-01-01", 'impossible date "+999999-01-01"'],
    ["01/02/2024", 'expected ISO date string, got "01/02/2024"'],
    [1700000000, "expected ISO date string, got 1700000000"],
  ])("refuses %s", (text, message) =>
    expect(() => decode({ at: text })).toThrow(new TypeError(`at: ${message}`)),
  );
});

describe("undefined and null", () => {
  interface Row {
    optional?: string;
    nullable: string | null;
    both?: string | null;
    list: (number | undefined)[];
  }
  const omitting = codec<Row>();
  const nulling = codec<Row>({ absent: "null" });

  test("are written as the option says, and read back under either", () => {
    const row = { nullable: null, list: [1, undefined] };
    expect(omitting.encode(row)).toStrictEqual({ nullable: null, list: [1, null] });
    expect(nulling.encode(row)).toStrictEqual({
      optional: null,
      nullable: null,
      both: null,
      list: [1, null],
    });
    expect(omitting.decode(nulling.encode(row))).toStrictEqual({
      optional: undefined,
      nullable: null,
      both: null,
      list: [1, undefined],
    });
  });

  test("are not mixed up", () => {
    expect(() => omitting.decode({ list: [] })).toThrow("nullable: expected string or null, got undefined");
    expect(() => codec<(null | undefined)[]>().encode([undefined])).toThrow(
      "[0]: undefined cannot be written here",
    );
  });
});

test("an untagged union keeps a null, under any name and either option", () => {
  type Row = { id: number; a?: 1; b?: 1 } | { id: number; /** @as deleted_at */ deletedAt: string | null };
  const row = { id: 1, deletedAt: null };
  for (const { encode, decode } of [codec<Row>(), codec<Row>({ absent: "null" })]) {
    expect(encode(row)).toStrictEqual({ id: 1, deleted_at: null });
    expect(decode(encode(row))).toStrictEqual(row);
  }
  expect(codec<Row>({ absent: "null" }).encode({ id: 1 })).toStrictEqual({ id: 1, a: null, b: null });
});

test("decode orders keys as record does, through generics and whatever else the module decodes", () => {
  type Keys = Record<"z" | "a", number>;
  const json = { a: 1, z: 2 };
  type Box<T> = { value: T };
  const decoded = [
    codec<Record<"a" | "z", number>>().decode(json),
    codec<Keys>().decode(json),
    codec<Box<Keys>>().decode({ value: json }).value,
  ];
  expect(decoded.map((record) => Object.keys(record).join())).toEqual(["a,z", "z,a", "z,a"]);
});

test("a Date is not taken for a record whose fields are all optional", () => {
  const { encode } = codec<{ due: { from?: Date } } | { due: Date }>();
  expect(encode({ due: new Date(0) })).toEqual({ due: "1970-01-01T00:00:00.000Z" });
  expect(() => codec<{ size?: number }>().encode(new Map())).toThrow("expected plain object, got Map");
});

test("a sparse record keeps the order of its keys in both directions", () => {
  const { encode, decode } = codec<{ margin?: number; marginTop?: number }>({ layout: "sparse" });
  expect(Object.keys(decode(encode({ marginTop: 4, margin: 0 })))).toEqual(["marginTop", "margin"]);
});

test("unknown holds JSON and nothing else", () => {
  const { encode } = codec<{ data: unknown; bag?: {} }>();
  expect(encode({ data: { a: [1], b: undefined } })).toStrictEqual({ data: { a: [1] } });
  expect(() => encode({ data: { at: new Date() } })).toThrow("data.at: expected plain JSON data, got object");
  expect(() => encode({ data: 1, bag: new Map() })).toThrow("bag: expected plain object, got Map");
});

test("fields beside an index signature keep both", () => {
  const { encode, decode } = codec<{ /** @as @id */ id: string; [key: string]: string }>();
  expect(decode({ x: "1", "@id": "2" })).toStrictEqual({ id: "2", x: "1" });
  expect(() => encode({ id: "1", "@id": "2" })).toThrow('["@id"]: this key is taken by a renamed field');
});

test("wire names and literals stay text", () => {
  const type = String.raw`{ /** @as "\"</script>${"`"}\n" */ a: "*/ '\"${"`${x}`"} </script>" }`;
  const { code } = expand(`import { codec } from "record.macro"; export const c = codec<${type}>();`);
  expect(code).not.toContain("</script");
  const { decode } = require("../support/compile").run(code).c;
  expect(decode({ '"</script>`\n': "*/ '\"`${x}` </script>" })).toEqual({ a: "*/ '\"`${x}` </script>" });
});

describe("depth", () => {
  interface Tree {
    children: Tree[];
  }
  type Guess = { next?: Guess; a: 1 } | { next?: Guess; b: 1 };
  const { encode, decode } = codec<Tree>();
  const nest = (levels, wrap, leaf) => Array.from({ length: levels - 1 }).reduce(wrap, leaf);
  const tree = (levels) => nest(levels, (child) => ({ children: [child] }), { children: [] });
  const TOO_DEEP = new TypeError("the data is cyclic, or nested more than 1024 levels deep");

  test("up to the limit works", () => {
    expect(equals<Tree>(decode(encode(tree(512))), tree(512))).toBe(true);
    const guess = nest(1024, (next) => ({ next, b: 1 }), { a: 1 });
    expect(equals<Guess>(codec<Guess>().decode(guess), guess)).toBe(true);
  });

  test("past it, or in a cycle, is an error", () => {
    const cycle = () => {
      const node = { children: [] };
      node.children.push(node, node);
      return node;
    };
    for (const make of [() => tree(513), () => tree(100_000), cycle]) {
      expect(() => encode(make())).toThrow(TOO_DEEP);
      expect(() => decode(make())).toThrow(TOO_DEEP);
      expect(() => equals<Tree>(make(), make())).toThrow(TOO_DEEP);
      expect(() => codec<unknown>().encode(make())).toThrow(TOO_DEEP);
      expect(() => equals<unknown>(make(), make())).toThrow(TOO_DEEP);
    }
  });

  test.each([
    ["fits", { a: 1 }],
    ["fails at the bottom", {}],
  ])("ten times the data takes ten times the reads, through untagged unions, when it %s", (_title, leaf) => {
    const readsFor = (levels) => {
      let reads = 0;
      const counted = (next) => new Proxy({ next, b: 1 }, { get: (target, key) => (reads++, target[key]) });
      try {
        codec<Guess>().decode(nest(levels + 1, counted, leaf));
      } catch (error) {
        expect(error.message).toMatch(/^(next\.)+a: expected 1, got undefined$/);
      }
      return reads;
    };
    expect(readsFor(500) / readsFor(50)).toBeCloseTo(10, 0);
  });
});

describe("output", () => {
  const codeOf = (body) => expand(`import { codec, equals } from "record.macro";\n${body}`).code;

  test("grows with the number of types, not of paths through them", () => {
    const sizeFor = (count) => {
      const types = Array.from(
        { length: count },
        (_, n) => `interface T${n + 1} { left: T${n}; right: T${n}[] }`,
      );
      return codeOf(
        `type T0 = string; ${types.join("\n")} export default [codec<T${count}>(), equals<T${count}>()];`,
      ).length;
    };
    expect(sizeFor(40)).toBeLessThan(sizeFor(20) * 2.1);
  });

  test("holds each type once, however many codecs use it", () => {
    const code = codeOf(
      "interface Item { id: 1; title: string; price: number } export default [codec<Item>().decode, codec<Item[]>().decode, codec<{ item?: Item }>().decode];",
    );
    expect(code.match(/function _fastItem\d*\(/g)).toHaveLength(1);
    expect(code.match(/\bid: _oneOf/g)).toHaveLength(1);
    expect(code).not.toContain("_jsonObject");
  });
});

test("a pull request from GitHub's API makes the round trip", () => {
  type PullRequest = components["schemas"]["pull-request"];
  const { encode, decode } = codec<PullRequest>();

  // The decoder says what it wants next, so a whole pull request can be grown from its errors.
  const SAMPLES = { string: "text", number: 1, boolean: true, object: {}, array: [] };
  const json = {};
  let fields = 0;
  for (let message; (message = failureOf(() => decode(json))); fields++) {
    const [, path, wanted] = /^([\w.]+): expected (.*), got undefined$/.exec(message);
    const keys = path.split(".");
    const sample = wanted.startsWith('"')
      ? JSON.parse(/^"[^"]*"/.exec(wanted)[0])
      : SAMPLES[/^\w+/.exec(wanted)[0]];
    keys.slice(0, -1).reduce((object, key) => object[key], json)[keys.at(-1)] = JSON.parse(
      JSON.stringify(sample),
    );
  }
  expect(fields).toBeGreaterThan(300);
  const pullRequest = decode({ ...json, unknown: 1 });
  expect(pullRequest.head.repo.owner.login).toBe("text");
  expect(encode(pullRequest)).toEqual(json);
  expect(equals<PullRequest>(pullRequest, decode(json))).toBe(true);
  expect(equals<PullRequest>(pullRequest, decode({ ...json, user: { ...json.user, id: 2 } }))).toBe(false);
  expect(() => decode({ ...json, labels: [{ id: 1, node_id: 2 }] })).toThrow(
    "labels[0].node_id: expected string, got number",
  );
});

function failureOf(run) {
  try {
    run();
  } catch (error) {
    return error.message;
  }
}
