import { oneLine } from "../../errors";
import type { ConverterInfo, LayoutInfo, MemberInfo, RecordInfo } from "../../metadata";

type Counted<Info> = Omit<Info, "fields" | "optionalFields"> & { fields?: number; optionalFields?: number };

export interface Row extends Counted<Omit<ConverterInfo, "macro" | "from">> {
  file: string;
  macro: string;
  from?: string;
  bytes: number;
  members?: Counted<MemberInfo>[];
}

function counted<Info extends Partial<LayoutInfo>>({ fields, optionalFields, ...rest }: Info): Counted<Info> {
  return { ...rest, fields: fields?.length, optionalFields: optionalFields?.length };
}

export function rowOf(file: string, call: RecordInfo | ConverterInfo, bytes: number): Row {
  const { members, ...own } = { members: undefined, macro: "record", ...call };
  return { file, ...counted(own), bytes, members: members?.map(counted) };
}

function cellsOf(info: Counted<Partial<LayoutInfo>>, optimize: string, bytes: string): string[] {
  const { fields = "", optionalFields = "", otherKeys, layout = "", reason = "", nearThreshold } = info;
  const open = otherKeys ? `; open to keys of type ${otherKeys.join(" | ")}` : "";
  const edge = layout === "fixed" ? "more makes it sparse" : "fewer makes it fixed";
  const why = `${reason}${open}${nearThreshold ? ` (!) one field ${edge}` : ""}`;
  return [String(fields), String(optionalFields), layout, optimize, bytes, why];
}

export function table(rows: Row[]): string {
  if (rows.length === 0) return "No records, schemas or codecs found.";
  const header = ["Where", "Name", "Macro", "Fields", "Optional", "Layout", "Optimize", "Bytes", "Reason"];
  const isNumeric = [false, false, false, true, true, false, false, true, false];
  const lines = rows.flatMap(({ members = [], ...row }) => [
    [
      `${row.file}:${row.line}:${row.column}`,
      row.name ?? row.type,
      row.macro === "schema" ? `schema (${row.from})` : row.macro,
      // In a union, the mark goes to the member that it is about.
      ...cellsOf(
        { ...row, nearThreshold: row.nearThreshold && members.length === 0 },
        row.optimize,
        String(row.bytes),
      ),
    ],
    ...members.map((member) => ["", `  ${oneLine(member.tags)}`, "", ...cellsOf(member, "", "")]),
  ]);
  const widths = header.map((title, column) =>
    lines.reduce((width, line) => Math.max(width, line[column]?.length ?? 0), title.length),
  );
  const pad = (cell: string, column: number): string =>
    isNumeric[column] ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return [header, ...lines].map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}
