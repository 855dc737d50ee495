// The members of a descriptor as module-level functions, for calls that cannot be inlined and for real objects.
import type { RecordPlan } from "../../model/layout";
import type { FieldModel } from "../../model/record";
import type { Output } from "../output";
import { hasOwn, isInherited, key, literal, member, pascal, quote, read, WIDE } from "../snippets";

/** A store by name is much quicker than one by key. Past this many fields, the copy costs more than either. */
const MOST_STORED_BY_NAME = 64;

export class RecordFunctions {
  private readonly title: string;
  private cachedSignature: string | undefined;

  constructor(
    private readonly out: Output,
    private readonly plan: RecordPlan,
    name: string,
  ) {
    this.title = pascal(name) || "Record";
  }

  /** Records with the same fields and layout share their helpers. */
  private helper(role: string, hint: string, build: (name: string) => string): string {
    const { fields, omittable } = this.plan;
    this.cachedSignature ??= JSON.stringify([
      fields.map(({ name, optional }) => [name, optional]),
      omittable.map(({ name }) => name),
    ]);
    return this.out.helper(`${role} ${this.cachedSignature}`, hint, build);
  }

  private function(role: string, parameters: string, body: () => string): string {
    return this.helper(role, role + this.title, (name) => `function ${name}(${parameters}) { ${body()} }`);
  }

  private object(valueOf: (name: string) => string): string {
    return `{ ${this.plan.kept.map(({ name }) => `${key(name)}: ${valueOf(name)}`).join(", ")} }`;
  }

  make(): string {
    const { fields, kept, omittable } = this.plan;
    const mayBeAbsent = kept.length > 0 && fields.every(({ optional }) => optional);
    return this.function("make", mayBeAbsent ? "init = {}" : "init", () => {
      const start = this.object((name) => read("init", name));
      if (omittable.length === 0) return `return ${start};`;
      // A check for each declared field is a hundred times slower on wide input of many shapes.
      if (omittable.length <= WIDE) {
        const cases = omittable.map(
          ({ name }) =>
            `case ${quote(name)}: if ((value = init[key]) !== void 0) ${member("record", name)} = value; break;`,
        );
        return `const record = ${start};
          let value;
          for (const key in init) if (${hasOwn("init", "key")}) switch (key) { ${cases.join("\n")} }
          return record;`;
      }
      // A `var` that is filled on first use still works when an import cycle calls in early.
      const cache = this.helper("names", `${this.title}Names`, (name) => `var ${name};`);
      const isKept = kept.length > 0 ? ` && !${hasOwn("record", "key")}` : "";
      return `const names = ${cache} ??= new ${this.out.global("Set")}(${this.wideKeys()}());
        const record = ${start};
        for (const key in init) {
          if (${hasOwn("init", "key")} && names.has(key)${isKept}) {
            const value = init[key];
            if (value !== void 0) record[key] = value;
          }
        }
        return record;`;
    });
  }

  update(): string {
    return this.function("update", "record, patch", () => {
      if (this.plan.omittable.length > 0) return `return ${this.make()}({ ...record, ...patch });`;
      if (this.plan.kept.length > WIDE) return this.patchedCopy((target) => `${target} = patch[key];`);
      const has = (name: string): string =>
        isInherited(name) ? hasOwn("patch", quote(name)) : `${quote(name)} in patch`;
      return `${this.ownPatch()}
        return ${this.object((name) => `${has(name)} ? ${member("patch", name)} : ${read("record", name)}`)};`;
    });
  }

  merge(): string {
    return this.function("merge", "record, patch", () => {
      const store = (target: string): string => `if ((value = patch[key]) !== void 0) ${target} = value;`;
      if (this.plan.omittable.length > 0) {
        return `const next = { ...record };
          let value;
          for (const key in patch) if (${hasOwn("patch", "key")} && key !== "__proto__") { ${store("next[key]")} }
          return ${this.make()}(next);`;
      }
      if (this.plan.kept.length > WIDE) return `let value; ${this.patchedCopy(store)}`;
      return `${this.ownPatch()}
        let value;
        return ${this.object((name) => `(value = ${read("patch", name)}) !== void 0 ? value : ${read("record", name)}`)};`;
    });
  }

  /** Like a spread, a patch may be missing, and what it inherits does not count. */
  private ownPatch(): string {
    return `if (patch?.__proto__ !== ${this.out.global("Object")}.prototype) patch = { ...patch };`;
  }

