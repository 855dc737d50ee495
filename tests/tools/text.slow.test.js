// Hosts that take text and give text change only what they expand.
const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { expand } = require("record.macro/api");
const { babel, compile, HOSTS, run } = require("../support/compile");
const { fixtures, show } = require("../support/fixtures");

const IMPORT = 'import { chain, codec, Nullable, record, setIn } from "record.macro";\n';
const expanded = (code, filename = "a.ts") => expand(IMPORT + code, { filename }).code;

/** What `code` means, without its layout. With `options`, as the Babel plugin expands it. */
function treeOf(code, filename, options) {
  const { ast } = babel.transformSync(code, {
    filename,
    configFile: false,
    ast: true,
    code: false,
    sourceType: "unambiguous",
    parserOpts: { plugins: filename.endsWith(".ts") ? ["typescript"] : ["typescript", "jsx"] },
    plugins: options ? [HOSTS.plugin(options)] : [],
  });
  const layout = /^(start|end|loc|extra|shorthand|sourceType|\w+Comments|_.*)$/;
  const plain = (key, value) => {
    const isUnset = value === null || value === false || value?.length === 0 || key.endsWith("Kind");
    return layout.test(key) || isUnset ? undefined : value;
  };
  return JSON.parse(JSON.stringify(ast.program, plain));
}

test.each(fixtures.filter(({ expected }) => expected["output.js"]))(
  "$title gives the same result as text",
  async ({ code, filename, options, expected }) => {
    const text = expand(code, { filename, ...options }).code;
    const stripped = compile(text, { filename, plugins: [] }).code;
    expect(await show(run(stripped, { filename }))).toBe(expected["result.txt"]);
  },
);

