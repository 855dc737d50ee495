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

module.exports = { createProject };
