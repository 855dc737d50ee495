import { codec, schema } from "record.macro";
import type { Min } from "record.macro/rules";
import { outcome, read } from "../support/schema-results";

interface Query {
  page: { size?: number; since?: Date };
}

test("a default gets the defaults of the fields inside it, whatever is read", () => {
  const results = [
    outcome(schema<Query>({ fields: { page: { default: {}, fields: { size: { default: 20 } } } } }), {}),
    outcome(
      schema<Query>({
        from: "json",
        fields: { page: { default: {}, fields: { size: { default: 20, as: "n" } } } },
      }),
      {},
    ),
    read(
      schema<Query>({ from: "form", fields: { page: { default: {}, fields: { size: { default: 20 } } } } }),
      "",
    ),
    codec<Query>({ fields: { page: { default: {}, fields: { size: { default: 20 } } } } }).decode({}),
    codec<Partial<Query>>({
      layout: "sparse",
      fields: { page: { default: {}, fields: { size: { default: 20 } } } },
    }).decode({}),
  ];
  expect(results).toStrictEqual(results.map(() => ({ page: { size: 20, since: undefined } })));
});

test("either may be computed, and the user's own object stays as it is", () => {
  const first = Object.freeze({ since: new Date(1) });
  let calls = 0;
  const Query = schema<Query>({
    from: "json",
    fields: { page: { default: first, fields: { size: { default: ++calls } } } },
  });
  expect([outcome(Query, {}), outcome(Query, {})]).toEqual(
    [1, 2].map((size) => ({ page: { ...first, size } })),
  );
});

test("the user's own value keeps all that it has, and is the same object if it lacks nothing", () => {
  class Page {
    extra = 1;
    constructor(public size?: number) {}
  }
  const [whole, lacking] = [new Page(5), Object.freeze(new Page())];
  const pageFrom = (page) =>
    schema<Query>({ fields: { page: { default: page, fields: { size: { default: 20 } } } } }).validateOrThrow(
      {},
    ).page;
  expect(pageFrom(whole)).toBe(whole);
  expect(pageFrom(lacking)).toStrictEqual(new Page(20));

  interface Lists {
    list: Query["page"][];
    set: Set<Query["page"]>;
    map: Map<string, Query["page"]>;
  }
  const listsOf = (page) => ({ list: [whole, page], set: new Set([page]), map: new Map([["a", page]]) });
  const listsFrom = ({ list, set, map }) =>
    schema<Lists>({
      fields: {
        list: { default: list, fields: { size: { default: 20 } } },
        set: { default: set, fields: { size: { default: 20 } } },
        map: { default: map, fields: { size: { default: 20 } } },
      },
    }).validateOrThrow({});
  expect(listsFrom(listsOf(lacking))).toStrictEqual(listsOf(new Page(20)));
  const complete = listsOf(whole);
  for (const [name, value] of Object.entries(listsFrom(complete))) expect(value).toBe(complete[name]);
});

test("they reach through lists, dictionaries, tags and other defaults", () => {
  interface Deep {
    sorts: ({ by: "name"; up?: boolean } | { by: "age"; up?: boolean })[];
    byName: Record<string, { inner?: { n?: number } }>;
  }
  const Deep = schema<Deep>({
    fields: {
      sorts: { default: [{ by: "age" }, { by: "name", up: false }], fields: { up: { default: true } } },
      byName: { default: { a: {} }, fields: { inner: { default: {}, fields: { n: { default: 1 } } } } },
    },
  });
  expect(outcome(Deep, {})).toEqual({
    sorts: [
      { by: "age", up: true },
      { by: "name", up: false },
    ],
    byName: { a: { inner: { n: 1 } } },
  });
});

test("no rule, check or blank applies to a default", () => {
  const Form = schema<{ rows: { name: string & Min<1>; n?: number }[] & Min<2> }>({
    blanks: "absent",
    strict: true,
    fields: {
      rows: { default: [{ name: "" }], fields: { name: { check: () => false }, n: { default: 1 } } },
    },
  });
  expect(outcome(Form, {})).toEqual({ rows: [{ name: "", n: 1 }] });
});

test("a default that would hold itself ends after one level", () => {
  interface Link {
    size?: number;
    next?: Link;
    kids?: Link[];
  }
  const Link = schema<Link>({
    fields: { size: { default: 1 }, next: { default: {} }, kids: { default: [] } },
  });
  expect(outcome(Link, {})).toEqual({ size: 1, kids: [], next: { size: 1, kids: [] } });
});

test("a default may be `null` or a negative number", () => {
  const Pair = schema<{ a: string | null; b: number }>({
    fields: { a: { default: null }, b: { default: -1 } },
  });
  expect(outcome(Pair, {})).toEqual({ a: null, b: -1 });
});
