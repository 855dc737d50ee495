// A real tRPC client calls a real router. The types of such calls are tested in clients.types.ts.
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { schema } from "record.macro";
import type { Email, Int, LowerCase, Max, Min, Trim } from "record.macro/rules";

interface Search {
  text: string & Trim & Min<1, "Enter a word">;
  limit: number & Int & Max<100>;
  tags: string[];
}
type SearchInput = Pick<Search, "text"> & Partial<Search>;

interface Invitation {
  at: Date;
  guests: { mail: string & Trim & LowerCase & Email }[] & Min<1>;
}

const Search = schema<Search, SearchInput>({ fields: { limit: { default: 20 }, tags: { default: [] } } });
const Invitation = schema<Invitation>({ from: "json" });

const { procedure, router } = initTRPC.create({
  errorFormatter: ({ shape, error }) => ({ ...shape, data: { ...shape.data, issues: error.cause?.issues } }),
});

/** A client of one procedure, and the inputs that reached it. No socket is opened. */
function connect(parser) {
  const received = [];
  const api = router({ send: procedure.input(parser).mutation(({ input }) => void received.push(input)) });
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: "/", req: new Request(url, init), router: api });
  const client = createTRPCClient<typeof api>({ links: [httpLink({ url: "http://localhost", fetch })] });
  return { send: client.send.mutate, received };
}

test("a call may leave out the fields that have defaults", async () => {
  const { send, received } = connect(Search);
  await send({ text: " tea " });
  await send({ text: "tea", limit: 5, isAdmin: true });
  expect(received).toStrictEqual([
    { text: "tea", limit: 20, tags: [] },
    { text: "tea", limit: 5, tags: [] },
  ]);
  expect(received[0].tags).not.toBe(received[1].tags);
});

test("a date arrives as a date, and nested text as its rules change it", async () => {
  const { send, received } = connect(Invitation);
  await send({ at: new Date(0), guests: [{ mail: " Ada@Example.com" }] });
  expect(received).toStrictEqual([{ at: new Date(0), guests: [{ mail: "ada@example.com" }] }]);
});

test.each([
  [
    Search,
    { text: " ", limit: 101 },
    [
      { path: ["text"], message: "Enter a word" },
      { path: ["limit"], message: "must be 100 or less" },
    ],
  ],
  [Invitation, { at: new Date(0), guests: [] }, [{ path: ["guests"], message: "must have at least 1 item" }]],
  [
    Invitation,
    { at: new Date(0), guests: [{ mail: "ada@example.com" }, { mail: "bob" }] },
    [{ path: ["guests", 1, "mail"], message: "must be an email address" }],
  ],
])("the issues of broken rules reach the client (%#)", async (parser, input, issues) => {
  const { send, received } = connect(parser);
  await expect(send(input)).rejects.toMatchObject({
    name: "TRPCClientError",
    message: issues[0].message,
    data: { code: "BAD_REQUEST", httpStatus: 400, issues },
  });
  expect(received).toEqual([]);
});

// tRPC takes a member such as `parse`, `create` or `assert` before the standard.
test.each([
  ["a schema", Search],
  ["a schema with JSON Schema", schema<Search>({ jsonSchema: true })],
])("of %s, tRPC calls the standard interface and no other member", async (_name, parser) => {
  const called = [];
  const watched = (members, prefix = "") =>
    Object.fromEntries(
      Object.entries(members).map(([name, member]) => [
        name,
        typeof member === "function" ? (input) => (called.push(prefix + name), member(input)) : member,
      ]),
    );
  const { send } = connect({ ...watched(parser), "~standard": watched(parser["~standard"], "~standard.") });
  await send({ text: "tea", limit: 1, tags: [] });
  expect(called).toEqual(["~standard.validate"]);
});
