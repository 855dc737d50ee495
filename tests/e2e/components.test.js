// Vue and Svelte under Vite.
const { withPage } = require("./support/browser");
const { documented } = require("./support/docs");
const { addField, createSample } = require("./support/sample");
const { shows } = require("./support/vite-cases");

const CONFIG = documented("Vue and Svelte")["vite.config.mjs"];
const SCRIPT = `
  import { record } from "record.macro";
  import type { User } from "./types";
  interface Local extends User { own: Shared }
  const Local = record<Local>();
  const made = record<{ a: number; b?: number }>().make({ a: 1 });
`;
const APP = {
  "vite.config.mjs": CONFIG,
  // It strips types in a plugin that is `enforce: "pre"`, and listed first.
  "svelte.config.mjs": `import { vitePreprocess } from "@sveltejs/vite-plugin-svelte";
    export default { preprocess: vitePreprocess({ script: true }) };`,
  "src/Card.vue": `<script lang="ts">type Shared = string;</script>
    <script setup lang="ts">${SCRIPT}</script>
    <template><p>vue={{ Local.keys.join() }}/{{ Object.keys(made).join() }};</p></template>
    <style scoped>p { top: 0 }</style>`,
  "src/Card.svelte": `<script module lang="ts">type Shared = string;</script>
    <script lang="ts">${SCRIPT}</script>
    <p>svelte={Local.keys.join()}/{Object.keys(made).join()};</p>
    <style>p { top: 0 }</style>`,
  "index.html": `<div id="vue"></div><script type="module" src="/src/page.ts"></script>`,
  "src/page.ts": `import { mount } from "svelte";
    import { createApp } from "vue";
    import SvelteCard from "./Card.svelte";
    import VueCard from "./Card.vue";
    createApp(VueCard).mount("#vue");
    mount(SvelteCard, { target: document.body });`,
};
const shown = (keys) => [`vue=${keys}/a,b;`, `svelte=${keys}/a,b;`];

test.each([
  ["last", CONFIG],
  ["first", CONFIG.replace("vue(), svelte(), records()", "records(), vue(), svelte()")],
])("a build expands both, with the plugin %s", async (_place, config) => {
  const project = createSample({ ...APP, "vite.config.mjs": config });
  await project.run("vite", "build");
  await shows(project, "preview", ...shown("id,name,own"));
});

test("the dev server follows an edit to a type, to the markup and to the script", async () => {
  const project = createSample(APP);
  const server = project.start("vite", "--host", "127.0.0.1", "--port", "0");
  await withPage(async (page) => {
    const sees = async (files, texts) => {
      for (const [index, text] of texts.entries())
        await server.sees(index === 0 ? files : {}, () => page.textContent("body"), text);
    };
    const edit = (from, to) =>
      Object.fromEntries(
        ["src/Card.vue", "src/Card.svelte"].map((name) => [name, project.read(name).replace(from, to)]),
      );
    await page.goto(await server.address());
    await sees({}, shown("id,name,own"));
    await sees(addField, shown("id,added,name,own"));
    await sees(
      edit(";</p>", ";!</p>"),
      shown("id,added,name,own").map((text) => `${text}!`),
    );
    await sees(edit("own:", "mine:"), shown("id,added,name,mine"));
  });
});

test("Vitest renders both", async () => {
  const project = createSample({
    ...APP,
    "src/cards.test.ts": `import { render } from "svelte/server";
      import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import SvelteCard from "./Card.svelte";
      import VueCard from "./Card.vue";
      test("cards", async () => console.log(await renderToString(createSSRApp(VueCard)), render(SvelteCard).body));`,
  });
  const output = await project.run("vitest", "run", "--globals");
  for (const text of shown("id,name,own")) expect(output).toContain(text);
});

test("a script keeps the meaning that its framework gives it", async () => {
  const head = `import { record, setIn } from "record.macro";\nimport type { Style } from "./style";`;
  const project = createSample({
    "vite.config.mjs": CONFIG,
    "index.html": APP["index.html"],
    "src/page.ts": APP["src/page.ts"],
    "src/style.ts": `/** @sparse */\nexport interface Style { margin: number; color?: string }`,
    "src/Props.svelte": `<script lang="ts">${head}
        export let color: string | undefined = "red";
        export let style = record<Style>().make({ margin: 0, color });
        let renamed = record<Style>().make({ margin: 1, color });
        export { renamed as other };
        $: wide = record<Style>().make({ margin: style.margin + 10, color });
      </script>
      {JSON.stringify([style, renamed, wide])}`,
    "src/Card.svelte": `<script module lang="ts">${head}
        const rows = setIn([{ n: 1 }], (x) => x[0].n, 2);
      </script>
      <script lang="ts">
        import Props from "./Props.svelte";
        class Store {
          color = $state<string>();
          next = $derived(record<Style>().make({ margin: setIn(rows, (x) => x[0].n, 3)[0].n, color: this.color }));
        }
        const store = new Store();
        const own = { margin: 5 };
        $effect(() => void (store.color = "blue"));
      </script>
      <p>given=<Props style={own} other={own} /> default=<Props /> derived={JSON.stringify(store.next)}</p>
      <div><script type="application/ld+json">{ "@type": "Thing", "name": "a" }</script></div>
      {@html \`<script type="application/ld+json">\${JSON.stringify({ a: "}" })}</script>\`}`,
    "src/Card.vue": `<script lang="ts">${head}
        const rows = setIn([{ n: 1 }], (x) => x[0].n, 2);
      </script>
      <script setup lang="ts">
        const props = defineProps({
          plain: { type: Object, default: record<Style>().make({ margin: 1, color: String("red") }) },
          lazy: { type: Object, default: () => record<Style>().update({ margin: 2 }, JSON.parse('{"x":1}')) },
          method: { type: Array, default() { return setIn([{ n: 1 }], (x) => x[0].n, 3); } },
        });
        const more = setIn(rows, (x) => x[0].n, 4);
      </script>
      <template><p>vue={{ JSON.stringify([props, more]) }}</p></template>`,
  });
  await project.run("vite", "build");
  await shows(
    project,
    "preview",
    'given=[{"margin":5},{"margin":5},{"margin":15,"color":"red"}]',
    'default=[{"margin":0,"color":"red"},{"margin":1,"color":"red"},{"margin":10,"color":"red"}]',
    'derived={"margin":3,"color":"blue"}',
    'vue=[{"plain":{"margin":1,"color":"red"},"lazy":{"margin":2},"method":[{"n":3}]},[{"n":4}]]',
  );
});
