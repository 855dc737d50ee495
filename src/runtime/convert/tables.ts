// The far parts of a large type, as tables:
//
//   _readTable(input, parent, key, path, "!?", ["city", _string, "kind", ["home", "work"]])
//
// Each field has a mark, a name, and its function or its choices. The marks are `!` for a required field, `?` for an
// optional one and `~` for one that allows `null` too; `o` and `n` are the same two for omittable fields, which come last.
import { type Fields, isObject, isSurelyRecord } from "../values";
import { type Choice, expectedChoice, listChoices } from "./choices";
import { expected } from "./faults";
import { unlistedIn } from "./objects";
import { convertNow } from "./once";
import type { Link, Read } from "./types";

type Table = (string | Read | Choice[])[];

export function readTable(input: unknown, path: Link, marks: string, table: Table): Fields | undefined {
  if (!isSurelyRecord(input)) return expected("object", input, path.parent, path.key);
  return convertFields(input, path, marks, table, true);
}

export function writeTable(input: unknown, path: Link, marks: string, table: Table): Fields | undefined {
  const hasRequired = marks.includes("!");
  if (hasRequired ? isObject(input) : isSurelyRecord(input))
    return convertFields(input as Fields, path, marks, table, false);
  return expected(hasRequired ? "object" : "plain object", input, path.parent, path.key);
}

function convertFields(input: Fields, path: Link, marks: string, table: Table, keepsAbsent: boolean): Fields {
  const once = path.run?.once ?? convertNow;
  const result: Fields = {};
  const convert = (index: number): void => {
    const mark = marks[index];
    const name = table[2 * index] as string;
    const type = table[2 * index + 1] as Read | Choice[];
    const value = input[name];
    const isPresent = value !== undefined && (value !== null || mark === "~" || mark === "n");
    if (mark === "!" || isPresent)
      result[name] =
        typeof type === "function" ? once(type, value, path, name) : pickChoice(type, value, path, name);
    else if (keepsAbsent && (mark === "?" || mark === "~")) result[name] = undefined;
  };
  let kept = 0;
  while (kept < marks.length && marks[kept] !== "o" && marks[kept] !== "n") convert(kept++);
  if (kept === marks.length) return result;
  const keys = Object.keys(input);
  const omittable = (): string[] => table.slice(2 * kept).filter((entry) => typeof entry === "string");
  for (const name of [...keys, ...Object.keys(unlistedIn(input, keys.length, omittable) ?? {})]) {
    const index = table.indexOf(name, 2 * kept);
    if (index >= 0) convert(index / 2);
  }
  return result;
}

function pickChoice(choices: Choice[], value: unknown, path: Link, name: string): unknown {
  return choices.includes(value as Choice) ? value : expectedChoice(listChoices(choices), value, path, name);
}

export function convertEach(input: unknown, path: Link, read: Read): unknown[] | undefined {
  if (!Array.isArray(input)) return expected("array", input, path.parent, path.key);
  const once = path.run?.once ?? convertNow;
  const result: unknown[] = [];
  for (let index = 0; index < input.length; index++) result.push(once(read, input[index], path, index));
  return result;
}
