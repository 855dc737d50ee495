#!/usr/bin/env node
import path from "node:path";
import { parseArgs } from "node:util";
import type { Settings } from "../../options";
import { VERSION } from "../shared/detect";
import { type Row, rowOf, table } from "./explain";
import { readSource, sourceFilesAt } from "./files";
import { BUILD_FLAGS, settingsFromFlags } from "./flags";
import { bytesOf, expandSource } from "../text";

const HELP = `Usage:
  record-macro expand [options] FILE...            Print each file's expansion
  record-macro explain [--json] [options] PATH...  List every record, with its layout and the reason

Options:
  --threshold N                 The most fields that a fixed record has (default 10)
  --count optional|all          Which fields count towards it (default optional)
  --layout auto|fixed|sparse    The layout of records that do not choose one (default auto)
  --tsconfig FILE               The tsconfig to use (default: the nearest to each file)
  --helpers inline|import       Copy the helpers into each file, or import them (default inline)
  --assume-plain-data           Write through paths with plain spreads and slice
  --cache FOLDER|false          Where to keep the types that were read, or not to keep them
  --json                        Print explain's rows as JSON
  -h, --help                    Print this text
  -v, --version                 Print the version

Exit codes: 0 done, 1 a file could not be read or expanded, 2 wrong usage.`;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs `work` on each item, and goes on past failures so that all are reported. */
function each(items: string[], work: (item: string) => void, showsProgress = false): void {
  const clear = showsProgress ? "\r\u001B[K" : "";
  items.forEach((item, index) => {
    if (showsProgress && index % 10 === 0)
      process.stderr.write(`${clear}Reading file ${index + 1} of ${items.length}`);
    try {
      work(item);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const reason =
        code === "ENOENT"
          ? `${item}: no such file`
          : code === "EISDIR"
            ? `${item}: is a folder; name its files`
            : messageOf(error);
      console.error(clear + reason);
      process.exitCode = 1;
    }
  });
  process.stderr.write(clear);
}

const expandFile = (file: string, settings: Settings): ReturnType<typeof expandSource> =>
  expandSource(readSource(file), path.resolve(file), settings);

function explain(targets: string[], settings: Settings, asJson: boolean): void {
  const files = new Set<string>();
  each(targets, (target) => sourceFilesAt(target).forEach((file) => files.add(path.relative(".", file))));
  const rows: Row[] = [];
  const read = (file: string): void => {
    const { records, emitted } = expandFile(file, settings);
    records.forEach((record, index) => rows.push(rowOf(file, record, bytesOf(emitted[index] ?? []))));
  };
  each([...files], read, process.stderr.isTTY && files.size > 50);
  console.log(asJson ? JSON.stringify(rows, null, 2) : table(rows));
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...BUILD_FLAGS,
      json: { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  const { json = false, help, version } = values;
  const [command, ...targets] = positionals;
  if (help) return console.log(HELP);
  if (version) return console.log(VERSION);
  if (command !== "expand" && command !== "explain")
    throw new Error(command ? `Unknown command "${command}".` : "Name a command.");
  if (targets.length === 0) throw new Error(`\`${command}\` needs at least one path.`);
  if (json && command === "expand") throw new Error("--json goes with `explain`.");
  const settings = settingsFromFlags(values);

  if (command === "explain") return explain(targets, settings, json);
  each(targets, (file) => {
    const { code } = expandFile(file, settings);
    console.log(targets.length > 1 ? `// ${file}\n${code}\n` : code);
  });
}

try {
  main();
} catch (error) {
  console.error(`${messageOf(error)}\n\n${HELP}`);
  process.exitCode = 2;
}
