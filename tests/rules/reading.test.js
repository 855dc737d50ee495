// How rules are read from a type, and which of them stop the build. What they accept is tested with `schema`.
const path = require("node:path");
const { expand } = require("record.macro/api");
const { readTypes } = require("../../dist/checker");
const { backtrackingOf } = require("../../dist/model/backtracking");
const { ruleText } = require("../../dist/model/rule");
const { EMAIL, UUID, WEB_URL } = require("../../dist/runtime/schema/formats");
const { pathsFrom } = require("../../dist/model/shape");
const { evaluate, ROOT } = require("../support/compile");
const { createProject, removeProjects } = require("../support/project");
const { codeOf, IMPORT, refusalOf } = require("../support/refusal");

const NAMES = "Above, Below, Email, Int, LowerCase, Max, Min, Pattern, Trim, Url, Uuid";
const RULES = `import type { ${NAMES} } from "record.macro/rules";\n`;

afterAll(removeProjects);

/** Each place in `type` that has rules, as `path kind: rules`. */
function rulesIn(
  type,
  before = "",
  { filename = path.join(ROOT, "__fixtures__/inline.ts"), imports = RULES } = {},
) {
  const start = `${imports}${before}\nschema<`;
  const queries = [{ start: start.length, end: start.length + type.length, want: "schema" }];
  const [answer] = readTypes({ filename, text: `${start}${type}>();`, jsx: false, queries }).answers;
  expect(answer.problem).toBeUndefined();
  const told = (rule) => ruleText(rule) + (rule.message === undefined ? "" : ` (${rule.message})`);
  return [...pathsFrom(answer.shape)].flatMap(([{ kind, rules }, place]) =>
    rules ? `${place} ${kind}: ${rules.map(told).join(", ")}`.trim() : [],
  );
}

describe("a rule is read", () => {
  const DECLARED = `type Title = string & Trim & Min<1, "Enter one">;
    interface Post { title: Title; tags: Tags; other: string }
    type Tags = (string & Max<3>)[] & Min<1>;
    interface Draft extends Post { n: number }
    interface Names extends Array<string>, Max<2> {}
    interface Some<T> extends Array<T>, Min<1> {}
    type Sized<T, N extends number> = { value: T & Max<N> };
    type Deep<T> = T extends object ? { readonly [K in keyof T]: Deep<T[K]> } : T;
    const LIMIT = 7;
    enum Level { Low = 1 }`;
  const POST = [".title string: Trim, Min<1> (Enter one)", ".tags array: Min<1>", ".tags[] string: Max<3>"];

  test.each([
    ["string & Max<9> & Email & LowerCase", ["string: Max<9>, Email, LowerCase"]],
    ["LowerCase & Email & string & Max<9>", ["string: LowerCase, Email, Max<9>"]],
    [
      'string & Url<"a"> & Uuid<""> & Pattern<"^\\\\d$", "c">',
      ['string: Url (a), Uuid (), Pattern<"^\\\\d$"> (c)'],
    ],
    ["number & Int & Above<-1.5> & Below<1e21>", ["number: Int, Above<-1.5>, Below<1e+21>"]],
    ["bigint & Min<-1n> & Max<10>", ["bigint: Min<-1n>, Max<10>"]],
    ["number & Min<Level.Low> & Max<typeof LIMIT>", ["number: Min<1>, Max<7>"]],
    ["[string, ...(number & Int)[]] & Max<3>", ["tuple: Max<3>", "[] number: Int"]],
    ["Set<string & Uuid> & Min<1>", ["set: Min<1>", "[] string: Uuid"]],
    ["Map<string & Uuid, File & Max<1024>>", ["[][0] string: Uuid", "[][1] file: Max<1024>"]],
    ['("a" | "b") & LowerCase', ["literal: LowerCase", "literal: LowerCase"]],
    ['string & { brand: "Id" } & Min<2>', ["string: Min<2>"]],
    ['string[] & { __brand: "Ids" } & Min<2>', ["array: Min<2>"]],
    ["`${number}px` & Max<5>", ["string: Max<5>"]],
    ['{ a?: (string & Email) | "" | null }', [".a string: Email"]],
    ["(string | number[]) & Min<1>", ["string: Min<1>", "array: Min<1>"]],
    ["Post", POST],
    ["Draft", POST],
    ['Partial<Pick<Post, "title" | "tags">>', POST],
    ["Deep<Post>", POST],
    ["Readonly<Tags>", ["array: Min<1>", "[] string: Max<3>"]],
    ["Readonly<Title>", ["string: Trim, Min<1> (Enter one)"]],
    ["Some<number>", ["array: Min<1>"]],
    ["Names", ["array: Max<2>"]],
    ["Sized<Title, 4>", [".value string: Trim, Min<1> (Enter one), Max<4>"]],
  ])("from %s", (type, expected) => expect(rulesIn(type, DECLARED)).toEqual(expected));

  test("from a list that holds itself", () => {
    expect(rulesIn("Nest", "type Nest = Nest[] & Max<2>;")).toEqual(["array: Max<2>"]);
  });

  test("from another copy of the package, and not from a user's own `Min`", () => {
    const copy = require("node:fs").readFileSync(path.join(ROOT, "dist/public/rules.d.ts"), "utf8");
    const project = createProject({
      "node_modules/models/index.d.ts": `${copy.replaceAll(/\bRule</g, "Rule$$1<")} export type Name = string & Min<2>;`,
    });
    const own = 'interface Rule<A, B, C> {} type Min<N> = Rule<"min", N, never>;';
    const settings = { filename: project.path("a.ts"), imports: 'import type { Name } from "models";' };
    expect(rulesIn("{ a: Name; b: string & Min<1> }", own, settings)).toEqual([".a string: Min<2>"]);
  });
});

