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
