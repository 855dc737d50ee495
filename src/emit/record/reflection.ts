// `keys` and `fields`. The names are written once, and the other facts take at most four letters for each field.
//
//   const _UserFields = _describeFields(_keysOfUser, "nss?", _updateUser, { 1: { choices: ["free", "pro"] } });
import type { FieldDetail, FieldModel } from "../../model/record";
import { remember } from "../../remember";
import { kindsByLetter } from "../../runtime/record/reflection";
import type { Output } from "../module/output";
import { literal, quote, WIDE } from "../code/snippets";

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

const LETTERS = new Map(Object.entries(kindsByLetter()).map(([letter, kind]) => [kind, letter]));

/** Code for the `choices` and `doc` of those fields that have one, by index. */
function extrasCode(details: FieldDetail[]): string | undefined {
  const lists = details.map(({ choices }) => choices && `[${choices.map(literal).join(",")}]`);
  const firstWith = new Map<string, number>();
  const rows = details.flatMap(({ doc }, index) => {
    const list = lists[index];
    const first = list && remember(firstWith, list, () => index);
    const facts = [
      ...(list ? [`choices:${first === index ? list : first}`] : []),
      ...(doc ? [`doc:${quote(doc)}`] : []),
    ];
    return facts.length > 0 ? `${index}:{${facts.join(",")}}` : [];
  });
  return rows.length > 0 ? `{${rows.join(",")}}` : undefined;
}

export class FieldTable {
  private readonly extras: string | undefined;
  private readonly facts: string;

  constructor(private readonly fields: FieldModel[]) {
    const details = fields.map(({ name, optional, detail }) => {
      if (!detail) throw new Error(`record.macro: the details of \`${name}\` were not read.`);
      return { ...detail, optional };
    });
    this.extras = extrasCode(details);
    const facts = details.map(
      ({ kind, optional, nullable, readonly }) =>
        `${LETTERS.get(kind)}${optional ? "?" : ""}${nullable ? "N" : ""}${readonly ? "R" : ""}`,
    );
    this.facts = quote(facts.join(""));
  }

  /** The size of its data, minified. */
  get bytes(): number {
    return Buffer.byteLength(namesCode(this.fields) + this.facts + (this.extras ?? ""));
  }

  /** Emits the `fields` array, whose `set` calls `update`, and gives its name. */
  constant(out: Output, title: string, update: string): string {
    const code = out.call(
      "describeFields",
      namesFunction(out, title, this.fields),
      this.facts,
      update,
      this.extras,
    );
    return out.helper(`fields ${code}`, `${title}Fields`, (name) => `const ${name} = /*#__PURE__*/ ${code};`);
  }
}
