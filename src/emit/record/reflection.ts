// `keys` and `fields`. The names are written once, and each other fact is a column with a digit for each field.
//
//   function _fieldsOfUser() {
//     return _keysOfUser().map((name, index) => ({
//       name,
//       kind: ["number", "string"]["011"[index]],
//       optional: index === 2,
//       …
//     }));
//   }
import type { FieldDetail, FieldModel } from "../../model/record";
import { remember } from "../../remember";
import type { Output } from "../module/output";
import { hasOwn, isInherited, literal, quote, WIDE } from "../code/snippets";

/** One string is the smallest way to write many names. */
function namesCode(fields: FieldModel[]): string {
  const names = fields.map(({ name }) => name);
  return names.length <= WIDE || names.some((name) => name.includes(" "))
    ? `[${names.map(quote).join(",")}]`
    : `${quote(names.join(" "))}.split(" ")`;
}

/** The one place that holds the names. It gives a new array, so that nothing sees what users do to `keys`. */
export function namesFunction(out: Output, title: string, fields: FieldModel[]): string {
  const code = namesCode(fields);
  return out.helper(`keysOf ${code}`, `keysOf${title}`, (name) => `function ${name}() { return ${code}; }`);
}

export function keysConstant(out: Output, title: string, fields: FieldModel[]): string {
  const isShared = fields.length > WIDE || fields.some(({ detail }) => detail);
  return out.helper(`keys ${namesCode(fields)}`, `${title}Keys`, (name) =>
    isShared
      ? `const ${name} = /*#__PURE__*/ ${namesFunction(out, title, fields)}();`
      : `const ${name} = ${namesCode(fields)};`,
  );
}

/** Reads the field that `keyCode` names from `record`, but never from `Object.prototype`. */
export function readByKey(fields: FieldModel[], keyCode: string): string {
  const plain = `record[${keyCode}]`;
  if (!fields.some(({ name }) => isInherited(name))) return plain;
  return `${keyCode} in {} && !${hasOwn("record", keyCode)} ? void 0 : ${plain}`;
}

/** Code for `flags[index]`. */
export function flagAt(flags: boolean[]): string {
  const [first, last] = [flags.indexOf(true), flags.lastIndexOf(true)];
  if (first < 0 || flags.every(Boolean)) return String(first >= 0);
  if (first === last) return `index === ${first}`;
  if (flags.slice(first).every(Boolean)) return `index >= ${first}`;
  if (flags.slice(0, last).every(Boolean)) return `index <= ${last}`;
  return `"${flags
    .slice(0, last + 1)
    .map(Number)
    .join("")}"[index] === "1"`;
}

/** Code for `kinds[index]`. There are fewer than ten kinds. */
function kindAt(kinds: string[]): string {
  const distinct = [...new Set(kinds)];
  if (distinct.length < 2) return quote(distinct[0] ?? "unknown");
  return `[${distinct.map(quote).join(",")}]["${kinds.map((kind) => distinct.indexOf(kind)).join("")}"[index]]`;
}

/** Declares `extras`, which has the `choices` and `doc` of those fields that have one, by index. */
function declareExtras(details: FieldDetail[]): string {
  const lists = details.map(({ choices }) => choices && `[${choices.map(literal).join(",")}]`);
  const counts = new Map<string | undefined, number>();
  for (const list of lists) counts.set(list, (counts.get(list) ?? 0) + 1);
  const repeated = new Map<string, string>();
  const choicesCode = (list: string): string =>
    counts.get(list) === 1 ? list : `[...${remember(repeated, list, () => `choices${repeated.size + 1}`)}]`;
  const rows = details.flatMap(({ doc }, index) => {
    const list = lists[index];
    const facts = [...(list ? [`choices:${choicesCode(list)}`] : []), ...(doc ? [`doc:${quote(doc)}`] : [])];
    return facts.length > 0 ? `${index}:{${facts.join(",")}}` : [];
  });
  if (rows.length === 0) return "";
  return `${[...repeated].map(([list, name]) => `const ${name}=${list};`).join("")}const extras={${rows.join(",")}};`;
}

export class FieldTable {
  private readonly extras: string;
  private readonly columns: string;

  constructor(private readonly fields: FieldModel[]) {
    const details = fields.map(({ name, detail }) => {
      if (!detail) throw new Error(`record.macro: the details of \`${name}\` were not read.`);
      return detail;
    });
    this.extras = declareExtras(details);
    this.columns = [
      `kind:${kindAt(details.map(({ kind }) => kind))}`,
      `optional:${flagAt(fields.map(({ optional }) => optional))}`,
      `nullable:${flagAt(details.map(({ nullable }) => nullable))}`,
      `readonly:${flagAt(details.map(({ readonly }) => readonly))}`,
      ...(this.extras ? ["...extras[index]"] : []),
    ].join(",");
  }

  /** The size of its data, minified. */
  get bytes(): number {
    return Buffer.byteLength(namesCode(this.fields) + this.extras + this.columns);
  }

  /** Emits the `fields` array, whose `set` calls `update`, and gives its name. */
  constant(out: Output, title: string, update: string): string {
    const { fields, extras, columns } = this;
    const body = `${extras}
      return ${namesFunction(out, title, fields)}().map((name${columns.includes("index") ? ", index" : ""}) => ({
        name, ${columns},
        get: (record) => ${readByKey(fields, "name")},
        set: (record, value) => ${update}(record, { [name]: value }),
      }));`;
    const make = out.helper(
      `fieldsOf ${body}`,
      `fieldsOf${title}`,
      (name) => `function ${name}() { ${body} }`,
    );
    return out.helper(
      `fields ${make}`,
      `${title}Fields`,
      (name) => `const ${name} = /*#__PURE__*/ ${make}();`,
    );
  }
}
