import { Refusal, suggest } from "../errors";
import type { RecordModel } from "../model/record";
import type { TypedSource } from "../uses/use";

/** Checks the `fields` option of a call against the records that it applies to. */
export function checkFieldOptions(source: TypedSource, typeName: string, models: RecordModel[]): void {
  for (const [name, node] of source.fieldNodes) {
    const fields = models.flatMap((model) => model.fields);
    const named = fields.filter((field) => field.name === name);
    if (named.length === 0) {
      throw new Refusal(
        node,
        `\`${name}\` is not a field of \`${typeName}\`. ${suggest(
          name,
          fields.map((field) => field.name),
        )}`,
      );
    }
    if (source.options.fields?.get(name)?.layout === "sparse" && named.some(({ optional }) => !optional)) {
      throw new Refusal(
        node,
        `\`${name}\` is required, so it cannot be omitted. Declare it with \`?\`, or remove this option.`,
      );
    }
  }
}