describe("wherever a call stands, its text parses to the tree that the plugin makes", () => {
  const CALLS = [
    "chain(a, (x) => x.b.c)",
    "chain(f(), (x) => x.b, a || b)",
    "record<{ n: number }>().make({ n: (1, 2) })",
    "record<{ n?: number }>({ layout: 'sparse' }).make({ n: f() })",
    "record<{ n: number }>().keys.length",
    "setIn(f(), (x) => x.b, 'k' in a)",
    "Nullable.map(f(), (n) => ({ n }).n)",
    ...[
      "a, b",
      "a = b",
      "() => a",
      "a ? b : c",
      "a as T",
      "<T>a",
      "a ?? b",
      "a || b",
      "'k' in a",
      "-a",
      "a++",
    ]
      .concat("await a", "a?.b", "a?.b!", "new A", "1", "{}", "function () {}", "class {}", "`a\n b`", "/a/")
      .flatMap((value) => [`Nullable.make((${value}))`, `Nullable.getOr(f(), (${value}))`]),
  ];
  const PLACES = [
    "$",
    "$.x",
    "$.x = 1",
    "$!.x",
    "$?.x",
    "$()",
    "$`t`",
    "new ($)()",
    "-$",
    "+$",
    "typeof $",
    "await $",
    "$ ** 2",
    "1-$",
    "1/$",
    "$in a",
    "$ ?? 1",
    "1 ?? $",
    "$ || 1",
    "1 && $",
    "$ ? 1 : 2",
    "$ as T",
    "($ as T).x++",
    "f(...$)",
    "[$, 1]",
    "x = { k: $ }",
    "`${$}`",
    "x = () => $",
    "x = () => ($)",
    "x = () => $.x",
    "x = (p = $) => p",
    "for (let i = $; ; );",
    "for (x of $);",
    "if (a) $; else $",
    "class C extends ($) { p = $\n q = 1 }",
    "a\n$",
    "a\n$.x\nb",
    "const v = $\n;[v].x",
    "l: $",
    "switch (a) { case 1: a\n$ }",
    "a\nconst R = record<{}>()\n;[$].x",
    "a // note\nconst v = $ // note\nb",
  ];
  test.each(CALLS)("%j", (call) => {
    const inFunctions = PLACES.map((place) => `async () => {\n${place.replace(/\$(?!\{)/g, () => call)}\n};`);
    // A call that ends in a name cannot touch `in`, and `await` cannot stand in a parameter or a field.
    const fits = (text) =>
      !/\win a\n/.test(text) && !(call.includes("await") && /\(p =|class C|=> [(N]/.test(text));
    const code = `${IMPORT}${inFunctions.filter(fits).join("\n")}\nexport default ${call};`;
    const withoutEmpty = (tree) =>
      JSON.parse(JSON.stringify(tree), (_key, value) =>
        Array.isArray(value) ? value.filter((node) => node?.type !== "EmptyStatement") : value,
      );
    expect(withoutEmpty(treeOf(expand(code, { filename: "a.ts" }).code, "a.ts"))).toEqual(
      withoutEmpty(treeOf(code, "a.ts", {})),
    );
  });
});

describe("code that is not expanded keeps every byte", () => {
  test("around a call, and inside its arguments", () => {
    const around = (call) => `(u.id as number)++ ;\t/* odd */let  s='\\u00e9'\n\n\nuse( ${call} ) // end`;
    expect(
      expanded(around("record<{ n: number }>().make({ n: f( (u.id as number)++ /* c */,0x1F ) })")),
    ).toBe(around("{\n  n: f( (u.id as number)++ /* c */,0x1F )\n}"));
  });

  test("in a callback that is inlined, with a call nested in it", () => {
    expect(
      expanded("Nullable.getOr(a, function () {\n\t\treturn  [ chain(b, (x) => x.c, 0) ]  // why\n});"),
    ).toBe("a ?? function () {\n\t\treturn  [ b?.c ?? 0 ]  // why\n};");
  });

  test("in an option that moves into emitted code", () => {
    const check = "( n ) => (seen.count as number)++ >= 0 /* kept */ && n>=0x12";
    const source = `import { schema } from "record.macro";
      export default schema<{ age: number }>({ fields: { age: { check: ${check} } } });`;
    expect(expand(source, { filename: "a.ts" }).code).toContain(check);
  });

  test("in a jest.mock factory that takes in helpers", () => {
    const code = expanded(`jest.mock("./api", () => ({ load:  (p) => record<{ id: 1 }>().make(p) }));`);
    expect(code).toContain("{ load:  (p) => ");
    const jest = { mock: (_name, factory) => (jest.made = factory().load({ id: 1, other: 2 })) };
    run(code, { globals: { jest } });
    expect(jest.made).toEqual({ id: 1 });
  });

  test("with a byte-order mark, a hashbang, directives and Windows line ends", () => {
    const head = "#!/usr/bin/env node\r\n'use client'\r\n// Licence\r\n";
    const source = `${head}${IMPORT.replace("\n", "\r\n")}x = record<{ a: 1 }>().make({ a: 1 })\r\n`;
    expect(expand(source, { filename: "a.ts" }).code).toBe(`${head}x = {\r\n  a: 1\r\n}\r\n`);
    expect(expand(`\uFEFF${IMPORT}record<{ a: 1 }>().keys`, { filename: "a.ts" }).code).toBe('\uFEFF["a"]');
  });

  test("an annotation for bundlers moves with its call", () => {
    expect(expanded("x = Nullable.getOr(a, /* @__PURE__ */ f());")).toBe("x = a ?? /* @__PURE__ */ f();");
  });

  test.each([
    ["a.ts", 'import defer * as later from "./later";'],
    ["a.js", 'import source wasm from "./a.wasm"; import.defer("./b");'],
    ["a.js", 'import data from "./a.json" assert { type: "json" };'],
    ["a.js", "// @flow\nopaque type Id = string; const n = (f<Id>(x): ?number);"],
    ["a.jsx", "type Props = {| +id: string |}; <a />;"],
  ])("in %s: %s", (filename, code) => {
    expect(expanded(`${code}\nchain(a, (x) => x.b, 0);`, filename)).toBe(`${code}\na?.b ?? 0;`);
  });

  test("a Flow cast that moves keeps its parentheses", () => {
    expect(expanded("// @flow\nNullable.getOr(a, (b: any));", "a.js")).toBe("// @flow\na ?? (b: any);");
  });
});

describe("the source map", () => {
  const source = `${IMPORT}const made = record<{ a: number; b?: number }>().make({
  a: first(),
});
after();
export const { decode } =
  codec<{ id: number }>();`;
  const { code, map } = expand(source, { filename: "a.ts" });
  const originOf = (word) => {
    const lines = code.slice(0, code.indexOf(word)).split("\n");
    const { line, column } = originalPositionFor(new TraceMap(map), {
      line: lines.length,
      column: lines.at(-1).length,
    });
    return line && source.split("\n")[line - 1].slice(column);
  };

  test.each([
    ["code that stays", "after", "after();"],
    ["code that moves", "first()", "first(),"],
    ["new code", "void 0\n}", "record<{ a: number; b?: number }>().make({"],
    ["a helper", "new TypeError", "codec<{ id: number }>();"],
  ])("leads from %s to its origin", (_title, word, origin) => expect(originOf(word)).toBe(origin));
});

describe("components", () => {
  const USER = "interface User { id: number }\nconst User = record<User>();\n";
  const script = (attributes, code) => `<script ${attributes}>\n${code}</script>\n`;

  test("only the script blocks change", () => {
    const around = (code) =>
      `<!-- <script>import "record.macro"</script> -->\n<template><template v-if="a > b">é</template><script>chain(</script></template>\n` +
      `${script('setup lang="ts" generic="T extends Array<string>"', code)}<style>a { top: 0 }</style>`;
    expect(expand(around(`${IMPORT}${USER}use(User.keys)\n`), { filename: "A.vue" }).code).toBe(
      around('interface User { id: number }\nuse(["id"])\n'),
    );
  });

  test.each([
    ["A.vue", "<template>{{ keys }} <b v-for='record in rows'>{{ record.id }} record(s)</b></template>"],
    ["A.svelte", "{#each [...keys] as record}{record.id} record(s){/each}"],
  ])("%s keeps a name that only the markup uses", (filename, markup) => {
    const source = script('lang="ts"', `${IMPORT}const { keys, make } = record<{ id: number }>()\n`) + markup;
    expect(expand(source, { filename }).code).toBe(script('lang="ts"', 'const keys = ["id"]\n') + markup);
  });

  test("a block uses the other's import and types", () => {
    const source =
      script('module lang="ts"', `${IMPORT}type P = { x: 1 }\n`) +
      script('lang="ts"', "use(record<P>().keys)");
    expect(expand(source, { filename: "A.svelte" }).code).toBe(
      script('module lang="ts"', "type P = { x: 1 }\n") + script('lang="ts"', 'use(["x"])'),
    );
  });

  test.each([
    ["A.vue", '<template><b :title="chain(a, (x) => x.b)" /></template>', "chain"],
    ["A.svelte", "<b>{f({}) + Nullable.getOr(a, 1)}</b>", "Nullable"],
  ])("a call in the markup of %s is refused", (filename, markup, name) => {
    expect(() => expand(script("", IMPORT) + markup, { filename })).toThrow(
      `${filename}:4: record.macro: \`${name}\` is expanded only in a <script> block, not in the markup. Call it in the script, and use the result here.`,
    );
  });

  test("a statement that shares its line with a tag leaves the tag", () => {
    const source = `<script lang="ts">${IMPORT}use(() => User.make({ id: 1 }))\nconst User = record<{ id: 1 }>()</script>\n<b />`;
    expect(expand(source, { filename: "A.svelte" }).code).toBe(
      '<script lang="ts">use(() => ({\n  id: 1\n}))\n</script>\n<b />',
    );
  });

  const DATA = '<script type="application/ld+json">{ "a": 1, "b": 2 }</script>';
  const FOREIGN = "<script>not: java script</script>";
  test.each([
    ["A.svelte", DATA],
    ["A.svelte", `<div><br><ul><li>a<li>b</ul>${FOREIGN}</div>`],
    ["A.svelte", `<Input>${FOREIGN}</Input><input><Link />`],
    ["A.svelte", `{#if a < b}${FOREIGN}{:else}<b />{/if}`],
    ["A.svelte", `{@html \`\${f({ a: "}" })}${FOREIGN}\`}`],
    ["A.svelte", `{@html '${FOREIGN}'}{a.replace(/['{]/g, "")}`],
    ["A.svelte", `<a title="${FOREIGN}" onclick={() => a > b /* } */} class="a {b ? "c" : '>'}">it's</a>`],
    ["A.svelte", `<svelte:head>${FOREIGN}</svelte:head>`],
    ["A.vue", `<docs>\n${FOREIGN}<template>\n</docs>`],
    ["A.vue", `<i18n>{ "a": "${FOREIGN}" }</i18n><docs src="./a.md" />`],
    ["A.vue", `<template><b title="</template>">{{ "</template>" }}</b>${DATA}${FOREIGN}</template>`],
    ["A.vue", `<template lang="pug">p a <b it's</template>`],
  ])("in %s, this is no script of the component's: %s", (filename, markup) => {
    const own = script('lang="ts"', `${IMPORT}use(record<{ id: 1 }>().keys)`);
    const expected = script('lang="ts"', 'use(["id"])');
    expect(expand(markup + own, { filename }).code).toBe(markup + expected);
    expect(expand(own + markup, { filename }).code).toBe(expected + markup);
  });

  test.each(["inline", "import"])("with helpers: %s, two blocks declare no name twice", (helpers) => {
    const write = (name) => `const ${name} = setIn([{ n: 1 }], (x) => x[0].n, 2);\n`;
    const source = script("module", IMPORT + write("first")) + script("", write("second"));
    const { code } = expand(source, { filename: "A.svelte", helpers });
    const joined = `${code.replaceAll(/<.?script.*>/g, "")}export default [first, second];`;
    expect(run(compile(joined, { plugins: [] }).code).default).toEqual([[{ n: 2 }], [{ n: 2 }]]);
  });

  const SPARSE = "record<{ a: number; b?: number }>({ layout: 'sparse' })";
  test.each([
    ["withDefaults(defineProps<P>(), { p: () => $ })"],
    ["const { p = $ } = defineProps<P>()"],
    ["defineModel({ default() { return $ } })"],
    ["defineEmits({ save: async (p) => $ })"],
    ["defineOptions({ first: $ })"],
  ])("what Vue hoists names nothing of the script's: %s", (place) => {
    const statement = place.replace("$", `[${SPARSE}.update(f(), g()), ${SPARSE}.make({ a: f(), b: g() })]`);
    expect(treeOf(expanded(statement), "a.ts").body).toHaveLength(1);
  });

  test("Vue still sees the names of props as a literal", () => {
    expect(expanded("defineProps(record<{ a: 1; b: 2 }>().keys)")).toBe('defineProps(["a", "b"])');
  });

  test("an error is framed at its line in the file", () => {
    const source = `<template />\n\n${script('lang="ts"', `${IMPORT}record<string>();`)}`;
    expect(() => expand(source, { filename: "A.vue" })).toThrow(/A\.vue: record\.macro: [^]*>\S* \S*5 \|/);
  });
});
