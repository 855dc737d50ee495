import { Refusal, suggest } from "../errors";
import type { RecordModel } from "../model/record";
import type { WrittenFields } from "../uses/use";

/**
 * Checks one level of the option `fields` against the records that it applies to.
 *
 * @param owner What has those fields, as a message names it.
 */
export function checkFieldOptions(
  entries: WrittenFields | undefined,
  owner: string,
  models: RecordModel[],
): void {
  for (const [name, { key, layout }] of entries ?? []) {
    const fields = models.flatMap((model) => model.fields);
    const named = fields.filter((field) => field.name === name);
    if (named.length === 0) {
      const names = new Set(fields.map((field) => field.name));
      throw new Refusal(key, `\`${name}\` is not a field of ${owner}. ${suggest(name, [...names])}`);
    }
    if (layout === "sparse" && named.some(({ optional }) => !optional)) {
      throw new Refusal(
        key,
        `\`${name}\` is required, so it cannot be omitted. Declare it with \`?\`, or remove this option.`,
      );
    }
  }
}
