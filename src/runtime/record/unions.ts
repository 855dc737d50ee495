// The description of a tagged union. Each routine finds the member by its tags, and does what that member alone would.
import type { Fields } from "../shared/values";
import { readField } from "./by-name";
import { patched } from "./make";
import { type RecordType, sparseRecord } from "./types";

/** The values of a tag, and then the member that they name, which may be a union on another tag. */
type Member = [...unknown[], RecordType];

/** @param shared The fields that every member has, for `keys` and `fields`. */
export function unionRecord(
  typeName: string,
  tag: string,
  members: Member[],
  shared: Parameters<typeof sparseRecord>[0] = "",
): RecordType {
  const types = members.map((member) => member.at(-1) as RecordType);
  const byTag = new Map(
    members.flatMap((member, index) => member.slice(0, -1).map((value) => [value, types[index]])),
  );
  const memberOf = (record: Fields, patch?: Fields, skipsUndefined?: boolean): RecordType => {
    const old = readField(record, tag);
    const value =
      patch && {}.propertyIsEnumerable.call(patch, tag) ? patched(old, patch[tag], skipsUndefined) : old;
    const member = byTag.get(value);
    if (member) return member.memberOf?.(record, patch, skipsUndefined) ?? member;
    const shown = typeof value === "string" ? `"${value}"` : String(value);
    throw new TypeError(`No member of ${typeName} has the ${tag} ${shown}`);
  };
  const names = [...new Set(types.flatMap((type) => type.names))];
  const admits = types.some((type) => type.admits) ? (): boolean => true : undefined;
  return Object.assign(sparseRecord(shared), { names, admits, memberOf });
}
