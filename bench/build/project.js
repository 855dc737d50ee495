// The projects that the build group compiles.
const { createWorkspace } = require("../support/workspace");

const TYPES_PER_FILE = 10;

const model = (id) => `export interface Item${id} extends Entity {
  title: string;
  count${id}: number;
  state: "draft" | "live";
  note?: string;
  tags?: string[];
}
`;

/** 25 lines. Without `usesRecord`, the same module is written by hand. */
function source(id, usesRecord) {
  const make = (fields) => (usesRecord ? `Item.make({ ${fields} })` : `{ ${fields} }`);
  const update = (fields) => (usesRecord ? `Item.update(item, { ${fields} })` : `{ ...item, ${fields} }`);
  return `${usesRecord ? 'import { record } from "record.macro";' : 'import { log } from "../log";'}
import type { Item${id} } from "../models/group${Math.floor(id / TYPES_PER_FILE)}";

${usesRecord ? `const Item = record<Item${id}>();` : `log("item ${id}");`}

export function create(id: number, title: string): Item${id} {
  return ${make(`id, createdAt: Date.now(), title, count${id}: 0, state: "draft"`)};
}

export function publish(item: Item${id}, note?: string): Item${id} {
  if (item.state === "live") return item;
  return ${update('state: "live", note')};
}

export function total(items: readonly Item${id}[]): number {
  let sum = 0;
  for (const item of items) {
    if (item.tags?.includes("hidden")) continue;
    sum += item.count${id};
  }
  return sum;
}

export const titles = (items: Item${id}[]): string[] =>
  items.filter((item) => item.state === "live").map((item) => \`\${item.id}: \${item.title}\`);
`;
}

/** Each module has a type of its own, imported from a file of ten, which extend a type from a third file. */
function createProject(modules, usesRecord) {
  const { folder, write } = createWorkspace(`${usesRecord ? "records" : "plain"}-${modules}`);
  write("src/log.ts", "export const log = (text: string): void => console.log(text);\n");
  write("src/models/entity.ts", "export interface Entity {\n  id: number;\n  createdAt: number;\n}\n");
  for (let group = 0; group * TYPES_PER_FILE < modules; group++) {
    const types = Array.from({ length: TYPES_PER_FILE }, (_, index) => model(group * TYPES_PER_FILE + index));
    write(`src/models/group${group}.ts`, `import type { Entity } from "./entity";\n\n${types.join("\n")}`);
  }
  for (let id = 0; id < modules; id++) write(`src/modules/item${id}.ts`, source(id, usesRecord));
  return folder;
}

/** Components that import each other as a tree, and a file of types that takes one type from the root of it. */
function createApp(components) {
  const { write } = createWorkspace("app");
  const paths = Array.from({ length: components }, (_, id) => {
    const children = [2 * id + 1, 2 * id + 2].filter((child) => child < components);
    return write(
      `src/components/view${id}.tsx`,
      `${children.map((child) => `import { View${child} } from "./view${child}";`).join("\n")}
export interface Props${id} { tone: "calm" | "loud" }
export const View${id} = (props: Props${id}) => <div>${children.map((child) => `<View${child} {...props} />`).join("")}</div>;
`,
    );
  });
  const types = write(
    "src/types.ts",
    `import type { Props0, View0 } from "./components/view0";
export interface Task { id: number; tone: Props0["tone"]; view?: typeof View0 }
`,
  );
  const asker = write(
    "src/records.ts",
    `import { record } from "record.macro";
import type { Task } from "./types";
export const Tasks = record<Task>();
`,
  );
  return { asker, files: components + 2, needed: [types, paths[0]] };
}

module.exports = { createApp, createProject };