  private patchedCopy(store: (target: string) => string): string {
    const { kept } = this.plan;
    const cases = (): string =>
      kept.map(({ name }) => `case ${quote(name)}: ${store(member("next", name))} break;`).join("\n");
    const apply =
      kept.length > MOST_STORED_BY_NAME
        ? `if (${hasOwn("patch", "key")} && ${hasOwn("next", "key")}) { ${store("next[key]")} }`
        : `if (${hasOwn("patch", "key")}) switch (key) { ${cases()} }`;
    return `const next = ${this.make()}(record);
      for (const key in patch) ${apply}
      return next;`;
  }

  keys(): string {
    const { fields } = this.plan;
    return this.helper("keys", `${this.title}Keys`, (name) =>
      fields.length > WIDE
        ? `const ${name} = /*#__PURE__*/ ${this.wideKeys()}();`
        : `const ${name} = [${fields.map((field) => quote(field.name)).join(", ")}];`,
    );
  }

  /** The one place that holds the names of a wide record. One string is the smallest way to write them. */
  private wideKeys(): string {
    return this.function("keysOf", "", () => {
      const names = this.plan.fields.map(({ name }) => name);
      if (names.some((name) => name.includes(" "))) return `return [${names.map(quote).join(", ")}];`;
      return `return ${quote(names.join(" "))}.split(" ");`;
    });
  }

  values(): string {
    if (this.plan.fields.length > WIDE) {
      return this.function(
        "valuesOf",
        "record",
        () => `return ${this.entries()}(record).map((entry) => entry[1]);`,
      );
    }
    return this.function("valuesOf", "record", () => this.listing((_name, value) => value));
  }

  entries(): string {
    return this.function("entriesOf", "record", () => {
      const { fields } = this.plan;
      if (fields.length <= WIDE) return this.listing((name, value) => `[${quote(name)}, ${value}]`);
      const required = fields.map(({ optional }) => (optional ? 0 : 1));
      const test = required.every(Boolean)
        ? ""
        : `if (value !== void 0${required.some(Boolean) ? ` || "${required.join("")}"[index] === "1"` : ""})`;
      const cache = this.helper("order", `${this.title}Order`, (name) => `var ${name};`);
      return `const list = [];
        (${cache} ??= ${this.wideKeys()}()).forEach((key${test.includes("index") ? ", index" : ""}) => {
          const value = ${this.readByKey("key")};
          ${test} list.push([key, value]);
        });
        return list;`;
    });
  }

  private listing(item: (name: string, value: string) => string): string {
    const { fields } = this.plan;
    const firstOptional = fields.findIndex(({ optional }) => optional);
    const always = ({ name }: FieldModel): string => item(name, read("record", name));
    if (firstOptional < 0) return `return [${fields.map(always).join(", ")}];`;
    const pushes = fields
      .slice(firstOptional)
      .map((field) =>
        field.optional
          ? `if ((value = ${read("record", field.name)}) !== void 0) list.push(${item(field.name, "value")});`
          : `list.push(${always(field)});`,
      );
    return `const list = [${fields.slice(0, firstOptional).map(always).join(", ")}];
      let value;
      ${pushes.join("\n")}
      return list;`;
  }

  private readByKey(keyCode: string): string {
    const plain = `record[${keyCode}]`;
    if (!this.plan.fields.some(({ name }) => isInherited(name))) return plain;
    return `${keyCode} in {} && !${hasOwn("record", keyCode)} ? void 0 : ${plain}`;
  }

  fields(): string {
    const rows = this.plan.fields.map(({ name, optional, detail }) => {
      if (!detail) throw new Error(`record.macro: the details of \`${name}\` were not read.`);
      const { kind, nullable, readonly, choices, doc } = detail;
      return `{ name: ${quote(name)}, kind: "${kind}", optional: ${optional}, nullable: ${nullable}, readonly: ${readonly}
        ${choices ? `, choices: [${choices.map(literal).join(", ")}]` : ""} ${doc ? `, doc: ${quote(doc)}` : ""} }`;
    });
    return this.helper(`fields ${rows.join()}`, `${this.title}Fields`, (name) => {
      return `const ${name} = /*#__PURE__*/ [${rows.join(", ")}].map((field) => ({
        ...field,
        get: (record) => ${this.readByKey("field.name")},
        set: (record, value) => ${this.update()}(record, { [field.name]: value }),
      }));`;
    });
  }
}