describe("`record`, `codec` and `equals`", () => {
  const TYPES = `/** @sparse */ type Part = Partial<Record<"b" | "a", string«& Min<1>»>>;
    type Id = string & { brand: "Id" };
    type Size = "s" | "l";
    /** @sparse */ interface Inner { x?: 1 }
    type Deep<T> = T extends object ? { readonly [K in keyof T]: Deep<T[K]> } : T;
    interface All {
      /** Its name. */
      name: string«& Trim & Min<1>»;
      parts: Part[]«& Min<1>»;
      contact: (string«& Email») | (string«& Url») | null;
      count?: number«& Int»;
      size: Size«& LowerCase»;
      id: Id«& Max<3>»;
      pair: [1, bigint«& Min<1n>»]«& Max<2>»;
      ids: Set<string>«& Min<9> & Max<1>»;
      byId: Record<string«& Uuid», Date>;
      deep: Deep<{ list: (string«& Min<1>»)[]«& Min<1>» }>;
      misused: { flag: boolean«& Min<1>»; map: Map<string, 1>«& Min<1>»; inner: Inner«& Min<1>»; any: unknown«& Int» };
    }`;

  test.each([
    "record<All>()",
    'record<All["misused"]["inner"]>()',
    "codec<All>()",
    "codec<All>({ types: [custom<Id>({ decode: (json) => json }), custom<Size>({ encode: String })] })",
    "equals<All>()",
  ])("give the same for %s with rules as without", (call) => {
    const emitted = (types) =>
      expand(`${IMPORT}${RULES}${types}\nexport const made = ${call};`)
        .code.replace(types, "")
        .replaceAll(/(_read|_write)Size/g, "$1Choice");
    expect(emitted(TYPES.replaceAll(/[«»]/g, ""))).toBe(emitted(TYPES.replaceAll(/«.*?»/g, "")));
  });
});

