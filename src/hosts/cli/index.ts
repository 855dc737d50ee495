#!/usr/bin/env node
import path from "node:path";
import { parseArgs } from "node:util";
import type { Settings } from "../../options";
import { VERSION } from "../../detect";
import { checkFile, type Located, summaryOf } from "./check";
import { type Row, rowOf, table } from "./explain";
import { readSource, reasonFor, sourceFilesAt } from "./files";
import { BUILD_FLAGS, settingsFromFlags } from "./flags";
import { bytesOf, expandSource } from "../text";

const HELP = `Usage:
  record-macro expand [options] FILE...            Print each file's expansion
  record-macro explain [--json] [options] PATH...  List every record, schema and codec, and how it is compiled
  record-macro check [--json] [options] PATH...    Print every build error and warning

Options:
  --threshold N                 The most fields that a fixed record has (default 10)
  --count optional|all          Which fields count towards it (default optional)
  --layout auto|fixed|sparse    The layout of records that do not choose one (default auto)
  --optimize auto|speed|size    Whether to add code for each type (default auto, which is speed here)
  --tsconfig FILE               The tsconfig to use (default: the nearest to each file)
  --helpers inline|import       Copy the helpers into each file, or import them (default inline)
  --assume-plain-data           Write through paths with plain spreads and slice
  --cache FOLDER|false          Where to keep the types that were read, or not to keep them
  --json                        Print what explain or check finds as JSON
  -h, --help                    Print this text
  -v, --version                 Print the version

Exit codes: 0 done, 1 a file could not be read or expanded, 2 wrong usage.`;

/** Runs `work` on each item, and goes on past failures so that all are reported. */
function each(items: string[], work: (item: string) => void, showsProgress = false): void {
  const clear = showsProgress ? "\r\u001B[K" : "";
  items.forEach((item, index) => {
    if (showsProgress && index % 10 === 0)
      process.stderr.write(`${clear}Reading file ${index + 1} of ${items.length}`);
    try {
      work(item);
    } catch (error) {
      console.error(clear + reasonFor(item, error));
      process.exitCode = 1;
    }
  });
  process.stderr.write(clear);
}

const expandFile = (file: string, settings: Settings): ReturnType<typeof expandSource> =>
  expandSource(readSource(file), path.resolve(file), settings);

/** Runs `work` on each source file at or under `targets`, and says how many there are. */
function eachFile(targets: string[], work: (file: string) => void): number {
  const files = new Set<string>();
  each(targets, (target) => sourceFilesAt(target).forEach((file) => files.add(path.relative(".", file))));
  each([...files], work, process.stderr.isTTY && files.size > 50);
  return files.size;
}

function check(targets: string[], settings: Settings, asJson: boolean): void {
  const found: Located[] = [];
  const count = eachFile(targets, (file) => found.push(...checkFile(file, settings)));
  if (found.some(({ severity }) => severity === "error")) process.exitCode = 1;
  if (asJson) console.log(JSON.stringify(found, null, 2));
  else if (count > 0 || !process.exitCode) console.log(summaryOf(found, count));
}

function explain(targets: string[], settings: Settings, asJson: boolean): void {
  const rows: Row[] = [];
  const read = (file: string): void => {
    const { records, converters, emitted } = expandFile(file, settings);
    const calls = [...records, ...converters].toSorted((a, b) => a.line - b.line || a.column - b.column);
    rows.push(...calls.map((call) => rowOf(file, call, bytesOf(emitted.get(call) ?? []))));
  };
  eachFile(targets, read);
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
  if (command !== "expand" && command !== "explain" && command !== "check")
    throw new Error(command ? `Unknown command "${command}".` : "Name a command.");
  if (targets.length === 0) throw new Error(`\`${command}\` needs at least one path.`);
  if (json && command === "expand") throw new Error("--json goes with `explain` or `check`.");
  const settings = settingsFromFlags(values);

  if (command === "check") return check(targets, settings, json);
  if (command === "explain") return explain(targets, settings, json);
  each(targets, (file) => {
    const { code } = expandFile(file, settings);
    console.log(targets.length > 1 ? `// ${file}\n${code}\n` : code);
  });
}

try {
  main();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${HELP}`);
  process.exitCode = 2;
}
