import fs from "node:fs";
import path from "node:path";
import type { RecordInfo } from "../metadata";
import { SOURCE_FILE } from "./common";

export interface Row extends Omit<RecordInfo, "fields" | "optionalFields"> {
  file: string;
  fields: number;
  optionalFields: number;
  bytes: number;
}

/** The source files at or under `target`, leaving out packages, hidden folders and declaration files. */
export function sourceFilesAt(target: string): string[] {
  if (!fs.statSync(target).isDirectory()) return [target];
  const entries = fs
    .readdirSync(target, { withFileTypes: true })
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const child = path.join(target, entry.name);
    if (entry.isDirectory())
      return entry.name === "node_modules" || entry.name.startsWith(".") ? [] : sourceFilesAt(child);
    return SOURCE_FILE.test(entry.name) && !/\.d\.[cm]?ts$/.test(entry.name) ? [child] : [];
  });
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