describe("the build stops", () => {
  const problemOf = (type, before = "", options = "") =>
    refusalOf(`${RULES}${before}\ntype T = ${type}; export const made = schema<T>(${options});`)?.replace(
      "`T` cannot be checked.\n  ",
      "",
    );
  const MEASURED = "which is for a string, a number, a bigint, an array, a Set or a file, but it can be";
  const MOVE = "Move the rule to such a type, or use a `check`.";

  test.each([
    ["{ a: number & Email }", `\`a\` has \`Email\`, which is for a string, but it can be a number. ${MOVE}`],
    ["string[] & Trim", `The type has \`Trim\`, which is for a string, but it can be an array. ${MOVE}`],
    [
      "bigint & Above<0>",
      `The type has \`Above<0>\`, which is for a number, but it can be a bigint. ${MOVE}`,
    ],
    ["Map<string, 1> & Min<1>", `The type has \`Min<1>\`, ${MEASURED} a Map. ${MOVE}`],
    ["({ k: 1 } | { k: 2 }) & Min<1>", `The type has \`Min<1>\`, ${MEASURED} an object. ${MOVE}`],
    ["(string | boolean) & Min<1>", `The type has \`Min<1>\`, ${MEASURED} a boolean. ${MOVE}`],
    ["{ at: Date & Min<1> }[]", `\`[].at\` has \`Min<1>\`, ${MEASURED} a Date. ${MOVE}`],
    ["{ a?: Email }", `\`a\` has \`Email\`, which is for a string, but it can be of no known type. ${MOVE}`],
    [
      "string & Min<number>",
      "The type has `Min`, whose limit is not one number literal. Write the number, or `typeof` a const that holds it.",
    ],
    [
      "string & Max<1 | 2>",
      "The type has `Max`, whose limit is not one number literal. Write the number, or `typeof` a const that holds it.",
    ],
    [
      "string & Pattern<string>",
      "The type has `Pattern`, whose pattern is not one string literal. Write the pattern out.",
    ],
    [
      "string & Email<string>",
      "The type has `Email`, whose message is not one string literal. Write the text, or use the option `messages`.",
    ],
    [
      "`#${number & Int}`",
      "The type has `Int`, which is inside a template type, where it cannot be checked. Put it on the whole string.",
    ],
    [
      'string & Pattern<"(">',
      'The type has `Pattern<"(">`, which is no regular expression under the `u` flag: Unterminated group. Correct it.',
    ],
    [
      'string & Pattern<"^(a+)+$">',
      'The type has `Pattern<"^(a+)+$">`, which can take exponential time, because a repeat in it can match the same text in two ways. Leave it one way, as `(a+b)+` has and `(a+b?)+` has not, or test it in a `check`.',
    ],
    [
      "string & Min<1.5>",
      "The type has `Min<1.5>`, but a length or a size is a whole number, 0 or more. Give such a limit.",
    ],
    ["number & Min<1n>", "The type has `Min<1n>`, but it is a number. Leave out the `n`."],
    [
      "bigint & Min<0.5>",
      "The type has `Min<0.5>`, but it is a bigint. Write the limit as one, such as `10n`.",
    ],
    ["string & Min<3> & Max<2>", "The type has `Min<3>` and `Max<2>`, which no value can meet. Change one."],
    [
      "number & Above<1> & Max<1>",
      "The type has `Above<1>` and `Max<1>`, which no value can meet. Change one.",
    ],
    [
      "number & Int & Above<1> & Below<2>",
      "The type has `Above<1>` and `Below<2>`, which no integer can meet. Change one.",
    ],
    ["string & Uuid & Max<32>", "The type has `Uuid` and `Max<32>`, which no value can meet. Change one."],
    ["[1, 2?] & Min<3>", "The type has `Min<3>` and its own length, which no value can meet. Change one."],
    [
      "Record<string & Trim, 1>",
      "The type has a rule on its keys. That needs string keys, no named field, and no `Trim` or `LowerCase`. Use a `Map`, or a `check`.",
    ],
    [
      "{ a: Record<string & Int, 1> }",
      `A key of \`a\` has \`Int\`, which is for a number, but it can be a string. ${MOVE}`,
    ],
  ])("for %s", (type, message) => expect(problemOf(type)).toBe(message));

  test("for rules that a `custom` would pass over", () => {
    const options = '{ from: "json", types: [custom<Box>({ decode: (json) => json })] }';
    expect(problemOf("{ a: Box }", "interface Box { n: number & Int }", options)).toBe(
      "`a` is a `Box`, which its `custom` decodes, so the rules inside it would not be checked. Test them in its `check`.",
    );
  });

  test("but not for bounds that one value meets", () => {
    expect(problemOf("[number & Min<1> & Max<1>, number & Int & Above<0.5> & Below<1.5>]")).toBeUndefined();
  });
});

