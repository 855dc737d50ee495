import { oneLine } from "../../errors";
import type { LayoutInfo, MemberInfo, RecordInfo } from "../../metadata";

type Counted<Info> = Omit<Info, "fields" | "optionalFields"> & { fields: number; optionalFields: number };

export interface Row extends Counted<Omit<RecordInfo, "members">> {
  file: string;
  bytes: number;
  members?: Counted<MemberInfo>[];
}

function counted<Info extends LayoutInfo>({ fields, optionalFields, ...rest }: Info): Counted<Info> {
  return { ...rest, fields: fields.length, optionalFields: optionalFields.length };
}

export function rowOf(file: string, { members, ...record }: RecordInfo, bytes: number): Row {
  return { file, ...counted(record), bytes, members: members?.map(counted) };
}

function cellsOf(info: Counted<LayoutInfo>, bytes: string): string[] {
  const { fields, optionalFields, otherKeys, layout, reason, nearThreshold } = info;
  const open = otherKeys ? `; open to keys of type ${otherKeys.join(" | ")}` : "";
  const edge = layout === "fixed" ? "more makes it sparse" : "fewer makes it fixed";
  const why = `${reason}${open}${nearThreshold ? ` (!) one field ${edge}` : ""}`;
  return [String(fields), String(optionalFields), layout, bytes, why];
}

export function table(rows: Row[]): string {
  if (rows.length === 0) return "No records found.";
  const header = ["Where", "Record", "Fields", "Optional", "Layout", "Bytes", "Reason"];
  const isNumeric = [false, false, true, true, false, true, false];
  const lines = rows.flatMap(({ members = [], ...row }) => [
    [
      `${row.file}:${row.line}:${row.column}`,
      row.name ?? row.type,
      // In a union, the mark goes to the member that it is about.
      ...cellsOf({ ...row, nearThreshold: row.nearThreshold && members.length === 0 }, String(row.bytes)),
    ],
    ...members.map((member) => ["", `  ${oneLine(member.tags)}`, ...cellsOf(member, "")]),
  ]);
  const widths = header.map((title, column) =>
    lines.reduce((width, line) => Math.max(width, line[column]?.length ?? 0), title.length),
  );
  const pad = (cell: string, column: number): string =>
    isNumeric[column] ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return [header, ...lines].map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}
