import type { RecordInfo } from "../metadata";

export interface Row extends Omit<RecordInfo, "fields" | "optionalFields"> {
  file: string;
  fields: number;
  optionalFields: number;
  bytes: number;
}

export function table(rows: Row[]): string {
  if (rows.length === 0) return "No records found.";
  const header = ["Where", "Record", "Fields", "Optional", "Layout", "Bytes", "Reason"];
  const isNumeric = [false, false, true, true, false, true, false];
  const lines = rows.map((row) => [
    `${row.file}:${row.line}:${row.column}`,
    row.name ?? row.type,
    String(row.fields),
    String(row.optionalFields),
    row.layout,
    String(row.bytes),
    row.nearThreshold
      ? `${row.reason} (!) one field ${row.layout === "fixed" ? "more makes it sparse" : "fewer makes it fixed"}`
      : row.reason,
  ]);
  const widths = header.map((title, column) =>
    lines.reduce((width, line) => Math.max(width, line[column]?.length ?? 0), title.length),
  );
  const pad = (cell: string, column: number): string =>
    isNumeric[column] ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return [header, ...lines].map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}