describe("the time that a pattern takes", () => {
  const CASES = {
    exponential: [
      "^(\\w{1,64}\\s?){1,8}$",
      "^(a+)+$",
      "^(a|a)*$",
      "(a*)*b",
      "^(\\w|\\d)+$",
      "^(a|ab|b)*$",
      "^(\\w+\\s?)*$",
      "^(a{1,2})+$",
      "^(a+){1,30}$",
      "(?=(a+)+b)",
      "^([\\u0400-\\u04ff]|\\p{L})+$",
      "^(a(b?|c?))*$",
    ],
    polynomial: ["\\s+$", "\\d+x", "^\\d*\\d*$", "^\\S+@\\S+\\.\\S+$", "^a|b+c"],
    linear: [
      "^((.{64}){8}){8}$",
      "^(\\d{1,3}\\s?){4}$",
      "",
      "\\d",
      "\\d+",
      "(a+)+",
      "^[a-z]+$",
      "^\\d{5}(-\\d{4})?$",
      "^[a-z0-9]+(-[a-z0-9]+)*$",
      "^(\\d{3})+$",
      "^(a+b)+$",
      "^(?=.*\\d)(?=.*[a-z]).{8,}$",
      "^(\\d{1,3}\\.){3}\\d{1,3}$",
      '^"([^"\\\\]|\\\\.)*"$',
      "^\\p{L}+( \\p{L}+)*$",
      "^(a?)*$",
      "^.{1,5000}$",
      ...[EMAIL, UUID, WEB_URL].map(({ source }) => source),
    ],
  };
  test.each(Object.entries(CASES).flatMap(([time, sources]) => sources.map((source) => [time, source])))(
    "is %s for %s",
    (time, source) => expect(backtrackingOf(source)).toBe(time),
  );

  test("gets a warning where it is polynomial, unless an earlier rule bounds the length", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    codeOf(`${RULES}schema<{ a: string & Pattern<"a+$"> & Max<9>; b: string & Max<9> & Pattern<"b+$"> }>();`);
    expect(warn.mock.calls.map(([text]) => text.replace(/.*?:3: /, ""))).toEqual([
      '`a` has `Pattern<"a+$">`, which can take quadratic time or more on a long string. Put a `Max` before it, or start it with `^` and let no two repeats take the same characters.',
    ]);
    warn.mockRestore();
  });
});

test.each(
  [
    [
      "https://example.com",
      "HTTP://a.b./c?d#e",
      "http://user:pw@localhost:65535",
      "http://é.fr/ü",
      "http://10.0.0.255",
      "http://[::1]/",
      "http://1a.b2",
    ].map((url) => [url, true]),
    [
      "ftp://a.b",
      "http://",
      "http:a.b",
      "http://a b",
      "http://a.b/c d",
      "http://a:65536",
      "http://1.2.3.256",
      "http://a.1/",
      "http://a..b",
      "http://a<b",
    ].map((url) => [url, false]),
  ].flat(),
)("the pattern of `Url` for %s says %s", (url, isUrl) => {
  expect(["", "u"].map((flags) => new RegExp(WEB_URL, flags).test(url))).toEqual([isUrl, isUrl]);
  if (isUrl) expect(URL.canParse(url)).toBe(true);
});

test("an import of rules that lacks `type` does no harm where it is kept", () => {
  const { made } = evaluate(`${IMPORT}import { Min } from "record.macro/rules";
    export const made = record<{ a: string & Min<1> }>().keys;`);
  expect(made).toEqual(["a"]);
  const kept = `import { ${NAMES} } from "record.macro/rules"; console.log("ran");`;
  const { execFileSync } = require("node:child_process");
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", kept], { cwd: ROOT, encoding: "utf8" }),
  ).toBe("ran\n");
});
